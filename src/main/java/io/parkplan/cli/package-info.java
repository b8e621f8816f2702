/** The command line. Each command reads its options, calls the library and prints. */
@NullMarked
package io.parkplan.cli;

import org.jspecify.annotations.NullMarked;
