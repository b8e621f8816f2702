/** The entry point for programs: {@link io.parkplan.Planner}. */
@NullMarked
package io.parkplan;

import org.jspecify.annotations.NullMarked;
