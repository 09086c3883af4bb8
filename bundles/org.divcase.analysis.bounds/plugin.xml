<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.divcase.analysis.analyses">
    <analysis id="bounds" name="Worst-case bounds" version="2" order="200"
        class="org.divcase.analysis.bounds.BoundsAnalysis"/>
    <analysis id="built" name="The built system" version="1" order="2000"
        class="org.divcase.analysis.bounds.BuiltAnalysis"/>
    <analysis id="experience" name="Tests and service" version="1" order="2100"
        class="org.divcase.analysis.bounds.ExperienceAnalysis"/>
  </extension>
</plugin>
