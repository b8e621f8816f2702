package io.parkplan.engine.kernel;

import io.parkplan.schedule.RouteScore;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.util.Arrays;

/**
 * A route under construction, with the times that make an insertion checkable in constant time.
 *
 * <p>Gap g lies before stop g, and gap {@code size} before the exit. Each array but {@code stops}
 * describes the walk across a gap. The limits on visits and money always hold; the times may not,
 * and {@link #firstLate} says so. On a timeless day only the total matters, so an insertion leaves
 * the other gaps alone: there, only {@code arrival - departure} and {@link #spare} mean anything.
 */
final class Tour {
  final StopCounts tally;
  int size;
  int[] stops = new int[0];

  /** Where the walk starts. */
  int[] origin = new int[0];

  /** Where it ends, as a column of {@link DayTables}. */
  int[] target = new int[0];

  double[] departure = new double[0];
  double[] arrival = new double[0];

  /** The last arrival that keeps the rest of the route on time. */
  double[] latest = new double[0];

  /** The walk's minutes at the time of day when it is quickest. */
  double[] leastWalk = new double[0];

  /** The minutes left at the exit. */
  double spare;

  private final DayTables tables;
  private final Timing timing;
  private final Step step;
  private double[] queue = new double[0];
  private double reward;
  private double walking;
  private double queueing;
  private double riding;
  private int firstLate;

  Tour(DayTables tables) {
    this.tables = tables;
    timing = tables.timing;
    step = new Step(timing);
    tally = new StopCounts(tables);
    reserve(0);
    retime();
  }

  private void reserve(int stopCount) {
    if (stopCount >= stops.length) {
      int capacity = 2 * stopCount + 16;
      stops = Arrays.copyOf(stops, capacity);
      origin = Arrays.copyOf(origin, capacity);
      target = Arrays.copyOf(target, capacity);
      departure = Arrays.copyOf(departure, capacity);
      arrival = Arrays.copyOf(arrival, capacity);
      latest = Arrays.copyOf(latest, capacity);
      queue = Arrays.copyOf(queue, capacity);
      leastWalk = Arrays.copyOf(leastWalk, capacity);
    }
  }

  void copy(Tour other) {
    reserve(other.size);
    copyGaps(other, 0, 0, other.size + 1);
    tally.copy(other.tally);
    size = other.size;
    reward = other.reward;
    walking = other.walking;
    queueing = other.queueing;
    riding = other.riding;
    spare = other.spare;
    firstLate = other.firstLate;
  }

  private void copyGaps(Tour source, int from, int to, int count) {
    System.arraycopy(source.stops, from, stops, to, count);
    System.arraycopy(source.origin, from, origin, to, count);
    System.arraycopy(source.target, from, target, to, count);
    System.arraycopy(source.departure, from, departure, to, count);
    System.arraycopy(source.arrival, from, arrival, to, count);
    if (!tables.timeless) {
      System.arraycopy(source.latest, from, latest, to, count);
      System.arraycopy(source.queue, from, queue, to, count);
      System.arraycopy(source.leastWalk, from, leastWalk, to, count);
    }
  }

  /** Becomes the given route, less any stop that the limits on visits and money forbid. */
  void load(int[] route) {
    remove(0, size);
    reserve(route.length);
    for (int stop : route) {
      if (tables.usesAllowed[stop] > 0 && tally.allows(stop)) {
        count(stop);
        stops[size++] = stop;
      }
    }
    retime();
  }

  private void count(int stop) {
    reward += tally.add(stop);
    riding += timing.minutes(stop);
  }

  /** Inserts a stop that the tally allows, and updates the times. */
  void insert(int gap, int stop) {
    reserve(size + 1);
    copyGaps(this, gap, gap + 1, size + 1 - gap);
    size++;
    stops[gap] = stop;
    count(stop);
    if (tables.timeless) {
      origin[gap + 1] = timing.spotAfter(stop, origin[gap]);
      queueing += timing.leastQueue(stop);
      walking -= arrival[gap] - departure[gap];
      walking += walk(gap) + walk(gap + 1);
      total();
    } else {
      retime(gap);
    }
  }

