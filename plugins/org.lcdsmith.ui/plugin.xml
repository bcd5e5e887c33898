<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The text editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.lcdsmith.ui.design" name="LCDsmith Design" base-type="org.eclipse.core.runtime.text"
        file-extensions="lcd" default-charset="UTF-8" priority="high" describer="org.lcdsmith.ui.editor.DesignDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.lcdsmith.ui.design" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.lcdsmith.ui.design" icon="icons/design.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.ProblemReconciler"/>
    <reconciler contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.KeyScope"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.FoldingReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.OccurrenceReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <matcher contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.BraceMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.QuickFixProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.lcdsmith.ui.hover" contentType="org.lcdsmith.ui.design" class="org.lcdsmith.ui.editor.DesignHover"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.lcdsmith.ui.definitions" name="LCDsmith Declaration"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.lcdsmith.ui.editor.DefinitionDetector"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.lcdsmith.ui.outline.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- The builder -->
  <extension point="org.eclipse.core.resources.builders" id="builder" name="LCDsmith Builder">
    <builder>
      <run class="org.lcdsmith.ui.build.DesignBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="LCDsmith Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="generationProblem" name="LCDsmith Generation Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <!-- A type with no look of its own: the editor marks the problems of the live text, not of the saved one. -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.lcdsmith.ui.savedProblem" markerType="org.lcdsmith.ui.problem"/>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.lcdsmith.ui.views" name="LCDsmith"/>
    <view id="org.lcdsmith.ui.preview" name="LCD Preview" category="org.lcdsmith.ui.views" icon="icons/screen.png"
        class="org.lcdsmith.ui.preview.PreviewView"/>
    <view id="org.lcdsmith.ui.glyph" name="Glyph" category="org.lcdsmith.ui.views" icon="icons/glyph.png"
        class="org.lcdsmith.ui.glyph.GlyphView"/>
    <view id="org.lcdsmith.ui.values" name="Try Values" category="org.lcdsmith.ui.views" icon="icons/values.png"
        class="org.lcdsmith.ui.values.ValuesView"/>
    <view id="org.lcdsmith.ui.characters" name="Characters" category="org.lcdsmith.ui.views" icon="icons/characters.png"
        class="org.lcdsmith.ui.characters.CharactersView"/>
    <view id="org.lcdsmith.ui.slots" name="Slots" category="org.lcdsmith.ui.views" icon="icons/slots.png"
        class="org.lcdsmith.ui.slots.SlotsView"/>
    <view id="org.lcdsmith.ui.bus" name="LCD Bus" category="org.lcdsmith.ui.views" icon="icons/bus.png"
        class="org.lcdsmith.ui.bus.BusView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lcdsmith.ui.perspective" name="LCDsmith" icon="icons/design.png"
        class="org.lcdsmith.ui.workbench.DesignPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.lcdsmith.ui.wizards" name="LCDsmith"/>
    <wizard id="org.lcdsmith.ui.newDesign" name="LCD Design" category="org.lcdsmith.ui.wizards" icon="icons/design.png"
        class="org.lcdsmith.ui.wizard.NewDesignWizard">
      <description>Create a design for a character display.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.lcdsmith.ui.preferences" name="LCDsmith" class="org.lcdsmith.ui.workbench.PreferencesPage"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.lcdsmith.ui.editingDesign">
      <and>
        <reference definitionId="org.eclipse.ui.genericeditor.GenericEditor.active"/>
        <with variable="activeEditorInput">
          <test property="org.lcdsmith.ui.isDesign"/>
        </with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.lcdsmith.ui.inputTester" namespace="org.lcdsmith.ui" properties="isDesign"
        type="org.eclipse.ui.IEditorInput" class="org.lcdsmith.ui.editor.InputTester"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.lcdsmith.ui.commands" name="LCDsmith"/>
    <command id="org.lcdsmith.ui.generate" categoryId="org.lcdsmith.ui.commands" name="Generate Sources"
        description="Save the design and carry out its generate lines, also those that lead outside the project"/>
    <command id="org.lcdsmith.ui.format" categoryId="org.lcdsmith.ui.commands" name="Format"/>
    <command id="org.lcdsmith.ui.toggleComment" categoryId="org.lcdsmith.ui.commands" name="Toggle Comment"/>
    <command id="org.lcdsmith.ui.rename" categoryId="org.lcdsmith.ui.commands" name="Rename..."/>
    <command id="org.lcdsmith.ui.newGlyph" categoryId="org.lcdsmith.ui.commands" name="New Glyph"/>
    <command id="org.lcdsmith.ui.importClipboard" categoryId="org.lcdsmith.ui.commands" name="Import Glyphs from Clipboard"/>
    <command id="org.lcdsmith.ui.importFile" categoryId="org.lcdsmith.ui.commands" name="Import Glyphs from File..."/>
    <command id="org.lcdsmith.ui.copyBytes" categoryId="org.lcdsmith.ui.commands" name="Copy Glyph as C Bytes"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.lcdsmith.ui.generate" icon="icons/generate.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.lcdsmith.ui.generate" class="org.lcdsmith.ui.build.GenerateHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
    <handler commandId="org.lcdsmith.ui.format" class="org.lcdsmith.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
    <handler commandId="org.lcdsmith.ui.toggleComment" class="org.lcdsmith.ui.editor.CommentHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
    <handler commandId="org.lcdsmith.ui.rename" class="org.lcdsmith.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
    <handler commandId="org.lcdsmith.ui.newGlyph" class="org.lcdsmith.ui.glyph.NewGlyphHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
    <handler commandId="org.lcdsmith.ui.importClipboard" class="org.lcdsmith.ui.glyph.ImportClipboardHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
    <handler commandId="org.lcdsmith.ui.importFile" class="org.lcdsmith.ui.glyph.ImportFileHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
    <handler commandId="org.lcdsmith.ui.copyBytes" class="org.lcdsmith.ui.glyph.CopyBytesHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.lcdsmith.ui.editor.ReferencesHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.lcdsmith.ui.menu" label="Design" mnemonic="D">
        <visibleWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></visibleWhen>
        <command commandId="org.lcdsmith.ui.generate" mnemonic="G"/>
        <separator name="text" visible="true"/>
        <command commandId="org.lcdsmith.ui.format" mnemonic="F"/>
        <command commandId="org.lcdsmith.ui.toggleComment" mnemonic="T"/>
        <command commandId="org.lcdsmith.ui.rename" mnemonic="R"/>
        <separator name="glyphs" visible="true"/>
        <command commandId="org.lcdsmith.ui.newGlyph" mnemonic="N"/>
        <command commandId="org.lcdsmith.ui.importClipboard" mnemonic="I"/>
        <command commandId="org.lcdsmith.ui.importFile" mnemonic="m"/>
        <command commandId="org.lcdsmith.ui.copyBytes" mnemonic="C"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Show the Bus" mnemonic="B" icon="icons/bus.png">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.lcdsmith.ui.bus"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <menu id="org.lcdsmith.ui.contextMenu" label="Design">
        <visibleWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></visibleWhen>
        <command commandId="org.lcdsmith.ui.format" mnemonic="F"/>
        <command commandId="org.lcdsmith.ui.toggleComment" mnemonic="T"/>
        <command commandId="org.lcdsmith.ui.rename" mnemonic="R"/>
        <separator name="glyphs" visible="true"/>
        <command commandId="org.lcdsmith.ui.newGlyph" mnemonic="N"/>
        <command commandId="org.lcdsmith.ui.importClipboard" mnemonic="I"/>
        <command commandId="org.lcdsmith.ui.importFile" mnemonic="m"/>
        <command commandId="org.lcdsmith.ui.copyBytes" mnemonic="C"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.lcdsmith.ui.editing" name="Editing an LCD Design"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="org.lcdsmith.ui.format" contextId="org.lcdsmith.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.lcdsmith.ui.toggleComment" contextId="org.lcdsmith.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.lcdsmith.ui.rename" contextId="org.lcdsmith.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+V" commandId="org.lcdsmith.ui.importClipboard" contextId="org.lcdsmith.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.lcdsmith.ui.toggleComment" contextId="org.lcdsmith.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+G" commandId="org.lcdsmith.ui.generate" contextId="org.lcdsmith.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- Colours -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.lcdsmith.ui.colours" label="LCDsmith"/>
    <colorDefinition id="org.lcdsmith.ui.colour.keyword" categoryId="org.lcdsmith.ui.colours" label="Keyword" value="127,0,85"/>
    <colorDefinition id="org.lcdsmith.ui.colour.value" categoryId="org.lcdsmith.ui.colours" label="Setting value" value="0,105,120"/>
    <colorDefinition id="org.lcdsmith.ui.colour.name" categoryId="org.lcdsmith.ui.colours" label="Name" value="0,60,170"/>
    <colorDefinition id="org.lcdsmith.ui.colour.string" categoryId="org.lcdsmith.ui.colours" label="String" value="160,70,0"/>
    <colorDefinition id="org.lcdsmith.ui.colour.number" categoryId="org.lcdsmith.ui.colours" label="Number" value="20,115,60"/>
    <colorDefinition id="org.lcdsmith.ui.colour.comment" categoryId="org.lcdsmith.ui.colours" label="Comment" value="100,115,105"/>
    <colorDefinition id="org.lcdsmith.ui.colour.dot_on" categoryId="org.lcdsmith.ui.colours" label="Lit dot of a glyph" value="20,20,20"/>
    <colorDefinition id="org.lcdsmith.ui.colour.dot_off" categoryId="org.lcdsmith.ui.colours" label="Unlit dot of a glyph" value="150,150,150"/>
    <colorDefinition id="org.lcdsmith.ui.colour.selection" categoryId="org.lcdsmith.ui.colours" label="Selection in the views" value="20,110,235"/>
    <colorDefinition id="org.lcdsmith.ui.colour.error" categoryId="org.lcdsmith.ui.colours" label="Fault in the views" value="215,25,25"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- The product -->
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="LCDsmith" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="LCDsmith"/>
      <property name="aboutText" value="LCDsmith, a designer for HD44780-type character displays."/>
      <property name="aboutImage" value="icons/design-128.png"/>
      <property name="windowImages" value="icons/design.png,icons/design@2x.png,icons/design-128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.lcdsmith.ui.workbench.Startup"/>
  </extension>
</plugin>
