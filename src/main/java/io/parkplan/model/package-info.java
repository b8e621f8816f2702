/**
 * Immutable descriptions of a park, a party, an objective and a plan. Units are minutes and metres,
 * and clock times are the park's own. Values are checked together, when they become a {@link
 * io.parkplan.model.Problem}.
 */
@NullMarked
package io.parkplan.model;

import org.jspecify.annotations.NullMarked;
