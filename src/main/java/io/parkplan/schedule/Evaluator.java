package io.parkplan.schedule;

import io.parkplan.model.Via;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Walks a route stop by stop, and can step back. Once it has held its longest route it allocates
 * nothing but the scores it returns. Use one for each thread.
 *
 * <pre>{@code
 * Evaluator walk = new Evaluator(day);
 * for (int stop : order) {
 *   if (walk.visit(stop) != 0 || walk.lateMinutes() > 0) {
 *     walk.undo();
 *   }
 * }
 * }</pre>
 */
public final class Evaluator {
  /** Fault: the line has shut, the window has passed or no show is left. */
  public static final int TOO_LATE = 1;

  /** Fault: more visits than the party may make, which may be none. */
  public static final int TOO_OFTEN = 2;

  /** Fault: no unused booking, or no pass for sale. */
  public static final int NO_PASS = 4;

  /** Fault: the pass costs more than is left of the budget. */
  public static final int OVER_BUDGET = 8;

  private final Day day;
  private final Timing timing;
  private final int[] visits;
  private final int[] uses;
  private Prefix[] steps = new Prefix[0];
  private int size;

  /** The state after one stop. Sums run from the start of the route. */
  private static final class Prefix {
    int stop;
    int spot;
    int faults;
    int met;
    double arrival;
    double join;
    double start;
    double departure;
    double spent;
    double fitness;
  }

  /** Starts with the empty route. */
  public Evaluator(Day day) {
    this.day = day;
    timing = day.timing();
    visits = new int[day.itemCount()];
    uses = new int[day.stopCount()];
    grow();
    steps[0].spot = timing.startSpot();
    steps[0].departure = timing.arrive();
  }

  private void grow() {
    int old = steps.length;
    steps = Arrays.copyOf(steps, 2 * old + 16);
    for (int i = old; i < steps.length; i++) {
      steps[i] = new Prefix();
    }
  }

  /** Walks the first {@code length} stops of a route from the start, and scores them. */
  public RouteScore score(int[] route, int length) {
    clear();
    for (int i = 0; i < length; i++) {
      visit(route[i]);
    }
    return score();
  }

  /** The score of the stops so far, followed by the walk to the exit. */
  public RouteScore score() {
    return new RouteScore(steps[size].faults + lateMinutes(), missing(), fitness());
  }

  /** Goes back to the empty route. */
  public void clear() {
    while (size > 0) {
      undo();
    }
  }

  /**
   * Appends a stop. One that breaks a rule is made all the same, as if it were allowed on arrival.
   *
   * @return the sum of the faults; 0 if the stop keeps every rule
   */
  public int visit(int stop) {
    return visit(stop, Double.NEGATIVE_INFINITY);
  }

  /** The same, but joining no earlier than {@code earliestJoin}. */
  public int visit(int stop, double earliestJoin) {
    if (size + 1 == steps.length) {
      grow();
    }
    Prefix before = steps[size];
    Prefix step = steps[++size];
    int item = day.item(stop);
    step.stop = stop;
    step.spot = timing.spotAfter(stop, before.spot);
    step.spent = before.spent + day.price(stop);
    step.arrival = timing.walk(before.departure, timing.metres(before.spot, timing.entry(stop)));
    step.join = timing.join(stop, step.arrival > earliestJoin ? step.arrival : earliestJoin);
    int faults = limitFaults(stop, item, step.spent);
    if (step.join == Double.POSITIVE_INFINITY) {
      step.join = step.arrival;
      faults |= TOO_LATE;
    }
    step.start = timing.start(stop, step.join);
    step.departure = step.start + timing.minutes(stop);
    step.fitness =
        before.fitness
            + day.reward(stop, visits[item])
            - day.walkCost() * (step.arrival - before.departure)
            - day.queueCost() * (step.start - step.join);
    step.faults = before.faults + Integer.bitCount(faults);
    step.met =
        before.met
            + (visits[item] == 0 && day.isRequiredItem(item) ? 1 : 0)
            + (uses[stop] == 0 && day.isRequiredStop(stop) ? 1 : 0);
    visits[item]++;
    uses[stop]++;
    return faults;
  }

  private int limitFaults(int stop, int item, double spent) {
    int faults = visits[item] >= day.visitsAllowed(item) ? TOO_OFTEN : 0;
    if (!day.isOffered(stop) || (uses[stop] > 0 && day.via(stop) == Via.BOOKED)) {
      faults |= NO_PASS;
    }
    return day.price(stop) > 0 && !day.affords(spent) ? faults | OVER_BUDGET : faults;
  }

  /** Takes back the last stop. */
  public void undo() {
    int stop = steps[size--].stop;
    visits[day.item(stop)]--;
    uses[stop]--;
  }

  /** The number of stops so far. */
  public int size() {
    return size;
  }

  /** The stops so far, as a new array. */
  public int[] route() {
    return IntStream.rangeClosed(1, size).map(i -> steps[i].stop).toArray();
  }

  /** How often the stops so far visit an item. */
  public int visits(int item) {
    return visits[item];
  }

  /** Where the party stands. */
  public int spot() {
    return steps[size].spot;
  }

  /** When the party arrived at the last stop. */
  public double arrival() {
    return steps[size].arrival;
  }

  /** When it joined the last stop's line. */
  public double join() {
    return steps[size].join;
  }

  /** When the last ride, show or break started. */
  public double start() {
    return steps[size].start;
  }

  /** When the party is ready to walk on. */
  public double departure() {
    return steps[size].departure;
  }

  /** The money spent on the stops so far. */
  public double spent() {
    return steps[size].spent;
  }

  /** The must-dos, breaks and required bookings that are not among the stops so far. */
  public int missing() {
    return day.requirementCount() - steps[size].met;
  }

  /** The fitness of the stops so far, without the walk to the exit. */
  public double fitnessSoFar() {
    return steps[size].fitness;
  }

  /** When the party would be at the exit if it went there now. */
  public double exit() {
    return timing.walk(departure(), timing.metres(spot(), timing.exitSpot()));
  }

  /** By how much that is too late; 0 if it is on time. */
  public double lateMinutes() {
    double late = exit() - timing.leave();
    return late > Timing.TOLERANCE ? late : 0;
  }

  /** The fitness of the stops so far, followed by the walk to the exit. */
  public double fitness() {
    return fitnessSoFar() - day.walkCost() * (exit() - departure());
  }
}
