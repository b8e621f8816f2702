/** What every request passes before it reaches a route, and how a refusal is worded. */
@Internal
@NullMarked
package io.parkplan.web.guard;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
