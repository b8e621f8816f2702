/** Reads load and staff off a simulated day, and says how far to trust them. */
@Internal
@NullMarked
package io.parkplan.crowd.staffing;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
