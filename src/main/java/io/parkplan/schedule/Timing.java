package io.parkplan.schedule;

import io.parkplan.model.Attraction;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.Internal;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Via;
import io.parkplan.model.Wait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The timing rules, one by one: walking, joining, queueing and riding. {@link Evaluator} applies
 * them along a route. Times are {@link ParkTime#minutes()}, and stops are numbered as in {@link
 * Day}.
 *
 * <p>Every function is monotone: whoever is later at one step is no earlier at the next. Each has
 * an inverse, so that the latest times which keep a route feasible follow from one backward pass.
 */
public final class Timing {
  /** Minutes of floating-point error that still count as on time. */
  public static final double TOLERANCE = 1e-7;

  /** The spot of a break that is taken wherever the party stands. */
  public static final int ANYWHERE = -1;

  private final Legs legs;
  private final int startSpot;
  private final int exitSpot;
  private final double arrive;
  private final double leave;
  private final int[] entries;
  private final int[] exits;
  private final double[][] windows;
  private final double[] fixedQueues;
  private final @Nullable FifoCurve[] curves;
  private final double[] durations;

  Timing(Problem problem, int stopCount, Legs legs) {
    this.legs = legs;

    startSpot = legs.spot(problem.startsAt());
    exitSpot = legs.spot(problem.endsAt());
    arrive = ParkTime.minutesOf(problem.arrive());
    leave = ParkTime.minutesOf(problem.leave());
    entries = new int[stopCount];
    exits = new int[stopCount];
    windows = new double[stopCount][];
    fixedQueues = new double[stopCount];
    curves = new FifoCurve[stopCount];
    durations = new double[stopCount];
    int stop = 0;
    for (Via via : List.of(Via.STANDBY, Via.BOOKED, Via.PAID)) {
      for (Attraction attraction : problem.park().attractions()) {
        compile(stop++, attraction, via, problem);
      }
    }
    for (Break pause : problem.party().breaks()) {
      entries[stop] = pause.at() == null ? ANYWHERE : legs.spot(pause.at());
      exits[stop] = entries[stop];
      windows[stop] = JoinWindows.of(pause);
      durations[stop++] = pause.minutes();
    }
    for (Attraction attraction : problem.park().attractions()) {
      compile(stop++, attraction, Via.SINGLE, problem);
    }
  }

  private void compile(int stop, Attraction attraction, Via via, Problem problem) {
    entries[stop] = legs.spot(attraction.id());
    exits[stop] = attraction.endsAt() == null ? entries[stop] : legs.spot(attraction.endsAt());
    durations[stop] = attraction.minutes();
    Party party = problem.party();
    Booking booking =
        party.booked().stream()
            .filter(each -> via == Via.BOOKED && each.attraction().equals(attraction.id()))
            .findFirst()
            .orElse(null);
    windows[stop] =
        JoinWindows.of(
            problem.park(), attraction, party.wish(attraction.id()).between(), via, booking);
    Wait wait = waitOf(attraction, attraction.isShow() ? Via.STANDBY : via);
    if (wait instanceof Wait.Curve curve) {
      curves[stop] = new FifoCurve(curve, 1);
    } else {
      fixedQueues[stop] = ((Wait.Fixed) wait).minutes();
    }
  }

  private static Wait waitOf(Attraction ride, Via via) {
    return switch (via) {
      case STANDBY -> ride.standby();
      case BOOKED, PAID -> new Wait.Fixed(ride.pass() == null ? 0 : ride.pass().waitMinutes());
      case SINGLE -> ride.singleRider() == null ? new Wait.Fixed(0) : ride.singleRider().queue();
    };
  }

  Legs legs() {
    return legs;
  }

  /** When the party sets off. */
  public double arrive() {
    return arrive;
  }

  /** When the party must be at the exit. */
  public double leave() {
    return leave;
  }

  /** The number of spots: attractions in the park's order, then places. */
  public int spotCount() {
    return legs.spotCount();
  }

  /** The spot at which the party sets off. */
  public int startSpot() {
    return startSpot;
  }

  /** The spot at which the party must finish. */
  public int exitSpot() {
    return exitSpot;
  }

