package io.parkplan.schedule.explain;

import io.parkplan.model.Stop;

/**
 * One stop of a route as it was walked.
 *
 * @param stop as the route spells it
 * @param number its number in the {@link Day}
 * @param earlierVisits how often the route had been to its item before
 * @param fromSpot where the party came from
 * @param setOff when it left there
 * @param arrival when it got here
 * @param join when it joined the line
 * @param start when the ride, show or break started
 * @param departure when that ended
 * @param faults the rules it breaks, as {@link Evaluator#visit(int)} sums them
 */
record TimedStop(
    Stop stop,
    int number,
    int earlierVisits,
    int fromSpot,
    double setOff,
    double arrival,
    double join,
    double start,
    double departure,
    int faults) {
  boolean has(int fault) {
    return (faults & fault) != 0;
  }
}
