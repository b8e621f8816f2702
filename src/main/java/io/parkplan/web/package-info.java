/** The REST API and the dashboard's server. Nothing else depends on it. */
@Internal
@NullMarked
package io.parkplan.web;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
