package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.api.solver.change.ProblemChangeDirector;
import io.parkplan.guest.ParkChanges;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Wish;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Changes to a day while a solver of your own is at work on it.
 *
 * <pre>{@code
 * solverManager.addProblemChange(id, DayChanges.close("coaster"));
 * }</pre>
 */
public final class DayChanges {
  private DayChanges() {}

  /**
   * An attraction shuts for the rest of the day, and leaves the route. Pinned visits to it stay, as
   * they count as made. If it is a must-do without one, it counts as missed.
   */
  public static ProblemChange<DayPlan> close(String attractionId) {
    return (plan, director) -> {
      Problem problem = plan.day().problem();
      Park closed = ParkChanges.close(problem.park(), List.of(attractionId));
      List<Stop> pinned = plan.stops().subList(0, plan.itinerary().pinned());
      Predicate<Stop> there = stop -> stop.id().equals(attractionId);
      if (pinned.stream().noneMatch(there)) {
        reload(plan, director, problem.withPark(closed));
      } else {
        Party party = problem.party();
        int made =
            (int) Stream.concat(party.done().stream(), pinned.stream()).filter(there).count();
        Wish enough = party.wish(attractionId).toBuilder().times(made).build();
        reload(
            plan,
            director,
            problem.withParty(party.toBuilder().wish(attractionId, enough).build()));
      }
    };
  }

  /**
   * Any other change to the problem, such as new waits or an earlier time to leave. The route is
   * kept to go on from, less the unpinned stops that can no longer be made.
   */
  public static ProblemChange<DayPlan> of(UnaryOperator<Problem> change) {
    return (plan, director) -> reload(plan, director, change.apply(plan.day().problem()));
  }

  /**
   * The party has made these stops, counted from the start of the route. They become its pinned
   * start.
   */
  public static ProblemChange<DayPlan> pin(List<Stop> made) {
    return (plan, director) -> {
      List<Stop> rest = new ArrayList<>(plan.stops());
      for (Stop stop : made) {
        rest.stream()
            .filter(each -> each.id().equals(stop.id()))
            .findFirst()
            .ifPresent(rest::remove);
      }
      replace(
          plan,
          director,
          plan.day(),
          Stream.concat(made.stream(), rest.stream()).toList(),
          made.size());
    };
  }

  private static void reload(DayPlan plan, ProblemChangeDirector director, Problem problem) {
    replace(plan, director, plan.day().alike(problem), plan.stops(), plan.itinerary().pinned());
  }

  private static void replace(
      DayPlan plan, ProblemChangeDirector director, Day day, List<Stop> wanted, int pinned) {
    List<Stop> route = new ArrayList<>(wanted.subList(0, pinned));
    Evaluator walk = new Evaluator(day);
    Arrays.stream(day.numbersOf(route)).forEach(walk::visit);
    for (Stop stop : wanted.subList(pinned, wanted.size())) {
      int number = day.indexOf(stop);
      if (number >= 0 && walk.visit(number) == 0) {
        route.add(stop);
      } else if (number >= 0) {
        walk.undo();
      }
    }
    // An entity that goes and comes makes Timefold read the whole solution afresh.
    director.removeEntity(plan.itinerary(), old -> plan.load(day, route, pinned));
    director.addEntity(plan.itinerary(), fresh -> {});
    director.updateShadowVariables();
  }
}
