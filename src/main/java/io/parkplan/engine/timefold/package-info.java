/**
 * The three engines on Timefold Solver. {@link io.parkplan.engine.timefold.TimefoldEngine} is where
 * a host adds constraints of its own.
 */
@NullMarked
package io.parkplan.engine.timefold;

import org.jspecify.annotations.NullMarked;
