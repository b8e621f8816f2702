/** Makes a problem of the facts, with defaults for the gaps and the user's edits kept. */
@Internal
@NullMarked
package io.parkplan.io.importer.merge;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
