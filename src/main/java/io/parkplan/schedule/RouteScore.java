package io.parkplan.schedule;

/**
 * How good a route is. A better route compares as greater: less excess first, then fewer
 * requirements missing, then more fitness.
 *
 * @param excess the number of rules broken, plus the minutes by which the exit is late
 * @param missing the must-dos, breaks and required bookings left out
 * @param fitness the objective's value
 */
public record RouteScore(double excess, int missing, double fitness)
    implements Comparable<RouteScore> {
  /** Whether the route keeps every rule and requirement. */
  public boolean isFeasible() {
    return excess == 0 && missing == 0;
  }

  @Override
  public int compareTo(RouteScore other) {
    if (excess != other.excess) {
      return Double.compare(other.excess, excess);
    }
    return missing != other.missing
        ? Integer.compare(other.missing, missing)
        : Double.compare(fitness, other.fitness);
  }
}
