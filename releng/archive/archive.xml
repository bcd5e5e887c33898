<?xml version="1.0" encoding="UTF-8"?>
<project name="archive" default="archive">
  <property name="jars" location="../../plugins/org.lcdsmith.cli/target/lib"/>
  <property name="home" location="target/lcdsmith"/>

  <!-- Java shares no classes from a signed jar, and checking signatures is slow, so they are taken off. -->
  <macrodef name="unsigned">
    <attribute name="name"/>
    <sequential>
      <zip destfile="${home}/lib/@{name}.jar">
        <zipfileset src="${jars}/@{name}.jar" excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/MANIFEST.MF"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="archive">
    <delete dir="${home}"/>
    <copy todir="${home}/lib">
      <!-- A jar is named by its bundle or by its Maven artifact, as the local repository has it. -->
      <fileset dir="${jars}" excludes="org.eclipse.*,org.osgi.*,osgi.*"/>
    </copy>
    <unsigned name="org.eclipse.emf.common"/>
    <unsigned name="org.eclipse.emf.ecore"/>
    <unsigned name="org.eclipse.emf.ecore.change"/>
    <unsigned name="org.eclipse.emf.ecore.xmi"/>
    <unsigned name="org.eclipse.equinox.common"/>
    <unsigned name="org.eclipse.lsp4j"/>
    <unsigned name="org.eclipse.lsp4j.jsonrpc"/>
    <unsigned name="org.eclipse.xtend.lib"/>
    <unsigned name="org.eclipse.xtext"/>
    <unsigned name="org.eclipse.xtext.ide"/>
    <unsigned name="org.eclipse.xtext.util"/>
    <unsigned name="org.eclipse.xtext.xbase.lib"/>
    <copy todir="${home}">
      <fileset dir="." includes="bin/*"/>
      <fileset dir="../.." includes="LICENSE,NOTICE.md,README.md,docs/**,examples/**" excludes="examples/generated/**"/>
    </copy>
    <chmod file="${home}/bin/lcdsmith" perm="755"/>
    <fixcrlf srcdir="${home}/bin" includes="*.cmd" eol="crlf"/>

    <tar destfile="target/lcdsmith-cli.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${home}" prefix="lcdsmith" excludes="bin/lcdsmith"/>
      <tarfileset dir="${home}" prefix="lcdsmith" includes="bin/lcdsmith" filemode="755"/>
    </tar>
    <zip destfile="target/lcdsmith-cli.zip">
      <zipfileset dir="${home}" prefix="lcdsmith" excludes="bin/lcdsmith"/>
      <zipfileset dir="${home}" prefix="lcdsmith" includes="bin/lcdsmith" filemode="755"/>
    </zip>
  </target>
</project>
