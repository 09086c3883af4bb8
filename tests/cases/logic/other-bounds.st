VAR_GLOBAL
  Pressure AT %IX0.0 : BOOL;
  Level AT %IX0.1 : BOOL;
  Valve AT %QX0.0 : BOOL;
END_VAR
FUNCTION Both : BOOL
  VAR_IN_OUT Healthy : ARRAY[1..4] OF BOOL; END_VAR
  Both := Healthy[1] AND Healthy[2];
END_FUNCTION
PROGRAM Main
  VAR Switches : ARRAY[0..3] OF BOOL; END_VAR
  Switches[0] := Pressure;
  Switches[1] := Level;
  Valve := Both(Switches);
END_PROGRAM
