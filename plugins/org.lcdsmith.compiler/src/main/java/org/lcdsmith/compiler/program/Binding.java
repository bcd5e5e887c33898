package org.lcdsmith.compiler.program;

/**
 * The slot that holds a shape on one screen.
 *
 * @param shape an index into {@link Program#shapes()}
 */
public record Binding(int shape, int slot) {}
