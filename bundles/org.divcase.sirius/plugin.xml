<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.divcase.sirius" name="DivCase" class="org.divcase.sirius.Registrar"/>
  </extension>
</plugin>
