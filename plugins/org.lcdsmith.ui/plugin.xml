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
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lcdsmith.ui.perspective" name="LCDsmith" icon="icons/design.png"
        class="org.lcdsmith.ui.workbench.DesignPerspective"/>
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
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.lcdsmith.ui.generate" icon="icons/generate.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.lcdsmith.ui.generate" class="org.lcdsmith.ui.build.GenerateHandler">
      <activeWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.lcdsmith.ui.menu" label="Design" mnemonic="D">
        <visibleWhen><reference definitionId="org.lcdsmith.ui.editingDesign"/></visibleWhen>
        <command commandId="org.lcdsmith.ui.generate" mnemonic="G"/>
      </menu>
    </menuContribution>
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
