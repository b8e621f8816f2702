/** What the sources say about a park, in one form whichever reader found it. */
@Internal
@NullMarked
package io.parkplan.io.importer.facts;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
