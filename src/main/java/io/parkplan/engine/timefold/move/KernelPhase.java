package io.parkplan.engine.timefold.move;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.engine.kernel.Kernel;
import io.parkplan.engine.kernel.KernelEngine;
import io.parkplan.engine.kernel.Referee;
import io.parkplan.engine.timefold.bridge.ScoreReferee;
import io.parkplan.engine.timefold.bridge.SearchCommand;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.guest.ParkChanges;
import io.parkplan.guest.Remainder;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The custom phase of the default engine. The kernel proposes routes, and none becomes the best
 * unless Timefold's score says that it is.
 */
public final class KernelPhase implements SearchCommand {
  private double share = 1;
  private double seconds = 1;

  /** Sets the custom property {@code share}: how much of the budget to use before later phases. */
  public void setShare(double share) {
    if (!(share > 0 && share <= 1)) {
      throw new IllegalArgumentException("share is " + share + "; give more than 0, at most 1");
    }
    this.share = share;
  }

  /** Sets {@code seconds}: the budget where Parkplan gives none, as in a solver of your own. */
  public void setSeconds(double seconds) {
    this.seconds = seconds;
  }

  @Override
  public void changeWorkingSolution(ScoreDirector<DayPlan> director, BooleanSupplier terminated) {
    DayPlan plan = director.getWorkingSolution();
    Search search =
        plan.search().or(() -> rest(plan).map(day -> ownSearch(day, terminated))).orElse(null);
    if (search != null) {
      int[] route = plan.route();
      Referee referee = new ScoreReferee(director);
      int[] start = Arrays.copyOfRange(route, plan.itinerary().pinned(), route.length);
      new Kernel(search, referee, terminated).run(start, share);
      int[] best = search.bestRoute();
      referee.score(best, best.length);
    }
  }

  /**
   * The day after the pinned stops, with only the visits that the plan has; empty if it is over.
   */
  private static Optional<Day> rest(DayPlan plan) {
    Day day = plan.day();
    Problem problem = day.problem();
    int[] spare = IntStream.range(0, day.stopCount()).map(day::usesAllowed).toArray();
    plan.visits().forEach(visit -> spare[visit.number()]--);
    List<String> removed =
        IntStream.range(0, spare.length)
            .filter(stop -> spare[stop] > 0 && !day.isBreak(stop))
            .mapToObj(stop -> day.stop(stop).id())
            .toList();
    problem = problem.withPark(ParkChanges.close(problem.park(), removed));
    int pinned = plan.itinerary().pinned();
    if (pinned > 0) {
      double free = plan.itinerary().visits().get(pinned - 1).times().departure();
      if (free > day.timing().leave()) {
        return Optional.empty();
      }
      problem =
          Remainder.after(
              problem,
              plan.stops().subList(0, pinned),
              LocalTime.MIDNIGHT.plusNanos((long) (free * 60e9)));
    }
    return Optional.of(day.alike(problem));
  }

  private Search ownSearch(Day day, BooleanSupplier terminated) {
    Budget budget = Budget.time(Duration.ofNanos((long) (seconds * 1e9)));
    return new Search(
        day, 0, budget, Settings.of(new KernelEngine(), Map.of()), progress -> {}, terminated);
  }
}
