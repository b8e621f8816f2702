/** Strict, bounded JSON that knows nothing of parks. */
@Internal
@NullMarked
package io.parkplan.io.json;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
