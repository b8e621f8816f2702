/** Cuts a forecast's need for staff into shifts, and exports both for a rostering tool. */
@NullMarked
package io.parkplan.crowd.shifts;

import org.jspecify.annotations.NullMarked;
