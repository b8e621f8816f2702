package io.parkplan.guest;

import io.parkplan.model.Break;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a day that is under way.
 *
 * <pre>{@code
 * Plan rest = planner.plan(Remainder.of(problem, plan, 4, LocalTime.of(13, 10)));
 * }</pre>
 */
public final class Remainder {
  /** A party that is later than this for a break has gone without it. */
  private static final double GRACE_MINUTES = 60;

  private Remainder() {}

  /**
   * The problem for the plan's party, standing where its last stop set it down. The result can be
   * planned and cut short again: stops that were done before this plan stay done.
   *
   * @param problem gives the park and the objective, which may have changed since the plan
   * @param done how many of the plan's stops are made; null for those that end by {@code now}
   * @param now the time; null for when the last of those stops was to end
   * @throws InvalidInputException if the plan has not so many stops, or the party's day is over
   */
  public static Problem of(
      Problem problem, Plan plan, @Nullable Integer done, @Nullable LocalTime now) {
    return of(problem, plan.party(), plan, done, now);
  }

  /** The same, for the plan's party with changes, such as a later time to leave. */
  public static Problem of(
      Problem problem, Party party, Plan plan, @Nullable Integer done, @Nullable LocalTime now) {
    int count = done != null ? done : now != null ? stopsEndedBy(plan, now) : 0;
    if (count < 0 || count > plan.route().size()) {
      throw new InvalidInputException(
          "done",
          "%d is out of range; give 0 to %d, the number of stops in the plan"
              .formatted(count, plan.route().size()));
    }
    Problem planned = problem.withParty(party);
    LocalTime plannedTime =
        count == 0 ? planned.arrive() : plan.stops().get(count - 1).depart().toLocalTime();
    return after(
        planned, plan.route().subList(0, count), Objects.requireNonNullElse(now, plannedTime));
  }

  /**
   * The problem once its party has made these stops, planned or not. A break that it can no longer
   * start in time, but is at most an hour late for, may start as soon as it can get there.
   *
   * @throws InvalidInputException if a stop is not in the problem, or the party's day is over
   */
  public static Problem after(Problem problem, List<Stop> stops, LocalTime now) {
    if (ParkTime.minutesOf(now) > ParkTime.minutesOf(problem.leave())) {
      throw new InvalidInputException(
          "now",
          "%s is after the party leaves, at %s; give an earlier time, or a later time to leave"
              .formatted(
                  ParkTime.of(now).toShortString(), ParkTime.of(problem.leave()).toShortString()));
    }
    List<Stop> done = new ArrayList<>(problem.party().done());
    String spot = problem.party().startAt();
    for (Stop stop : stops) {
      done.add(new Stop(stop.id(), stop.via()));
      spot = spotAfter(problem, stop, spot);
    }
    Problem rest =
        problem.withParty(problem.party().toBuilder().arrive(now).startAt(spot).done(done).build());
    return rest.party().breaks().isEmpty()
        ? rest
        : rest.withParty(rest.party().toBuilder().breaks(stillPossible(rest)).build());
  }

  private static List<Break> stillPossible(Problem rest) {
    Day day = Day.of(rest);
    Timing timing = day.timing();
    Step step = new Step(timing);
    return rest.party().breaks().stream()
        .map(
            pause -> {
              int stop = day.indexOf(new Stop(pause.id(), Via.STANDBY));
              boolean missed = !step.take(timing.startSpot(), timing.arrive(), stop);
              return missed
                      && !day.isDone(day.item(stop))
                      && timing.arrive() <= ParkTime.minutesOf(pause.to()) + GRACE_MINUTES
                      && step.exit() + 1 <= timing.leave()
                  ? new Break(
                      pause.id(),
                      pause.name(),
                      pause.from(),
                      new ParkTime(Math.ceil(step.arrival())).toLocalTime(),
                      pause.minutes(),
                      pause.at(),
                      pause.extensions())
                  : pause;
            })
        .toList();
  }

  /** How many of the plan's stops were to be over by then. */
  public static int stopsEndedBy(Plan plan, LocalTime now) {
    // Itineraries show whole minutes, so "10:15" covers a stop that ends at 10:15:40.
    double nextMinute = Math.floor(ParkTime.minutesOf(now)) + 1;
    return (int)
        plan.stops().stream().takeWhile(stop -> stop.depart().minutes() < nextMinute).count();
  }

  private static @Nullable String spotAfter(Problem problem, Stop stop, @Nullable String before) {
    for (Break pause : problem.party().breaks()) {
      if (pause.id().equals(stop.id())) {
        return pause.at() == null ? before : pause.at();
      }
    }
    return problem
        .park()
        .attraction(stop.id())
        .map(ride -> Objects.requireNonNullElse(ride.endsAt(), ride.id()))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "done",
                    "\"%s\" is not in %s; give the park that the plan was made for"
                        .formatted(stop.id(), problem.park().name())));
  }
}
