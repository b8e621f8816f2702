/** The checks that every problem passes when it is made, and the limits on its size. */
@Internal
@NullMarked
package io.parkplan.model.check;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
