/** What an import is given: its sources, its options, and their spellings of numbers and times. */
@Internal
@NullMarked
package io.parkplan.io.importer.input;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
