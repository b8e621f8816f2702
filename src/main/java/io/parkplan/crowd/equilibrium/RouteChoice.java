package io.parkplan.crowd.equilibrium;

import io.parkplan.crowd.simulation.CohortRoute;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.engine.kernel.KernelEngine;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * An itinerary as it turns out on some day's waits.
 *
 * @param joins when a party in the middle of the cohort joins each attraction
 * @param worth what the visits add to fitness, before walking and queueing are taken off
 */
record RouteChoice(CohortRoute itinerary, RouteScore score, List<Join> joins, double worth) {
  /** An attraction, by its position in the park, and when its line is joined. */
  record Join(int attraction, double time) {}

  /** Times a route, less the stops that no longer fit. */
  static RouteChoice of(Day day, int[] wanted) {
    CohortRoute itinerary = CohortRoute.of(day, wanted);
    Evaluator walk = new Evaluator(day);
    List<Join> joins = new ArrayList<>();
    double worth = 0;
    for (int stop : itinerary.route()) {
      worth += day.reward(stop, walk.visits(day.item(stop)));
      walk.visit(stop);
      if (!day.isBreak(stop)) {
        joins.add(new Join(day.item(stop), walk.join()));
      }
    }
    return new RouteChoice(itinerary, walk.score(), joins, Math.max(0, worth));
  }

  /** Searches on from this option, and never ends on a worse one. */
  RouteChoice improved(Day day, long seed, long effort, BooleanSupplier cancelled) {
    int[] route = itinerary.route();
    Settings none = Settings.of(new KernelEngine(), Map.of());
    Search search = new Search(day, seed, Budget.effort(effort), none, progress -> {}, cancelled);
    search.offer(route, route.length);
    KernelEngine.improve(search, route);
    return of(day, search.bestRoute());
  }

  static RouteChoice best(List<RouteChoice> options) {
    return Collections.max(options, Comparator.comparing(RouteChoice::score));
  }
}
