<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="lcdsmith" label="LCDsmith"/>
  <feature id="org.lcdsmith.feature">
    <category name="lcdsmith"/>
  </feature>

  <!-- What the Eclipse Platform lacks, so that the feature installs with no other site. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.samskivert.jmustache"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
</site>
