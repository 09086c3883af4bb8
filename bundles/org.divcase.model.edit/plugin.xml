<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:divcase:study" class="org.divcase.model.study.provider.StudyItemProviderAdapterFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
                        org.eclipse.emf.edit.provider.IStructuredItemContentProvider
                        org.eclipse.emf.edit.provider.ITreeItemContentProvider
                        org.eclipse.emf.edit.provider.IItemLabelProvider
                        org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
