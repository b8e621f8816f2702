/** The routes for comparisons and crowd forecasts. */
@Internal
@NullMarked
package io.parkplan.web.study;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
