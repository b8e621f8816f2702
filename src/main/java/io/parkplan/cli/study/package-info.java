/** The commands that run many searches: comparisons, back-tests and crowd forecasts. */
@Internal
@NullMarked
package io.parkplan.cli.study;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
