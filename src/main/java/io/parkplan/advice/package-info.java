/** What a guest asks next: where to go now, and what another choice would change. */
@Internal
@NullMarked
package io.parkplan.advice;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
