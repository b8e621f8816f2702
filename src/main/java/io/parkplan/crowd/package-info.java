/**
 * Forecasts load and staffing when many parties follow the planner's advice. Start at {@link
 * io.parkplan.crowd.Crowd}.
 */
@NullMarked
package io.parkplan.crowd;

import org.jspecify.annotations.NullMarked;
