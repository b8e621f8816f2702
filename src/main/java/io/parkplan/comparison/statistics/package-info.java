/** Gaps, summaries and significance tests over finished runs. */
@Internal
@NullMarked
package io.parkplan.comparison.statistics;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
