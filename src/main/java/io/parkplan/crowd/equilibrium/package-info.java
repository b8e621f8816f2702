/** Re-plans cohorts until the queues that they make are those that they planned for. */
@Internal
@NullMarked
package io.parkplan.crowd.equilibrium;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
