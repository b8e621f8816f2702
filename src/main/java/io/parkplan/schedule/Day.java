package io.parkplan.schedule;

import io.parkplan.model.Attraction;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Objective;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.model.Wish;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A problem compiled to arrays. It is immutable, and engines share it between threads.
 *
 * <p>A route is an array of <em>stop</em> numbers. With n attractions, attraction a has the stops a
 * (standby), n + a (booked) and 2n + a (paid), break b is stop 3n + b, and the n single-rider stops
 * follow the breaks. The stops of one attraction share an <em>item</em>, a, whose visits are
 * counted together; break b is item n + b. What the party has already done is taken off the limits,
 * the budget and the rewards.
 */
public final class Day {
  private final Problem problem;
  private final Timing timing;
  private final int attractionCount;
  private final int firstSingle;
  private final Map<String, Integer> itemsById = new HashMap<>();
  private final int[] items;
  private final int[] visitsDone;
  private final int[] visitsAllowed;
  private final boolean[] requiredItems;
  private final double[][] worths;
  private final boolean[] offered;
  private final boolean[] requiredStops;
  private final double[] prices;
  private final double passBudget;
  private final double countReward;
  private final double satisfactionReward;
  private final double queueCost;
  private final double walkCost;
  private final double moneyCost;
  private final int[] requiredItemStops;
  private final int[] requiredBookingStops;

  private Day(Problem problem, Legs legs) {
    this.problem = problem;
    List<Attraction> attractions = problem.park().attractions();
    List<Break> breaks = problem.party().breaks();
    attractionCount = attractions.size();
    firstSingle = 3 * attractionCount + breaks.size();
    int stopCount = firstSingle + attractionCount;
    int itemCount = attractionCount + breaks.size();
    timing = new Timing(problem, stopCount, legs);
    items = new int[stopCount];
    Arrays.setAll(
        items,
        stop ->
            stop < 3 * attractionCount
                ? stop % attractionCount
                : stop < firstSingle ? stop - 2 * attractionCount : stop - firstSingle);
    attractions.forEach(each -> itemsById.put(each.id(), itemsById.size()));
    breaks.forEach(each -> itemsById.put(each.id(), itemsById.size()));
    visitsDone = new int[itemCount];
    visitsAllowed = new int[itemCount];
    requiredItems = new boolean[itemCount];
    worths = new double[itemCount][];
    offered = new boolean[stopCount];
    requiredStops = new boolean[stopCount];
    prices = new double[stopCount];
    int[] done = problem.party().done().stream().mapToInt(this::indexOf).toArray();
    Arrays.stream(done).forEach(stop -> visitsDone[items[stop]]++);
    for (int item = 0; item < attractionCount; item++) {
      compile(item, attractions.get(item));
    }
    for (int item = attractionCount; item < itemCount; item++) {
      compile(item, breaks.get(item - attractionCount));
    }
    compileBookings(done);
    passBudget =
        Math.max(
            0,
            problem.party().passBudget()
                - Arrays.stream(done).mapToDouble(stop -> prices[stop]).sum());
    Objective objective = problem.objective();
    countReward = objective.count().coefficient();
    satisfactionReward = objective.satisfaction().coefficient();
    queueCost = objective.time().coefficient();
    walkCost = queueCost * objective.walkVersusQueue();
    moneyCost = objective.costPerMoney();
    requiredItemStops =
        IntStream.range(0, itemCount)
            .filter(item -> requiredItems[item])
            .map(item -> item < attractionCount ? item : 2 * attractionCount + item)
            .toArray();
    requiredBookingStops =
        IntStream.range(0, stopCount).filter(stop -> requiredStops[stop]).toArray();
  }

  /** Compiles a problem. */
  public static Day of(Problem problem) {
    return new Day(problem, new Legs(problem.park(), problem.party().pace()));
  }

  /** Compiles another problem, and shares this day's tables of walks with it if they fit. */
  @Internal
  public Day alike(Problem other) {
    return timing.legs().alsoServe(other) ? new Day(other, timing.legs()) : of(other);
  }

