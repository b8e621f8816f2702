/** The tables and the report of a comparison. */
@Internal
@NullMarked
package io.parkplan.comparison.output;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
