<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="analyses" name="DivCase analyses" schema="schema/analyses.exsd"/>
</plugin>