  /** The spot at which a stop is joined, or {@link #ANYWHERE}. */
  public int entry(int stop) {
    return entries[stop];
  }

  /** Where the party stands after a stop, given where it stood before. */
  public int spotAfter(int stop, int spotBefore) {
    return exits[stop] == ANYWHERE ? spotBefore : exits[stop];
  }

  /** The length of the leg between two spots; 0 to {@link #ANYWHERE}. */
  public double metres(int from, int to) {
    return to == ANYWHERE ? 0 : legs.metres(from, to);
  }

  /** When a party that leaves one spot then gets to another. {@link #ANYWHERE} takes no time. */
  public double arrival(int from, int to, double departure) {
    return to == ANYWHERE ? departure : legs.arrival(from, to, departure);
  }

  /** The last moment to leave one spot and be at another by {@code arrival}. */
  public double latestDeparture(int from, int to, double arrival) {
    return to == ANYWHERE ? arrival : legs.departure(from, to, arrival);
  }

  /** When a party that leaves a spot then is at the exit. */
  public double exit(int from, double departure) {
    return legs.arrival(from, exitSpot, departure);
  }

  /** A lower bound on the walk between two spots at any time of day. */
  public double leastWalk(int from, int to) {
    return to == ANYWHERE ? 0 : legs.leastMinutes(from, to);
  }

  /**
   * When a walk of that length ends, at the park's own speeds.
   *
   * @deprecated it knows no leg, and so ignores paths; use {@link #arrival}
   */
  @Deprecated
  public double walk(double departure, double distance) {
    return legs.clock().arrival(departure, distance);
  }

  /**
   * The last moment to start a walk of that length and end it by {@code arrival}.
   *
   * @deprecated it knows no leg, and so ignores paths; use {@link #latestDeparture}
   */
  @Deprecated
  public double latestWalk(double arrival, double distance) {
    return legs.clock().departure(arrival, distance);
  }

  /** When a party that arrives then joins the line; positive infinity if it no longer can. */
  public double join(int stop, double arrival) {
    double[] bounds = windows[stop];
    for (int i = 0; i < bounds.length; i += 2) {
      if (arrival <= bounds[i + 1] + TOLERANCE) {
        return arrival > bounds[i] ? arrival : bounds[i];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** When the ride, show or break starts for a party that joins then. */
  public double start(int stop, double join) {
    FifoCurve curve = curves[stop];
    return curve == null ? join + fixedQueues[stop] : curve.end(join);
  }

  /** How long the ride, show or break takes. */
  public double minutes(int stop) {
    return durations[stop];
  }

  /** The last arrival at a stop that is over by {@code departure}; negative infinity if none is. */
  public double latestArrival(int stop, double departure) {
    FifoCurve curve = curves[stop];
    double start = departure - durations[stop];
    double join = curve == null ? start - fixedQueues[stop] : curve.latestBeginning(start);
    double[] bounds = windows[stop];
    for (int i = bounds.length - 2; i >= 0; i -= 2) {
      if (join >= bounds[i] - TOLERANCE) {
        return join < bounds[i + 1] ? join : bounds[i + 1];
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** When a stop can be joined, as a new array of ascending from-and-to pairs. */
  public double[] windows(int stop) {
    return windows[stop].clone();
  }

  /** The moments of joining between which {@link #start} is linear or concave, in order. */
  @Internal
  public double[] bends(int stop) {
    FifoCurve curve = curves[stop];
    return curve == null ? new double[0] : curve.bends();
  }

  /** A lower bound on a stop's queue at any time of day. */
  public double leastQueue(int stop) {
    FifoCurve curve = curves[stop];
    return curve == null ? fixedQueues[stop] : curve.leastMinutes();
  }

  /** Whether a stop's queue is the same all day. */
  public boolean hasFixedQueue(int stop) {
    return curves[stop] == null;
  }

  /** The minutes that a metre takes at the day's highest speed, on any leg. */
  public double leastMinutesPerMetre() {
    return legs.leastMinutesPerMetre();
  }

  /** Whether the walking speed is the same all day, and on every leg. */
  public boolean hasSteadySpeed() {
    return legs.clock().isSteady() && !legs.hasPaths();
  }
}
