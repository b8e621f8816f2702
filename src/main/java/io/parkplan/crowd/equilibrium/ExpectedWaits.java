package io.parkplan.crowd.equilibrium;

import io.parkplan.crowd.simulation.Line;
import io.parkplan.crowd.simulation.RunningHours;
import io.parkplan.crowd.simulation.Span;
import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The waits that planners are told to expect at one ride, at evenly spaced times.
 *
 * <p>A queue grows by a minute a minute for each capacity's worth of guests beyond the first. Where
 * more guests mean to join than the expected waits imply, the wait is raised right there, as a
 * price is where demand exceeds supply. A real queue would pass the excess on to every later hour,
 * and planners who react to that swing from one hour to another without end.
 */
final class ExpectedWaits {
  private static final double SPACING_MINUTES = 15;

  private final double minutesPerGuest;
  private final Span hours;
  private final double spacing;
  private final double pointsPerMinute;
  private final double[] waits;
  private final double[] joining;

  ExpectedWaits(Attraction ride, RunningHours running) {
    minutesPerGuest = Line.minutesPerGuest(ride);
    hours = new Span(running.first(), running.last());
    int intervals = (int) Math.ceil((hours.to() - hours.from()) / SPACING_MINUTES);
    spacing = intervals == 0 ? SPACING_MINUTES : (hours.to() - hours.from()) / intervals;
    pointsPerMinute = 1 / spacing;
    waits = new double[intervals + 1];
    joining = new double[waits.length];
    Arrays.setAll(waits, i -> ride.standby().minutesAt(new ParkTime(time(i))));
  }

  private double time(int point) {
    return hours.from() + point * spacing;
  }

  int size() {
    return waits.length;
  }

  double spacing() {
    return spacing;
  }

  /** The minutes of running time that lie nearest to a point. */
  double width(int point) {
    return point == 0 || point == waits.length - 1 ? spacing / 2 : spacing;
  }

  double minutes(int point) {
    return waits[point];
  }

  double minutesPerGuest() {
    return minutesPerGuest;
  }

  /** Shares an amount between the two points nearest to a time. */
  void spread(double[] values, double time, double amount) {
    double position = (time - hours.from()) * pointsPerMinute;
    int before = Math.min((int) position, waits.length - 1);
    values[before] += amount * (1 - position + before);
    values[Math.min(before + 1, waits.length - 1)] += amount * (position - before);
  }

  /** The value at a time, given one for each point. */
  double read(double[] values, double time) {
    double position = (time - hours.from()) * pointsPerMinute;
    int before = Math.min((int) position, waits.length - 1);
    double after = values[Math.min(before + 1, waits.length - 1)];
    return values[before] + (position - before) * (after - values[before]);
  }

  /** Notes guests who mean to join then. */
  void expect(double time, double guests) {
    spread(joining, time, guests);
  }

  /**
   * Corrects the waits by the guests noted since the last call.
   *
   * @param crowdShare the share of the whole crowd that they were drawn from
   * @param minutes the correction if the whole crowd exceeded the capacity by as much again
   */
  void correct(double crowdShare, double minutes) {
    for (int i = waits.length - 1; i >= 0; i--) {
      double growth = waits[i] - (i == 0 ? 0 : waits[i - 1]);
      double excess = (joining[i] * minutesPerGuest - crowdShare * (width(i) + growth)) / spacing;
      waits[i] = Math.max(0, Math.min(Line.LONGEST_POSTED_MINUTES, waits[i] + minutes * excess));
      joining[i] = 0;
    }
  }

  /** Moves the waits that share of the way to those of a simulated day. */
  void approach(Line line, double share) {
    Arrays.setAll(waits, i -> waits[i] + share * (line.waitAt(time(i)) - waits[i]));
  }

  /** A ride with these waits in place of its own. */
  Attraction posted(Attraction ride) {
    List<Wait.Point> points = new ArrayList<>();
    for (int i = 0; i < waits.length; i++) {
      points.add(new Wait.Point(new ParkTime(time(i)).toLocalTime(), waits[i]));
    }
    return ride.toBuilder().standby(new Wait.Curve(points)).build();
  }
}
