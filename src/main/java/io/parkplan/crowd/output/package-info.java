/**
 * A forecast's tables and report. They need optional dependencies, so the library leaves them out.
 */
@Internal
@NullMarked
package io.parkplan.crowd.output;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
