package org.lcdsmith.dsl.ide;

/** Binds the editor services that are not Xtext's defaults. */
public class LcdIdeModule extends AbstractLcdIdeModule {}
