/** The measurements behind the figures in the docs. Run one with {@code releng/scripts/benchmark NAME}. */
package org.lcdsmith.benchmarks;
