/** The words of structured text: IEC 61131-3, with the extensions of CODESYS, TwinCAT and Logix. */
lexer grammar StLexer;

options { caseInsensitive = true; }

@members {
  /** Logix has colons in its tags' names, and does not nest comments. */
  protected boolean logix;

  /** Where the last outermost comment opened. */
  protected int commentLine;
}

// The order matters: StructuredText takes IF to the end of the keywords as names after a dot, and
// PROGRAM to the end of the keywords as names in a body that declares nothing.
IF: 'IF';
THEN: 'THEN';
ELSIF: 'ELSIF';
ELSE: 'ELSE';
END_IF: 'END_IF';
CASE: 'CASE';
OF: 'OF';
END_CASE: 'END_CASE';
FOR: 'FOR';
TO: 'TO';
BY: 'BY';
DO: 'DO';
END_FOR: 'END_FOR';
WHILE: 'WHILE';
END_WHILE: 'END_WHILE';
REPEAT: 'REPEAT';
UNTIL: 'UNTIL';
END_REPEAT: 'END_REPEAT';
RETURN: 'RETURN';
EXIT: 'EXIT';
CONTINUE: 'CONTINUE';
NOT: 'NOT' | '!';
MOD: 'MOD';
AND: 'AND' | 'AND_THEN' | '&&';
XOR: 'XOR' | '^^' {logix}?;
OR: 'OR' | 'OR_ELSE' | '||';
TRUTH: 'TRUE' | 'FALSE';

PROGRAM: 'PROGRAM';
UNIT: 'FUNCTION_BLOCK' | 'FUNCTION' | 'INTERFACE';
END_UNIT: 'END_' ('PROGRAM' | 'FUNCTION_BLOCK' | 'FUNCTION' | 'INTERFACE');
PART: 'METHOD' | 'PROPERTY' | 'ACTION';
END_PART: 'END_' ('METHOD' | 'PROPERTY' | 'ACTION');
EXTENDS: 'EXTENDS';
IMPLEMENTS: 'IMPLEMENTS';
VAR
  : 'VAR' ('_' ('INPUT' | 'OUTPUT' | 'IN_OUT' | 'TEMP' | 'STAT' | 'INST' | 'EXTERNAL' | 'GLOBAL' | 'CONFIG'))?
  ;
END_VAR: 'END_VAR';
CONSTANT: 'CONSTANT';
MODIFIER
  : 'RETAIN' | 'NON_RETAIN' | 'PERSISTENT'
  | 'PUBLIC' | 'PRIVATE' | 'PROTECTED' | 'INTERNAL' | 'FINAL' | 'ABSTRACT' | 'OVERRIDE'
  ;
AT: 'AT';
TYPE: 'TYPE';
END_TYPE: 'END_TYPE';
STRUCT: 'STRUCT' | 'UNION';
END_STRUCT: 'END_STRUCT' | 'END_UNION';
ARRAY: 'ARRAY';
POINTER: 'POINTER' | 'REFERENCE';
REF_TO: 'REF_TO';
CONFIGURATION: 'CONFIGURATION';
END_CONFIGURATION: 'END_CONFIGURATION';
RESOURCE: 'RESOURCE';
END_RESOURCE: 'END_RESOURCE';
ON: 'ON';
TASK: 'TASK';
WITH: 'WITH';
STEP: 'STEP' | 'INITIAL_STEP';
END_STEP: 'END_STEP';
TRANSITION: 'TRANSITION';
FROM: 'FROM';
END_TRANSITION: 'END_TRANSITION';

ID: '\\'? NAME;
MODULE_TAG: NAME (':' DIGIT+)? ':' NAME {logix}? -> type(ID);
ADDRESS: '%' [IQM] [XBWDL]? (DIGIT+ ('.' DIGIT+)* | '*');
PARTIAL: '%' [XBWDL] DIGIT+;

NUMBER: DIGITS ('.' DIGITS)?;
LITERAL
  : ('L'? 'REAL#' [-+]?)? DIGITS ('.' DIGITS)? 'E' [-+]? DIGITS
  | 'L'? ('D' | 'DATE' | 'DT' | 'DATE_AND_TIME' | 'TOD' | 'TIME_OF_DAY') '#' DIGITS ([-:.] DIGITS)* 'Z'?
  | (NAME '#')? (DIGITS '#')? (NAME | DIGITS) '#' [-+]? [A-Z0-9_]+ ('.' DIGIT [A-Z0-9_]*)?
  | (NAME '#')? ('\'' ('$' . | ~['$\r\n])* '\'' | '"' ('$' . | ~["$\r\n])* '"')
  | '1.#' NAME
  | '1.$'
  ;

ASSIGN: ':=';
ASSIGN_UNKEPT: '[:=]';
ASSIGN_OUT: '=>';
EQUAL: '=';
UNEQUAL: '<>';
ORDER: '<' | '>' | '<=' | '>=';
PLUS: '+';
MINUS: '-';
POWER: '**';
TIMES: '*';
DIVIDE: '/';
AMPERSAND: '&';
CARET: '^';
RANGE: '..';
DOT: '.';
COMMA: ',';
COLON: ':';
SEMICOLON: ';';
OPEN: '(';
CLOSE: ')';
OPEN_INDEX: '[';
CLOSE_INDEX: ']';

SPACE: [ \t\r\n\f\u00A0\uFEFF]+ -> skip;
LINE_COMMENT: ('//' | '#' 'END'? 'REGION') ~[\r\n]* -> skip;
COMMENT: '(*' {commentLine = getLine();} -> skip, pushMode(IN_COMMENT);
C_COMMENT: '/*' {commentLine = getLine();} -> skip, pushMode(IN_C_COMMENT);

// The text of every branch of a conditional pragma counts.
PRAGMA
  : '{' [ \t]* ('ATTRIBUTE' | 'REGION' | 'WARNING' | 'INFO' | 'TEXT' | 'ERROR' | 'DEFINE' | 'UNDEFINE' | 'IF' | 'ELSIF')
    [ \t'] ('\'' ~['{}]* ('{' ~['{}]* '}' ~['{}]*)* '\'' | ~[{};])* '}' -> skip
  ;
END_PRAGMA: '{' [ \t]* ('ENDREGION' | 'ELSE' | 'END_IF') [ \t]* '}' -> skip;
FOREIGN: '{{' .*? '}}' | '{' ~[{}]* '}';

STRAY: .;

fragment NAME options { caseInsensitive = false; }: [\p{L}_] [\p{L}\p{N}_]*;
fragment DIGIT: [0-9];
fragment DIGITS: DIGIT [0-9_]*;

mode IN_COMMENT;
INNER_COMMENT: '(*' {if (!logix) pushMode(IN_COMMENT);} -> skip;
END_COMMENT: '*)' -> skip, popMode;
COMMENT_TEXT: (~[(*]+ | .) -> skip;

mode IN_C_COMMENT;
END_C_COMMENT: '*/' -> skip, popMode;
C_COMMENT_TEXT: (~[*]+ | .) -> skip;
