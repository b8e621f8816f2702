package io.parkplan.engine.timefold.model;

import io.parkplan.model.Internal;

/** The problem fact that the booking behind this stop number must be used. */
@Internal
public record RequiredBooking(int stop) {}
