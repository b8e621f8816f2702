/** All that uses Timefold's {@code impl} classes, which may change with any of its versions. */
@Internal
@NullMarked
package io.parkplan.engine.timefold.bridge;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
