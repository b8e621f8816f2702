package io.parkplan.crowd.staffing;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.AttractionLoad.Quarter;
import io.parkplan.crowd.simulation.GivenLine;
import io.parkplan.crowd.simulation.Line;
import io.parkplan.crowd.simulation.QuarterCounts;
import io.parkplan.crowd.simulation.RunningHours;
import io.parkplan.crowd.simulation.Simulation;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Staff;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the load and the staff of each attraction off a simulated day. */
public final class Loads {
  /**
   * Where between two hundredths a running sum is rounded up. Sums often fall on a half, where
   * floating-point error could round joining one way and boarding the other.
   */
  private static final double ROUNDING = 0.4987654321;

  private Loads() {}

  public static List<AttractionLoad> of(Park park, Simulation day) {
    int first = QuarterCounts.quarterOf(ParkTime.minutesOf(park.opens()));
    double last = ParkTime.minutesOf(park.closes());
    for (Line line : day.lines()) {
      if (!line.attraction.closed()) {
        RunningHours hours = new RunningHours(park, line.attraction);
        first = Math.min(first, QuarterCounts.quarterOf(hours.first()));
        last =
            Math.max(
                last, Math.max(hours.last(), line.boarded.end() * QuarterCounts.QUARTER_MINUTES));
      }
    }
    int end = (int) Math.ceil(last / QuarterCounts.QUARTER_MINUTES);
    List<AttractionLoad> loads = new ArrayList<>();
    for (Line line : day.lines()) {
      loads.add(load(line, new RunningHours(park, line.attraction), first, end));
    }
    return loads;
  }

  private static AttractionLoad load(Line line, RunningHours hours, int first, int end) {
    double[] joining = rounded(line.joined, end);
    double[] boarding = rounded(line.boarded, end);
    List<Quarter> quarters = new ArrayList<>();
    for (int quarter = first; quarter < end; quarter++) {
      double from = (double) quarter * QuarterCounts.QUARTER_MINUTES;
      boolean running =
          boarding[quarter] > 0 || hours.overlap(from, from + QuarterCounts.QUARTER_MINUTES);
      quarters.add(
          new Quarter(
              new ParkTime(from),
              joining[quarter],
              boarding[quarter],
              running ? Math.rint(10 * line.meanWait(quarter)) / 10 : 0,
              running ? crew(line.attraction.staff(), 4 * boarding[quarter]) : 0));
    }
    double turnedAway =
        line instanceof GivenLine show ? Math.rint(100 * show.turnedAway()) / 100 : 0;
    return new AttractionLoad(
        line.attraction.id(),
        line.attraction.name(),
        line instanceof GivenLine,
        quarters,
        turnedAway);
  }

  /** Rounds the running sum instead of each quarter, so that the day's total is kept. */
  private static double[] rounded(QuarterCounts tally, int end) {
    double[] guests = new double[end];
    double sum = 0;
    double hundredthsBefore = 0;
    for (int quarter = 0; quarter < end; quarter++) {
      sum += tally.in(quarter);
      double hundredths = Math.floor(100 * sum + ROUNDING);
      guests[quarter] = (hundredths - hundredthsBefore) / 100;
      hundredthsBefore = hundredths;
    }
    return guests;
  }

  private static int crew(@Nullable Staff staff, double boardingPerHour) {
    return staff == null
        ? 0
        : (int) (staff.base() + Math.ceil(boardingPerHour / staff.guestsPerHourEach() - 1e-9));
  }
}
