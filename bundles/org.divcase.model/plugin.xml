<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:divcase:study" class="org.divcase.model.study.StudyPackage" genModel="model/study.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="divcase" class="org.divcase.model.internal.StudyResourceFactory"/>
  </extension>
</plugin>
