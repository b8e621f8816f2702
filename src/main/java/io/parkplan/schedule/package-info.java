/** A problem compiled to arrays, the timing rules, and the step from a route to a plan. */
@NullMarked
package io.parkplan.schedule;

import org.jspecify.annotations.NullMarked;
