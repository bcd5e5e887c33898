<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lcdsmith.feature" label="LCDsmith" version="0.1.0.qualifier" provider-name="LCDsmith">
  <description>
    Design screens for HD44780-type character displays, see them dot for dot, and generate C and Java that draw them.
  </description>
  <license>MIT License</license>

  <plugin id="org.lcdsmith.hardware" version="0.0.0"/>
  <plugin id="org.lcdsmith.emulator" version="0.0.0"/>
  <plugin id="org.lcdsmith.files" version="0.0.0"/>
  <plugin id="org.lcdsmith.recording" version="0.0.0"/>
  <plugin id="org.lcdsmith.picture" version="0.0.0"/>
  <plugin id="org.lcdsmith.model" version="0.0.0"/>
  <plugin id="org.lcdsmith.compiler" version="0.0.0"/>
  <plugin id="org.lcdsmith.runtime" version="0.0.0"/>
  <plugin id="org.lcdsmith.generator" version="0.0.0"/>
  <plugin id="org.lcdsmith.dsl" version="0.0.0"/>
  <plugin id="org.lcdsmith.ide" version="0.0.0"/>
  <plugin id="org.lcdsmith.ui" version="0.0.0"/>
</feature>
