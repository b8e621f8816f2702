package io.parkplan.crowd.shifts;

import io.parkplan.model.ParkTime;

/**
 * One attraction's quarter of an hour, as the shifts serve it.
 *
 * @param need the forecast's staff, with the time to open and close
 * @param working the people at their posts, who are never fewer
 * @param atMeal those on a shift who are not
 */
public record Cover(String attraction, ParkTime from, int need, int working, int atMeal) {}
