/** What is to be compared, and the record of each run. */
@Internal
@NullMarked
package io.parkplan.comparison.experiment;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
