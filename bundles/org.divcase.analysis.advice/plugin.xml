<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.divcase.analysis.analyses">
    <analysis id="advice" name="Advice" version="1" order="900" stored="false"
        class="org.divcase.analysis.advice.AdviceAnalysis"/>
    <analysis id="designs" name="Designs" version="1" order="910" stored="false"
        class="org.divcase.analysis.advice.Designs"/>
  </extension>
</plugin>
