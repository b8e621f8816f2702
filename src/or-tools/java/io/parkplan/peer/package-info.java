/** Google OR-Tools as a peer in comparisons. Only the Maven profile {@code or-tools} builds it. */
@NullMarked
package io.parkplan.peer;

import org.jspecify.annotations.NullMarked;
