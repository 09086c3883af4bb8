<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.divcase.analysis.analyses">
    <analysis id="advice" name="Advice" version="1" order="900" stored="false"
        class="org.divcase.analysis.advice.AdviceAnalysis"/>
  </extension>
</plugin>
