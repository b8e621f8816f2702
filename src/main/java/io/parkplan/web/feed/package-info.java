/** The live feeds of parks' waits, which the service calls on its users' behalf. */
@Internal
@NullMarked
package io.parkplan.web.feed;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
