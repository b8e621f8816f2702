/** Reads the public orienteering instances. */
@Internal
@NullMarked
package io.parkplan.io.importer.benchmark;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
