/**
 * Ruin and recreate under simulated annealing, on arrays. It proposes the routes that the default
 * engine hands to Timefold, and serves the exact engine and the crowd forecast directly.
 */
@NullMarked
package io.parkplan.engine.kernel;

import org.jspecify.annotations.NullMarked;
