/**
 * Branch and bound. A Lagrangian relaxation, solved backwards over a grid of times, bounds what the
 * rest of a route can earn; a depth-first search with a memory of states closes the gap.
 */
@NullMarked
package io.parkplan.engine.exact;

import org.jspecify.annotations.NullMarked;
