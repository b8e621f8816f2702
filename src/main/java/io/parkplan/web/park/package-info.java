/** The routes for parks and imports. */
@Internal
@NullMarked
package io.parkplan.web.park;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