  /** Removes a run of stops, and updates the times. */
  void remove(int from, int count) {
    for (int i = from; i < from + count; i++) {
      reward -= tally.remove(stops[i]);
      riding -= timing.minutes(stops[i]);
      if (tables.timeless) {
        queueing -= timing.leastQueue(stops[i]);
        walking -= arrival[i + 1] - departure[i + 1];
      }
    }
    int spot = origin[from];
    double time = departure[from];
    double firstWalk = arrival[from] - time;
    copyGaps(this, from + count, from, size + 1 - from - count);
    size -= count;
    origin[from] = spot;
    departure[from] = time;
    if (tables.timeless) {
      walking += walk(from) - firstWalk;
      total();
    } else {
      retime(from);
    }
  }

  /** Times a gap's walk alone. */
  private double walk(int gap) {
    int spot = gap == size ? timing.exitSpot() : timing.entry(stops[gap]);
    arrive(gap, spot, timing.arrival(origin[gap], spot, departure[gap]));
    return arrival[gap] - departure[gap];
  }

  private void arrive(int gap, int spot, double time) {
    target[gap] = spot == Timing.ANYWHERE ? tables.anywhere : spot;
    leastWalk[gap] = timing.leastWalk(origin[gap], spot);
    arrival[gap] = time;
  }

  private void total() {
    spare = timing.leave() - timing.arrive() - busy();
    firstLate = spare < -Timing.TOLERANCE ? size : -1;
  }

  /** Works out all times and totals afresh, as it must after {@link #stops} has been reordered. */
  void retime() {
    origin[0] = timing.startSpot();
    departure[0] = timing.arrive();
    firstLate = -1;
    forward(0);
    backward(size);
  }

  private void retime(int gap) {
    forward(firstLate < 0 ? gap : Math.min(gap, firstLate));
    int last = gap;
    while (last < size && (last == gap || target[last] == tables.anywhere)) {
      last++;
    }
    backward(last);
  }

  private void forward(int from) {
    firstLate = -1;
    walking = 0;
    queueing = 0;
    for (int gap = 0; gap < from; gap++) {
      walking += arrival[gap] - departure[gap];
      queueing += queue[gap];
    }
    for (int gap = from; gap < size; gap++) {
      if (!step.take(origin[gap], departure[gap], stops[gap]) && firstLate < 0) {
        firstLate = gap;
      }
      arrive(gap, timing.entry(stops[gap]), step.arrival());
      walking += step.walkMinutes();
      queue[gap] = step.queueMinutes();
      queueing += queue[gap];
      departure[gap + 1] = step.departure();
      origin[gap + 1] = step.spot();
    }
    walking += walk(size);
    spare = timing.leave() - arrival[size];
    firstLate = firstLate < 0 && spare < -Timing.TOLERANCE ? size : firstLate;
  }

  private void backward(int from) {
    if (tables.timeless) {
      return;
    }
    latest[size] = timing.leave();
    for (int gap = from; gap > 0; gap--) {
      int next = target[gap] == tables.anywhere ? Timing.ANYWHERE : target[gap];
      latest[gap - 1] = Step.latestArrival(timing, stops[gap - 1], origin[gap], next, latest[gap]);
    }
  }

  /** The first stop that is reached too late; {@link #size} for the exit; -1 if all is on time. */
  int firstLate() {
    return firstLate;
  }

  /** The minutes from joining a stop's line to leaving it. */
  double stay(int index) {
    int stop = stops[index];
    return tables.timeless ? tables.leastStay[stop] : queue[index] + timing.minutes(stop);
  }

  /**
   * The extra queueing that a minute's delay at a gap causes later: some where queues are growing,
   * less than none where they are shrinking. It follows from the slack, since using up the gap's
   * uses up the exit's.
   */
  double knockOn(int gap) {
    double ratio = spare / (latest[gap] - arrival[gap]);
    return ratio > 0 ? (ratio < 0.2 ? 0.2 : ratio > 3 ? 3 : ratio) - 1 : 0;
  }

  /** Where a stop of the tour first occurs. */
  int indexOf(int stop) {
    int index = 0;
    while (stops[index] != stop) {
      index++;
    }
    return index;
  }

  double reward() {
    return reward;
  }

  /** The minutes spent walking, queueing and riding. */
  double busy() {
    return walking + queueing + riding;
  }

  double fitness() {
    return reward - tables.day.walkCost() * walking - tables.day.queueCost() * queueing;
  }

  /** The score of a tour whose stops are all reached in time. */
  RouteScore score() {
    return new RouteScore(firstLate < 0 ? 0 : -spare, tally.missing(), fitness());
  }

  int[] route() {
    return Arrays.copyOf(stops, size);
  }
}
