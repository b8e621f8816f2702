/** The routes that plan and evaluate. */
@Internal
@NullMarked
package io.parkplan.web.plan;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
