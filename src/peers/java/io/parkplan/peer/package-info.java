/**
 * Other people's solvers as peers in comparisons. Only the Maven profile {@code peers} builds them.
 */
@NullMarked
package io.parkplan.peer;

import org.jspecify.annotations.NullMarked;
