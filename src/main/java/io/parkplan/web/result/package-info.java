/** The routes for jobs and what they leave behind. */
@Internal
@NullMarked
package io.parkplan.web.result;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
