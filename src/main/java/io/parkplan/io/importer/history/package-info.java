/** Streams logs of posted waits, and fits curves to them. */
@Internal
@NullMarked
package io.parkplan.io.importer.history;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
