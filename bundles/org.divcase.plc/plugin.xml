<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="readers" name="DivCase readers of PLC projects" schema="schema/readers.exsd"/>
  <extension point="org.divcase.plc.readers">
    <reader name="PLCopen TC6 XML" class="org.divcase.plc.read.PlcOpenReader"/>
    <reader name="Rockwell L5X" class="org.divcase.plc.read.L5xReader"/>
    <reader name="a TwinCAT project" class="org.divcase.plc.read.TwinCatReader"/>
    <reader name="structured text in .st files" class="org.divcase.plc.read.TextReader"/>
  </extension>
  <extension point="org.divcase.analysis.analyses">
    <analysis id="logic" name="PLC logic" version="1" order="150"
        class="org.divcase.plc.study.LogicAnalysis"/>
  </extension>
</plugin>
