<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.divcase.analysis.analyses">
    <analysis id="example.failures" name="Expected failures" version="1"
        class="org.divcase.extension.tests.ExpectedFailures"/>
  </extension>
</plugin>
