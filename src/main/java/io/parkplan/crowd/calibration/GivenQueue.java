package io.parkplan.crowd.calibration;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.Scenario;
import io.parkplan.crowd.simulation.Line;
import io.parkplan.crowd.simulation.QuarterCounts;
import io.parkplan.crowd.simulation.RunningHours;
import io.parkplan.crowd.simulation.Span;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Wait;
import io.parkplan.model.Wish;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The waits that a park gives for one ride, by quarter-hour.
 *
 * @param index the ride's position in the park
 * @param quarters those in which it runs, and of which its curve speaks
 * @param minutes the wait in the middle of each
 * @param walkOn what the park gives for a ride that has no queue
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record GivenQueue(int index, Attraction ride, int[] quarters, double[] minutes, double walkOn) {
  /** How far a curve is believed before its first point and after its last. */
  private static final double REACH_MINUTES = 30;

  /**
   * A curve that ends early stays flat, as it does for plans, but only until so long before the
   * line shuts.
   */
  private static final double DRAIN_MINUTES = 120;

  /** Signs show this much at a ride that has no queue. */
  private static final double POSTED_WALK_ON = 5;

  /** About the walk to a ride. */
  private static final double WALK_MINUTES = 6;

  /** The queue of each running ride that has a standby line, and starts to run before a time. */
  static List<GivenQueue> of(Park park, double until) {
    List<GivenQueue> all =
        IntStream.range(0, park.attractions().size())
            .filter(index -> isFitted(park.attractions().get(index)))
            .mapToObj(index -> of(park, index))
            .filter(queue -> queue.quarters.length > 0 && middle(queue.quarters[0]) < until)
            .toList();
    // Posted waits hardly ever go below the least that a sign shows, and measured ones start at 0.
    double low =
        all.stream()
            .flatMapToDouble(queue -> Arrays.stream(queue.minutes))
            .map(wait -> wait < POSTED_WALK_ON - 0.5 ? 1 : 0)
            .average()
            .orElse(0);
    return low > 0.02
        ? all
        : all.stream()
            .map(
                each ->
                    new GivenQueue(
                        each.index, each.ride, each.quarters, each.minutes, POSTED_WALK_ON))
            .toList();
  }

  /** The ride as it is known before a time: a curve's later points are gone. */
  static Attraction cutAt(double until, Attraction ride) {
    if (!(ride.standby() instanceof Wait.Curve curve)) {
      return ride;
    }
    List<Wait.Point> known =
        curve.points().stream().filter(point -> ParkTime.minutesOf(point.at()) < until).toList();
    return ride.toBuilder()
        .standby(known.isEmpty() ? new Wait.Fixed(0) : new Wait.Curve(known))
        .build();
  }

  static boolean isFitted(Attraction attraction) {
    return !attraction.isShow() && !attraction.closed() && !attraction.noStandby();
  }

  private static GivenQueue of(Park park, int index) {
    Attraction ride = park.attractions().get(index);
    RunningHours hours = new RunningHours(park, ride);
    Span known = known(ride.standby());
    int[] quarters =
        IntStream.rangeClosed(
                QuarterCounts.quarterOf(hours.first()), QuarterCounts.quarterOf(hours.last()))
            .filter(quarter -> hours.overlap(middle(quarter), middle(quarter)))
            .filter(
                quarter ->
                    middle(quarter) >= known.from()
                        && middle(quarter) <= Math.max(known.to(), hours.last() - DRAIN_MINUTES))
            .toArray();
    return new GivenQueue(
        index,
        ride,
        quarters,
        Arrays.stream(quarters)
            .mapToDouble(
                quarter ->
                    Math.min(
                        Line.LONGEST_POSTED_MINUTES,
                        ride.standby().minutesAt(new ParkTime(middle(quarter)))))
            .toArray(),
        0);
  }

  private static Span known(Wait wait) {
    if (wait instanceof Wait.Curve curve && curve.points().size() > 1) {
      List<Wait.Point> points = curve.points();
      return new Span(
          ParkTime.minutesOf(points.get(0).at()) - REACH_MINUTES,
          ParkTime.minutesOf(points.get(points.size() - 1).at()) + REACH_MINUTES);
    }
    return new Span(0, Double.MAX_VALUE);
  }

  static double middle(int quarter) {
    return (quarter + 0.5) * QuarterCounts.QUARTER_MINUTES;
  }

  double mean() {
    return Arrays.stream(minutes).average().orElseThrow();
  }

  /** When the last guest to join, would board. One number for the whole day does not say. */
  double emptiesAt() {
    return middle(quarters[quarters.length - 1])
        + (ride.standby() instanceof Wait.Curve ? minutes[minutes.length - 1] : 0);
  }

  /** Whether the ride has a queue for some of the day. */
  boolean forms() {
    return mean() > walkOn + 1;
  }

  /** What a visit takes besides its queue. */
  double minutesBesides() {
    return Math.min(ride.minutes(), Line.LONGEST_POSTED_MINUTES) + WALK_MINUTES;
  }

  double minutesTaken() {
    return mean() + minutesBesides();
  }

  int visitsAllowed(GuestGroup group) {
    Party party = group.party();
    Wish wish = party.wish(ride.id());
    return wish.skip() || (party.shortestCm() != null && party.shortestCm() < ride.minHeightCm())
        ? 0
        : wish.times();
  }

  /** A figure of a forecast day in each of these quarters. */
  double[] in(Scenario day, ToDoubleFunction<AttractionLoad.Quarter> figure) {
    List<AttractionLoad.Quarter> all = day.loads().get(index).quarters();
    int first = QuarterCounts.quarterOf(all.get(0).from().minutes());
    return Arrays.stream(quarters)
        .mapToDouble(quarter -> figure.applyAsDouble(all.get(quarter - first)))
        .toArray();
  }

  /** By how much a forecast day's queue is too short in each of these quarters. */
  double[] shortfall(Scenario day) {
    double[] formed = in(day, AttractionLoad.Quarter::queueMinutes);
    return IntStream.range(0, formed.length).mapToDouble(i -> minutes[i] - formed[i]).toArray();
  }
}
