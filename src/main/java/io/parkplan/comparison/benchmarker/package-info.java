/** Runs Timefold's own Benchmarker on Parkplan's problems. */
@Internal
@NullMarked
package io.parkplan.comparison.benchmarker;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
