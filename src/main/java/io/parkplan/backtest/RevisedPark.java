package io.parkplan.backtest;

import io.parkplan.guest.ParkChanges;
import io.parkplan.io.importer.facts.LiveCorrection;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;

/** The forecast for the rest of a day, corrected by what has been posted so far. */
final class RevisedPark {
  /** How long a sign is expected to stay as it is, until two postings show the interval. */
  private static final double USUAL_INTERVAL_MINUTES = 30;

  /** When a line that has shut out of turn is expected back. */
  private static final double REOPENING_MINUTES = 60;

  /** A line that is this late in opening is written off until it does open. */
  private static final double GIVE_UP_MINUTES = 120;

  /** So many minutes of waits that were as forecast are assumed before the first posting. */
  private static final double PRIOR_MINUTES = 1000;

  private static final double HIGHEST_CROWD_LEVEL = 3;

  private final Park park;
  private final Outing outing;
  private final double now;

  private RevisedPark(Park park, Outing outing) {
    this.park = park;
    this.outing = outing;
    now = ParkTime.minutesOf(outing.now().toLocalTime());
  }

  static Park of(Park forecast, Outing outing) {
    Park today = ParkChanges.scaleQueues(forecast, crowdLevel(forecast, outing));
    RevisedPark outlook = new RevisedPark(today, outing);
    return today.toBuilder()
        .attractions(today.attractions().stream().map(outlook::corrected).toList())
        .build();
  }

  /** All waits so far over their forecasts: a busy morning foretells a busy evening. */
  private static double crowdLevel(Park forecast, Outing outing) {
    double posted = PRIOR_MINUTES;
    double expected = PRIOR_MINUTES;
    for (Attraction ride : forecast.attractions()) {
      for (Map.Entry<Double, Double> posting : outing.postedSoFar(ride.id()).entrySet()) {
        if (!ride.closed() && !posting.getValue().isNaN()) {
          posted += posting.getValue();
          expected += ride.standby().minutesAt(new ParkTime(posting.getKey()));
        }
      }
    }
    return Math.min(HIGHEST_CROWD_LEVEL, posted / expected);
  }

  private Attraction corrected(Attraction ride) {
    NavigableMap<Double, Double> postings = outing.postedSoFar(ride.id());
    double postedAt = postings.isEmpty() ? now : postings.lastKey();
    Double before = postings.lowerKey(postedAt);
    double holdsUntil =
        Math.max(
            now + 1,
            Math.ceil(postedAt + (before == null ? USUAL_INTERVAL_MINUTES : postedAt - before)));
    List<Window> usual =
        ride.open().isEmpty() ? List.of(new Window(park.opens(), park.closes())) : ride.open();
    OptionalDouble sign = outing.sign(ride.id());
    if (sign.isPresent()) {
      return ride.toBuilder()
          .standby(waits(ride.standby(), postedAt, sign.getAsDouble(), holdsUntil))
          .open(openUntil(holdsUntil, usual))
          .build();
    }
    double due = ParkTime.minutesOf(usual.get(0).from());
    boolean openToday = postings.values().stream().anyMatch(wait -> !wait.isNaN());
    boolean givenUp = !openToday && now > due + GIVE_UP_MINUTES;
    List<Window> later = from(now < due ? due : holdsUntil + REOPENING_MINUTES, usual);
    return ride.toBuilder().open(later).closed(ride.closed() || givenUp || later.isEmpty()).build();
  }

  /**
   * The sign holds until the next posting. Its surprise is measured at the time it was posted: by
   * now the forecast may have climbed, which would pass for a short queue.
   */
  private Wait waits(Wait forecast, double postedAt, double posted, double holdsUntil) {
    Wait corrected = LiveCorrection.DEFAULT.apply(forecast, new ParkTime(postedAt), posted);
    double next = holdsUntil + 1;
    List<Wait.Point> points =
        new ArrayList<>(
            List.of(
                point(holdsUntil, posted), point(next, corrected.minutesAt(new ParkTime(next)))));
    if (ParkTime.minutesOf(clock(next)) < holdsUntil) {
      // The park day ends before the next posting.
      return new Wait.Fixed(posted);
    }
    if (corrected instanceof Wait.Curve curve) {
      curve.points().stream()
          .filter(point -> ParkTime.minutesOf(point.at()) > next + 1)
          .forEach(points::add);
    }
    return new Wait.Curve(points);
  }

  /** The usual hours, and from now to that time whatever they say, while the park is open. */
  private List<Window> openUntil(double time, List<Window> usual) {
    double start = Math.max(now, ParkTime.minutesOf(park.opens()));
    double end = Math.min(time, ParkTime.minutesOf(park.closes()));
    if (end <= start) {
      return usual;
    }
    List<Window> windows = new ArrayList<>(from(end, usual));
    boolean runsOn = !windows.isEmpty() && windows.get(0).from().equals(clock(end));
    windows.add(0, new Window(clock(start), runsOn ? windows.remove(0).to() : clock(end)));
    return windows;
  }

  /** What is left of the hours from that time on. */
  private static List<Window> from(double time, List<Window> hours) {
    return hours.stream()
        .filter(window -> ParkTime.minutesOf(window.to()) > time)
        .map(
            window ->
                new Window(clock(Math.max(time, ParkTime.minutesOf(window.from()))), window.to()))
        .toList();
  }

  private static Wait.Point point(double time, double minutes) {
    return new Wait.Point(clock(time), minutes);
  }

  private static LocalTime clock(double time) {
    return new ParkTime(time).toLocalTime();
  }
}
