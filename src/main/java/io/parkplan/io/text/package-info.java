/** Text as people save and type it: encodings, and lengths of time. */
@Internal
@NullMarked
package io.parkplan.io.text;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
