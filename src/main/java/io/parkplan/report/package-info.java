/** Builds reports that are one HTML file and need no network. */
@Internal
@NullMarked
package io.parkplan.report;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
