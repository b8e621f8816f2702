/** Finds attractions, places and breaks by the names that people type. */
@Internal
@NullMarked
package io.parkplan.lookup;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
