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
  private final Step step;
  private final int[] visits;
  private final int[] uses;
  private Prefix[] prefixes = new Prefix[0];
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
    step = new Step(timing);
    visits = new int[day.itemCount()];
    uses = new int[day.stopCount()];
    grow();
    prefixes[0].spot = timing.startSpot();
    prefixes[0].departure = timing.arrive();
  }

  private void grow() {
    int old = prefixes.length;
    prefixes = Arrays.copyOf(prefixes, 2 * old + 16);
    for (int i = old; i < prefixes.length; i++) {
      prefixes[i] = new Prefix();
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
    double exit = exit();
    return new RouteScore(prefixes[size].faults + lateMinutes(exit), missing(), fitness(exit));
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
    if (size + 1 == prefixes.length) {
      grow();
    }
    Prefix before = prefixes[size];
    Prefix after = prefixes[++size];
    int item = day.item(stop);
    after.stop = stop;
    after.spent = before.spent + day.price(stop);
    int faults = limitFaults(stop, item, after.spent);
    if (!step.take(before.spot, before.departure, stop, earliestJoin)) {
      faults |= TOO_LATE;
    }
    after.spot = step.spot();
    after.arrival = step.arrival();
    after.join = step.join();
    after.start = step.start();
    after.departure = step.departure();
    after.fitness =
        before.fitness
            + day.reward(stop, visits[item])
            - day.walkCost() * step.walkMinutes()
            - day.queueCost() * step.queueMinutes();
    after.faults = before.faults + Integer.bitCount(faults);
    after.met =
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
    int stop = prefixes[size--].stop;
    visits[day.item(stop)]--;
    uses[stop]--;
  }

  /** The number of stops so far. */
  public int size() {
    return size;
  }

  /** The stops so far, as a new array. */
  public int[] route() {
    return IntStream.rangeClosed(1, size).map(i -> prefixes[i].stop).toArray();
  }

  /** How often the stops so far visit an item. */
  public int visits(int item) {
    return visits[item];
  }

  /** Where the party stands. */
  public int spot() {
    return prefixes[size].spot;
  }

  /** When the party arrived at the last stop. */
  public double arrival() {
    return prefixes[size].arrival;
  }

  /** When it joined the last stop's line. */
  public double join() {
    return prefixes[size].join;
  }

  /** When the last ride, show or break started. */
  public double start() {
    return prefixes[size].start;
  }

  /** When the party is ready to walk on. */
  public double departure() {
    return prefixes[size].departure;
  }

  /** The money spent on the stops so far. */
  public double spent() {
    return prefixes[size].spent;
  }

  /** The must-dos, breaks and required bookings that are not among the stops so far. */
  public int missing() {
    return day.requirementCount() - prefixes[size].met;
  }

  /** The fitness of the stops so far, without the walk to the exit. */
  public double fitnessSoFar() {
    return prefixes[size].fitness;
  }

  /** When the party would be at the exit if it went there now. */
  public double exit() {
    return timing.exit(spot(), departure());
  }

  /** By how much that is too late; 0 if it is on time. */
  public double lateMinutes() {
    return lateMinutes(exit());
  }

  private double lateMinutes(double exit) {
    double late = exit - timing.leave();
    return late > Timing.TOLERANCE ? late : 0;
  }

  /** The fitness of the stops so far, followed by the walk to the exit. */
  public double fitness() {
    return fitness(exit());
  }

  private double fitness(double exit) {
    return fitnessSoFar() - day.walkCost() * (exit - departure());
  }
}