  private void compile(int item, Attraction attraction) {
    Party party = problem.party();
    Wish wish = party.wish(attraction.id());
    boolean tooShort = party.shortestCm() != null && party.shortestCm() < attraction.minHeightCm();
    boolean barred = attraction.closed() || wish.skip() || tooShort;
    visitsAllowed[item] = barred ? 0 : Math.max(0, wish.times() - visitsDone[item]);
    requiredItems[item] = wish.mustDo() && visitsDone[item] == 0;
    double first = Objects.requireNonNullElse(wish.satisfaction(), attraction.satisfaction());
    worths[item] = new double[visitsAllowed[item] + 1];
    Arrays.setAll(
        worths[item],
        visit -> first * StrictMath.pow(party.repeatFactor(), visitsDone[item] + visit));
    offered[item] = attraction.isShow() || !attraction.noStandby();
    offered[firstSingle + item] =
        party.singleRider() && attraction.singleRider() != null && !attraction.isShow();
    Double price = attraction.pass() == null ? null : attraction.pass().price();
    if (price != null && !attraction.isShow()) {
      offered[2 * attractionCount + item] = true;
      prices[2 * attractionCount + item] = price * party.size();
    }
  }

  private void compile(int item, Break pause) {
    boolean dropped = ParkTime.minutesOf(pause.to()) < timing.arrive();
    requiredItems[item] = visitsDone[item] == 0 && !dropped;
    visitsAllowed[item] = requiredItems[item] ? 1 : 0;
    worths[item] = new double[1];
    offered[2 * attractionCount + item] = true;
  }

  private void compileBookings(int[] done) {
    for (Booking booking : problem.party().booked()) {
      int stop = indexOf(new Stop(booking.attraction(), Via.BOOKED));
      boolean unused = Arrays.stream(done).noneMatch(each -> each == stop);
      offered[stop] = unused && !problem.park().attractions().get(items[stop]).isShow();
      requiredStops[stop] = unused && booking.required();
    }
  }

  public Problem problem() {
    return problem;
  }

  public Timing timing() {
    return timing;
  }

  public int stopCount() {
    return items.length;
  }

  public int itemCount() {
    return visitsAllowed.length;
  }

  /** The attraction or break that a stop visits. */
  public int item(int stop) {
    return items[stop];
  }

  public boolean isBreak(int stop) {
    return stop >= 3 * attractionCount && stop < firstSingle;
  }

  /** The line by which a stop is joined. */
  public Via via(int stop) {
    if (stop < attractionCount || isBreak(stop)) {
      return Via.STANDBY;
    }
    return stop < 2 * attractionCount ? Via.BOOKED : stop < firstSingle ? Via.PAID : Via.SINGLE;
  }

  /** A stop as routes spell it. */
  public Stop stop(int stop) {
    String id =
        isBreak(stop)
            ? problem.party().breaks().get(stop - 3 * attractionCount).id()
            : problem.park().attractions().get(items[stop]).id();
    return new Stop(id, via(stop));
  }

  /** A stop's number; -1 for an unknown id, and for a break with a pass. */
  public int indexOf(Stop stop) {
    int item = itemsById.getOrDefault(stop.id(), -1);
    if (item < 0 || item >= attractionCount) {
      return item >= 0 && stop.via() == Via.STANDBY ? 2 * attractionCount + item : -1;
    }
    return switch (stop.via()) {
      case STANDBY -> item;
      case BOOKED -> attractionCount + item;
      case PAID -> 2 * attractionCount + item;
      case SINGLE -> firstSingle + item;
    };
  }

  /**
   * The numbers of a route's stops.
   *
   * @throws InvalidInputException if it has stops that the day has not
   */
  @Internal
  public int[] numbersOf(List<Stop> route) {
    int[] numbers = route.stream().mapToInt(this::indexOf).toArray();
    List<InputError> errors =
        IntStream.range(0, numbers.length)
            .filter(position -> numbers[position] < 0)
            .mapToObj(
                position ->
                    new InputError("route[" + position + "]", whyUnknown(route.get(position))))
            .toList();
    if (!errors.isEmpty()) {
      throw new InvalidInputException(errors);
    }
    return numbers;
  }

