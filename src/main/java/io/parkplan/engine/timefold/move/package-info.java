/**
 * The moves, phase and acceptor that Parkplan adds to Timefold. Solver configuration files may name
 * the public classes here, but their Java signatures rest on Timefold's {@code impl} packages.
 */
@NullMarked
package io.parkplan.engine.timefold.move;

import org.jspecify.annotations.NullMarked;
