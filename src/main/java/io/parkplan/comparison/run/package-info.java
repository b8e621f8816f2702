/** Makes the runs, and keeps them in journals so that a comparison can be resumed or shared. */
@Internal
@NullMarked
package io.parkplan.comparison.run;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
