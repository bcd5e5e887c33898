package org.lcdsmith.compiler.program;

/**
 * One thing to generate.
 *
 * @param directory relative to the design's own
 * @param javaPackage empty for none
 */
public record Output(Target target, String directory, String javaPackage) {}
