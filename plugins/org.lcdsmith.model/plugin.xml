<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://lcdsmith.org/lcd/1" class="org.lcdsmith.model.LcdPackage" genModel="model/lcd.genmodel"/>
  </extension>
</plugin>
