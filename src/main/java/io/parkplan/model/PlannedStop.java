package io.parkplan.model;

/**
 * One stop of a plan. The party walks, has free time, queues, and then rides or rests.
 *
 * @param id the attraction or break
 * @param name what guests call it
 * @param via the line that is joined
 * @param walkMinutes the walk from the stop before
 * @param arrive the end of that walk
 * @param freeMinutes the time until the line can be joined
 * @param queueMinutes the time in line
 * @param start when the ride, show or break starts
 * @param depart when it ends
 * @param satisfaction what this visit is worth
 */
public record PlannedStop(
    String id,
    String name,
    Via via,
    double walkMinutes,
    ParkTime arrive,
    double freeMinutes,
    double queueMinutes,
    ParkTime start,
    ParkTime depart,
    double satisfaction) {}