  private String whyUnknown(Stop stop) {
    return itemsById.containsKey(stop.id())
        ? "\"" + stop + "\" gives a break a line; write " + stop.id()
        : "\"" + stop.id() + "\" is not the id of an attraction or a break; check its spelling";
  }

  /** The first moment at which a stop's {@code @} lets it be joined. A show's is its start. */
  @Internal
  public double earliestJoin(Stop stop) {
    if (stop.notBefore() == null) {
      return Double.NEGATIVE_INFINITY;
    }
    int number = indexOf(stop);
    boolean show = !isBreak(number) && problem.park().attractions().get(items[number]).isShow();
    return ParkTime.minutesOf(stop.notBefore()) - (show ? timing.leastQueue(number) : 0);
  }

  /** The stops that a route could make, each as often as it could: what a search chooses from. */
  public int[] candidates() {
    return IntStream.range(0, stopCount())
        .flatMap(stop -> IntStream.range(0, usesAllowed(stop)).map(copy -> stop))
        .toArray();
  }

  /** The most times that a route could make this stop. */
  public int usesAllowed(int stop) {
    if (!offered[stop] || timing.join(stop, timing.arrive()) > timing.leave() + Timing.TOLERANCE) {
      return 0;
    }
    int uses =
        Math.min(visitsAllowed[items[stop]], via(stop) == Via.BOOKED ? 1 : Integer.MAX_VALUE);
    while (uses > 0 && !affords(uses * prices[stop])) {
      uses--;
    }
    return uses;
  }

  /** Whether the line exists for this party: a booking must be unused, and a pass for sale. */
  public boolean isOffered(int stop) {
    return offered[stop];
  }

  /**
   * How many more visits an item may have; 0 if it is closed or skipped, or the party too short.
   */
  public int visitsAllowed(int item) {
    return visitsAllowed[item];
  }

  /** Whether the party had been to an item before this route. */
  public boolean isDone(int item) {
    return visitsDone[item] > 0;
  }

  /** What a stop costs the whole party. */
  public double price(int stop) {
    return prices[stop];
  }

  /** Whether what is left of the pass budget covers that much. */
  public boolean affords(double money) {
    return money <= passBudget + 1e-9 * (1 + passBudget);
  }

  /** The number of must-dos, breaks and required bookings that are still to be had. */
  public int requirementCount() {
    return requiredItemStops.length + requiredBookingStops.length;
  }

  /**
   * The standby stop of each must-do and break that is still to be had. Do not change the array.
   */
  @Internal
  public int[] requiredItemStops() {
    return requiredItemStops;
  }

  /** The stop of each required booking that is still to be used. Do not change the array. */
  @Internal
  public int[] requiredBookingStops() {
    return requiredBookingStops;
  }

  /** Whether an item is a must-do or a break that is still to be had. */
  public boolean isRequiredItem(int item) {
    return requiredItems[item];
  }

  /** Whether a stop is a required booking that is still to be used. */
  public boolean isRequiredStop(int stop) {
    return requiredStops[stop];
  }

  /** The satisfaction of visiting an item after so many earlier visits on this route. */
  public double worth(int item, int earlierVisits) {
    double[] worth = worths[item];
    int last = worth.length - 1;
    return earlierVisits <= last
        ? worth[earlierVisits]
        : worth[last] * StrictMath.pow(problem.party().repeatFactor(), earlierVisits - last);
  }

  /** Whether a visit after so many earlier ones on this route counts as a new attraction. */
  public boolean isFirstVisit(int item, int earlierVisits) {
    return earlierVisits == 0 && item < attractionCount && visitsDone[item] == 0;
  }

  /** What a stop adds to fitness before its walk and queue: count and satisfaction, less money. */
  public double reward(int stop, int earlierVisits) {
    int item = items[stop];
    return (isFirstVisit(item, earlierVisits) ? countReward : 0)
        + satisfactionReward * worth(item, earlierVisits)
        - moneyCost * prices[stop];
  }

  /** What a minute of queueing takes from fitness. */
  public double queueCost() {
    return queueCost;
  }

  /** What a minute of walking takes from fitness. */
  public double walkCost() {
    return walkCost;
  }
}
