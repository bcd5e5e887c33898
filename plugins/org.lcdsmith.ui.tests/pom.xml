<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lcdsmith</groupId>
    <artifactId>lcdsmith</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.lcdsmith.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.lcdsmith.workbench</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.lcdsmith.ui.product</product>
          <application>org.eclipse.ui.ide.workbench</application>
          <argLine>-Xmx1g ${workbench.platformArguments}</argLine>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <lcdsmith.root>${root}</lcdsmith.root>
          </systemProperties>
          <environmentVariables>
            <!-- Without an accessibility bus, GTK would warn of it on every start. -->
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
