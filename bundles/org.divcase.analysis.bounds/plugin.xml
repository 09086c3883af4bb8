<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.divcase.analysis.analyses">
    <analysis id="bounds" name="Worst-case bounds" version="1" order="200"
        class="org.divcase.analysis.bounds.BoundsAnalysis"/>
  </extension>
</plugin>
