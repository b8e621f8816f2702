/**
 * Problem, party and plan files, and the bundled parks. {@link io.parkplan.io.ProblemFiles}, {@link
 * io.parkplan.io.PlanFiles} and {@link io.parkplan.io.BundledParks} are supported.
 */
@NullMarked
package io.parkplan.io;

import org.jspecify.annotations.NullMarked;
