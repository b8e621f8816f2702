/** Turns a timed route into a plan: its stops, what it breaks, and why the rest is left out. */
@Internal
@NullMarked
package io.parkplan.schedule.explain;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
