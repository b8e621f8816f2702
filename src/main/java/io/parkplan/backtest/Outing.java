package io.parkplan.backtest;

import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.model.signs.Observation;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A party on its way through a real day. Walks, durations and worth are the problem's, and each
 * queue takes what its sign showed on joining. Guests can see the signs only up to now.
 */
final class Outing {
  private static final double LINGER_MINUTES = 15;
  private static final double ON_TIME_MINUTES = 1e-7;

  private final Day day;
  private final Timing timing;
  private final Step step;
  private final RealDay signs;
  private final List<String> route = new ArrayList<>();
  private String spotId;
  private int spot;
  private double now;
  private double reward;
  private double satisfaction;
  private double queueMinutes;
  private double walkMinutes;
  private int turnedAway;
  private final List<Outcome.Boarding> boardings = new ArrayList<>();

  /** Starts at the entrance. The day's rides must have no hours but the park's. */
  Outing(Day day, RealDay signs) {
    this.day = day;
    this.signs = signs;
    timing = day.timing();
    step = new Step(timing);
    spotId = day.problem().startsAt();
    spot = timing.startSpot();
    now = timing.arrive();
  }

  /** Lets the guest lead until it has nothing left to do or time is up, then walks to the exit. */
  Outcome walk(Strategy strategy, Guest guest) {
    while (now < timing.leave()) {
      Optional<Guest.NextRide> move = guest.next(this);
      if (move.isPresent()) {
        visit(move.get(), guest.watchesSigns());
      } else if (guest.watchesSigns()
          && timing.exit(spot, now + LINGER_MINUTES) <= timing.leave()) {
        now += LINGER_MINUTES;
      } else {
        break;
      }
    }
    double exit = timing.exit(spot, now);
    walkMinutes += exit - now;
    now = exit;
    double fitness = reward - day.queueCost() * queueMinutes - day.walkCost() * walkMinutes;
    double late = now > timing.leave() + ON_TIME_MINUTES ? now - timing.leave() : 0;
    return new Outcome(
        signs.date(),
        strategy,
        List.copyOf(route),
        fitness,
        satisfaction,
        queueMinutes,
        walkMinutes,
        turnedAway,
        late,
        List.copyOf(boardings));
  }

  private void visit(Guest.NextRide move, boolean watchesSigns) {
    String ride = move.ride();
    int stop = stopOf(ride);
    OptionalDouble expected = sign(ride);
    boolean joined = step.approach(spot, now, stop, move.notBefore());
    walkMinutes += step.walkMinutes();
    spot = timing.entry(stop);
    spotId = ride;
    now = Math.max(step.arrival(), move.notBefore());
    OptionalDouble wait = sign(ride);
    if (wait.isEmpty() || !joined || step.join() > now + ON_TIME_MINUTES) {
      turnedAway++;
      // A guest who would choose this ride again must find the clock moved on.
      now += watchesSigns ? 1 : 0;
    } else if (!watchesSigns || wait.equals(expected)) {
      int earlier = Collections.frequency(route, ride);
      reward += day.reward(stop, earlier);
      satisfaction += day.worth(day.item(stop), earlier);
      queueMinutes += wait.getAsDouble();
      step.boardAt(now + wait.getAsDouble());
      boardings.add(new Outcome.Boarding(ride, step.start()));
      now = step.departure();
      spot = step.spot();
      spotId = day.problem().park().attraction(ride).map(Attraction::endsAt).orElse(ride);
      route.add(ride);
    }
  }

  private int stopOf(String ride) {
    return day.indexOf(new Stop(ride, Via.STANDBY));
  }

  /**
   * What a ride would add to fitness for each minute until it is over, if its sign stays as it is.
   * It is 0 for one that is shut or not allowed, or would make the party late.
   */
  double gainPerMinute(String ride) {
    int stop = stopOf(ride);
    int earlier = Collections.frequency(route, ride);
    OptionalDouble wait = sign(ride);
    if (wait.isEmpty()
        || earlier >= day.visitsAllowed(day.item(stop))
        || !step.approach(spot, now, stop, now)
        || step.freeMinutes() > 0) {
      return 0;
    }
    step.boardAt(step.join() + wait.getAsDouble());
    double gain =
        day.reward(stop, earlier)
            - day.walkCost() * step.walkMinutes()
            - day.queueCost() * wait.getAsDouble();
    return step.exit() > timing.leave() ? 0 : gain / Math.max(1, step.departure() - now);
  }

  /** What the ride's sign shows now; empty if its line is shut. */
  OptionalDouble sign(String ride) {
    return signs.waitAt(ride, now);
  }

  List<Observation> observed() {
    return signs.observedUpTo(
        now,
        day.problem().park().attractions().stream()
            .filter(ride -> !ride.closed())
            .map(Attraction::id)
            .toList());
  }

  ParkTime now() {
    return new ParkTime(now);
  }

  /** The party as it stands, for planning the rest of its day. */
  Party party() {
    Party party = day.problem().party();
    List<Stop> done =
        Stream.concat(
                party.done().stream(), route.stream().map(ride -> new Stop(ride, Via.STANDBY)))
            .toList();
    return party.toBuilder().arrive(now().toLocalTime()).startAt(spotId).done(done).build();
  }
}
