/** The fields of problem, party and plan files. */
@Internal
@NullMarked
package io.parkplan.io.format;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
