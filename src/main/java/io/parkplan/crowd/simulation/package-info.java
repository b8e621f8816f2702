/** One day lived through: guests follow their routes, and queues form. */
@Internal
@NullMarked
package io.parkplan.crowd.simulation;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
