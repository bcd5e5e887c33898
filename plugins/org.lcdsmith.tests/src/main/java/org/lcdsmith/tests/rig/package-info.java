/** Builds and runs generated code against the emulator, for the system tests and the benchmarks. */
@NonNullByDefault
package org.lcdsmith.tests.rig;

import org.eclipse.jdt.annotation.NonNullByDefault;
