/** Runs work in bounded lanes, and keeps each job's record true while it does. */
@Internal
@NullMarked
package io.parkplan.web.job;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
