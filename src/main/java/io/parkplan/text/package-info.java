/** Text as people save and type it: encodings, and lengths of time. */
@Internal
@NullMarked
package io.parkplan.text;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
