/**
 * The day as Timefold sees it: one {@link io.parkplan.engine.timefold.model.Itinerary} whose list
 * variable holds {@link io.parkplan.engine.timefold.model.Visit}s, and the constraints on them. A
 * host's own constraints are written against these classes.
 */
@NullMarked
package io.parkplan.engine.timefold.model;

import org.jspecify.annotations.NullMarked;
