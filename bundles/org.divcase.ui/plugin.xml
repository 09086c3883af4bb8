<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.divcase.ui.editor" name="DivCase Study Editor" extensions="divcase" default="true"
        icon="platform:/plugin/org.divcase.model.edit/icons/Study.png" class="org.divcase.ui.editor.StudyEditor"
        matchingStrategy="org.divcase.ui.editor.SameFile"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.divcase.ui.perspective" name="DivCase"
        icon="platform:/plugin/org.divcase.model.edit/icons/Study.png" class="org.divcase.ui.Perspective"/>
  </extension>
  <extension id="problem" name="DivCase" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <extension id="builder" name="DivCase study checks" point="org.eclipse.core.resources.builders">
    <builder><run class="org.divcase.ui.session.StudyBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.divcase.ui.openInSirius" name="Open in Sirius" categoryId="org.eclipse.ui.category.file"
        description="Show the study in a Sirius diagram that you arrange yourself"
        defaultHandler="org.divcase.ui.sirius.OpenInSirius">
      <commandParameter id="kind" name="Diagram or table" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=additions">
      <command commandId="org.divcase.ui.openInSirius" mnemonic="u"/>
      <menu id="org.divcase.ui.siriusMenu" label="Other Sirius Diagrams and Tables" mnemonic="D">
        <visibleWhen>
          <with variable="org.eclipse.core.runtime.Platform">
            <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.ui"/>
          </with>
        </visibleWhen>
        <command commandId="org.divcase.ui.openInSirius" label="Review Table" mnemonic="v"><parameter name="kind" value="ASSUMPTIONS"/></command>
        <command commandId="org.divcase.ui.openInSirius" label="Subsystem Table" mnemonic="S"><parameter name="kind" value="SUBSYSTEMS"/></command>
        <command commandId="org.divcase.ui.openInSirius" label="Demand Matrix" mnemonic="D"><parameter name="kind" value="MATRIX"/></command>
        <command commandId="org.divcase.ui.openInSirius" label="Event and Function Table" mnemonic="E"><parameter name="kind" value="EVENTS"/></command>
        <command commandId="org.divcase.ui.openInSirius" label="Process Diagram" mnemonic="P"><parameter name="kind" value="PROCESSES"/></command>
        <command commandId="org.divcase.ui.openInSirius" label="Result Table" mnemonic="R"><parameter name="kind" value="RESULTS"/></command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.divcase.ui.openInSirius">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <instanceof value="org.eclipse.core.resources.IFile"/>
              <test property="org.eclipse.core.resources.extension" value="divcase"/>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.divcase.ui.sirius.Extensions"/>
  </extension>
  <extension point="org.eclipse.sirius.externalJavaAction">
    <javaActions id="org.divcase.ui.platform" actionClass="org.divcase.ui.sirius.Extensions"/>
  </extension>
  <extension point="org.eclipse.sirius.ui.exportRepresentationsAsImagesExtension">
    <beforeAction id="org.divcase.ui.refresh" name="Bring the verdict up to date" class="org.divcase.ui.sirius.Extensions"/>
  </extension>
  <extension point="org.eclipse.sirius.ui.siriusPropertySheetPageProvider">
    <siriusPropertySheetPageProvider contributorId="org.eclipse.sirius.diagram.ui" class="org.divcase.ui.sirius.Extensions"/>
    <siriusPropertySheetPageProvider contributorId="org.eclipse.sirius.table.ui.EditorID" class="org.divcase.ui.sirius.Extensions"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.divcase.ui.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.divcase.ui" name="DivCase"/>
    <wizard id="org.divcase.ui.newStudy" name="Study" category="org.divcase.ui"
        icon="platform:/plugin/org.divcase.model.edit/icons/Study.png" class="org.divcase.ui.wizards.NewStudyWizard">
      <description>Start a study of your own.</description>
    </wizard>
    <wizard id="org.divcase.ui.example" name="Example Study" category="org.divcase.ui"
        icon="platform:/plugin/org.divcase.model.edit/icons/Study.png" class="org.divcase.ui.wizards.ExampleWizard">
      <description>Copy an example into the workspace.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.divcase.ui" name="DivCase"/>
    <wizard id="org.divcase.ui.importTables" name="Tables (CSV, TSV, XLSX)" category="org.divcase.ui"
        icon="platform:/plugin/org.divcase.model.edit/icons/DataFile.png" class="org.divcase.ui.wizards.ImportWizard">
      <description>Make a study from tables, or update one by name.</description>
    </wizard>
    <wizard id="org.divcase.ui.importLogic" name="PLC project (PLCopen XML, L5X)" category="org.divcase.ui"
        icon="platform:/plugin/org.divcase.model.edit/icons/Subsystem.png" class="org.divcase.ui.wizards.LogicWizard">
      <description>Measure a train's logic, and make its subsystems.</description>
    </wizard>
    <wizard id="org.divcase.ui.importMatrix" name="Cause-and-effect matrix (CSV, XLSX)" category="org.divcase.ui"
        icon="platform:/plugin/org.divcase.model.edit/icons/Demand.png" class="org.divcase.ui.wizards.MatrixWizard">
      <description>Make each cause a demand that needs the outputs marked in its row.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.divcase.ui" name="DivCase"/>
    <wizard id="org.divcase.ui.exportEvidence" name="Evidence" category="org.divcase.ui"
        icon="platform:/plugin/org.divcase.model.edit/icons/SourceNote.png" class="org.divcase.ui.wizards.ExportWizard">
      <description>Write a report, a workbook, the argument or a fault tree.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.divcase.ui.category" name="DivCase"/>
    <command id="org.divcase.ui.command.addTrain" categoryId="org.divcase.ui.category" name="Add Train"
        description="Add a train"/>
    <command id="org.divcase.ui.command.addCopies" categoryId="org.divcase.ui.category" name="Add Copies…"
        description="Add copies of the selected train's software"/>
    <command id="org.divcase.ui.command.addVoter" categoryId="org.divcase.ui.category" name="Add Voter"
        description="Add a voter, fed by the selected train and its copies, or by the selected voter"/>
    <command id="org.divcase.ui.command.addSubsystem" categoryId="org.divcase.ui.category" name="Add Subsystem"
        description="Add a subsystem to the selected train"/>
    <command id="org.divcase.ui.command.addDemand" categoryId="org.divcase.ui.category" name="Add Demand"
        description="Add a demand"/>
    <command id="org.divcase.ui.command.addProcess" categoryId="org.divcase.ui.category" name="Add Process"
        description="Add a development process"/>
    <command id="org.divcase.ui.command.connect" categoryId="org.divcase.ui.category" name="Connect, Disconnect or Move"
        description="Connect, disconnect or move the selected element, as dragging it does"/>
    <command id="org.divcase.ui.command.cancelConnection" categoryId="org.divcase.ui.category" name="Cancel Connection"
        description="Drop the connection that is being made"/>
    <command id="org.divcase.ui.command.publishedDensity" categoryId="org.divcase.ui.category" name="Use Published Density…"
        description="Give the selected process a published fault density"/>
    <command id="org.divcase.ui.command.zoomIn" categoryId="org.divcase.ui.category" name="Zoom Diagram In"
        description="Zoom in"/>
    <command id="org.divcase.ui.command.zoomOut" categoryId="org.divcase.ui.category" name="Zoom Diagram Out"
        description="Zoom out"/>
    <command id="org.divcase.ui.command.fit" categoryId="org.divcase.ui.category" name="Fit Diagram"
        description="Show the whole diagram"/>
    <command id="org.divcase.ui.command.fold" categoryId="org.divcase.ui.category" name="Fold or Unfold Subsystems"
        description="Hide the subsystems of all trains, or show them"/>
    <command id="org.divcase.ui.command.addFunction" categoryId="org.divcase.ui.category" name="Add Function"
        description="Add a safety function, which makes the system a plant"/>
    <command id="org.divcase.ui.command.addHardware" categoryId="org.divcase.ui.category" name="Add Hardware"
        description="Add a stage without software, such as breakers"/>
    <command id="org.divcase.ui.command.addOperator" categoryId="org.divcase.ui.category" name="Add Operator"
        description="Add an operator, who is credited only where a figure is stated for the event"/>
    <command id="org.divcase.ui.command.left" categoryId="org.divcase.ui.category" name="Select Left"
        description="Select the card or cell to the left"/>
    <command id="org.divcase.ui.command.right" categoryId="org.divcase.ui.category" name="Select Right"
        description="Select the card or cell to the right"/>
    <command id="org.divcase.ui.command.up" categoryId="org.divcase.ui.category" name="Select Above"
        description="Select the card or cell above"/>
    <command id="org.divcase.ui.command.down" categoryId="org.divcase.ui.category" name="Select Below"
        description="Select the card or cell below"/>
    <command id="org.divcase.ui.command.pageUp" categoryId="org.divcase.ui.category" name="Select a Page Above"
        description="Go up the matrix by a page"/>
    <command id="org.divcase.ui.command.pageDown" categoryId="org.divcase.ui.category" name="Select a Page Below"
        description="Go down the matrix by a page"/>
    <command id="org.divcase.ui.command.panLeft" categoryId="org.divcase.ui.category" name="Pan Left"
        description="Show more of the diagram to the left"/>
    <command id="org.divcase.ui.command.panRight" categoryId="org.divcase.ui.category" name="Pan Right"
        description="Show more of the diagram to the right"/>
    <command id="org.divcase.ui.command.panUp" categoryId="org.divcase.ui.category" name="Pan Up"
        description="Show more of the diagram above"/>
    <command id="org.divcase.ui.command.panDown" categoryId="org.divcase.ui.category" name="Pan Down"
        description="Show more of the diagram below"/>
    <command id="org.divcase.ui.command.toggleNeed" categoryId="org.divcase.ui.category" name="Toggle Need"
        description="Make the demand need the subsystem, or stop needing it"/>
    <command id="org.divcase.ui.command.addRow" categoryId="org.divcase.ui.category" name="Add Row"
        description="Add a row to the table"/>
    <command id="org.divcase.ui.command.fillDown" categoryId="org.divcase.ui.category" name="Fill Down"
        description="Give the selected rows the source of the first"/>
    <command id="org.divcase.ui.command.confirm" categoryId="org.divcase.ui.category" name="Confirm Judgement"
        description="Say that the earlier reason still holds"/>
    <command id="org.divcase.ui.command.justify" categoryId="org.divcase.ui.category" name="Justify"
        description="Say that the assumption holds, or that the doubt does not"/>
    <command id="org.divcase.ui.command.reject" categoryId="org.divcase.ui.category" name="Reject"
        description="Say that the assumption does not hold, or that the doubt is real"/>
    <command id="org.divcase.ui.command.withdraw" categoryId="org.divcase.ui.category" name="Withdraw Judgement"
        description="Make the point open again"/>
    <command id="org.divcase.ui.command.newSystem" categoryId="org.divcase.ui.category" name="New System"
        description="Add a system to the study"/>
    <command id="org.divcase.ui.command.duplicateSystem" categoryId="org.divcase.ui.category" name="Duplicate System"
        description="Copy the system, to compare another design"/>
    <command id="org.divcase.ui.command.deleteSystem" categoryId="org.divcase.ui.category" name="Delete System"
        description="Delete the system that is shown"/>
    <command id="org.divcase.ui.command.convertBeta" categoryId="org.divcase.ui.category" name="Convert from Beta"
        description="The common-cause pfd looks like a beta factor. Replace it by beta × the greatest pfd1"/>
    <command id="org.divcase.ui.command.manual" categoryId="org.divcase.ui.category" name="DivCase Manual"
        description="Open the manual" defaultHandler="org.divcase.ui.help.HelpHandler$Contents"/>
    <command id="org.divcase.ui.command.help" categoryId="org.divcase.ui.category" name="Help on This Page"
        description="Open the manual at the page or wizard in front" defaultHandler="org.divcase.ui.help.HelpHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?before=additions">
      <command commandId="org.divcase.ui.command.manual" mnemonic="M"/>
      <command commandId="org.divcase.ui.command.help" mnemonic="P"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.divcase.ui.context.diagram" name="In a DivCase Diagram" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.divcase.ui.context.table" name="In a DivCase Table" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.divcase.ui.context.matrix" name="In the DivCase Matrix" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.divcase.ui.command.help"
        contextId="org.eclipse.ui.contexts.dialogAndWindow" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="T" commandId="org.divcase.ui.command.addTrain"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="A" commandId="org.divcase.ui.command.addCopies"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="V" commandId="org.divcase.ui.command.addVoter"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="S" commandId="org.divcase.ui.command.addSubsystem"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="D" commandId="org.divcase.ui.command.addDemand"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="P" commandId="org.divcase.ui.command.addProcess"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F" commandId="org.divcase.ui.command.addFunction"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="H" commandId="org.divcase.ui.command.addHardware"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="O" commandId="org.divcase.ui.command.addOperator"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="E" commandId="org.divcase.ui.command.addDemand"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="Z" commandId="org.divcase.ui.command.fold"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+D" commandId="org.divcase.ui.command.fillDown"
        contextId="org.divcase.ui.context.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="C" commandId="org.divcase.ui.command.connect"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ESC" commandId="org.divcase.ui.command.cancelConnection"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="+" commandId="org.divcase.ui.command.zoomIn"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="=" commandId="org.divcase.ui.command.zoomIn"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="NUMPAD_ADD" commandId="org.divcase.ui.command.zoomIn"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="-" commandId="org.divcase.ui.command.zoomOut"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="NUMPAD_SUBTRACT" commandId="org.divcase.ui.command.zoomOut"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="0" commandId="org.divcase.ui.command.fit"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="NUMPAD_0" commandId="org.divcase.ui.command.fit"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+ARROW_LEFT" commandId="org.divcase.ui.command.panLeft"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+ARROW_RIGHT" commandId="org.divcase.ui.command.panRight"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+ARROW_UP" commandId="org.divcase.ui.command.panUp"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+ARROW_DOWN" commandId="org.divcase.ui.command.panDown"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_LEFT" commandId="org.divcase.ui.command.left"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_RIGHT" commandId="org.divcase.ui.command.right"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_UP" commandId="org.divcase.ui.command.up"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_DOWN" commandId="org.divcase.ui.command.down"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_LEFT" commandId="org.divcase.ui.command.left"
        contextId="org.divcase.ui.context.matrix" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_RIGHT" commandId="org.divcase.ui.command.right"
        contextId="org.divcase.ui.context.matrix" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_UP" commandId="org.divcase.ui.command.up"
        contextId="org.divcase.ui.context.matrix" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="ARROW_DOWN" commandId="org.divcase.ui.command.down"
        contextId="org.divcase.ui.context.matrix" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="PAGE_UP" commandId="org.divcase.ui.command.pageUp"
        contextId="org.divcase.ui.context.matrix" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="PAGE_DOWN" commandId="org.divcase.ui.command.pageDown"
        contextId="org.divcase.ui.context.matrix" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="SPACE" commandId="org.divcase.ui.command.toggleNeed"
        contextId="org.divcase.ui.context.matrix" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="CR" commandId="org.eclipse.ui.edit.rename"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="NUMPAD_ENTER" commandId="org.eclipse.ui.edit.rename"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="CR" commandId="org.eclipse.ui.edit.rename"
        contextId="org.divcase.ui.context.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="NUMPAD_ENTER" commandId="org.eclipse.ui.edit.rename"
        contextId="org.divcase.ui.context.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="INSERT" commandId="org.divcase.ui.command.addRow"
        contextId="org.divcase.ui.context.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- On a Mac the key labelled Delete sends Backspace, and there is no Insert. -->
    <key sequence="BS" commandId="org.eclipse.ui.edit.delete" platform="cocoa"
        contextId="org.divcase.ui.context.diagram" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="BS" commandId="org.eclipse.ui.edit.delete" platform="cocoa"
        contextId="org.divcase.ui.context.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+CR" commandId="org.divcase.ui.command.addRow" platform="cocoa"
        contextId="org.divcase.ui.context.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
