package io.parkplan.crowd.staffing;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.CohortPlan;
import io.parkplan.crowd.Scenario;
import io.parkplan.model.Attraction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what a reader should know before trusting a forecast. */
public final class ForecastWarnings {
  private static final int MOST_NAMED = 5;

  private ForecastWarnings() {}

  public static List<String> about(Scenario base, @Nullable Scenario whatIf) {
    List<String> doubts = new ArrayList<>();
    List<Attraction> running =
        base.park().attractions().stream().filter(each -> !each.closed()).toList();
    name(running, each -> !each.isShow() && each.guestsPerHour() == null)
        .ifPresent(
            ids ->
                doubts.add(
                    "no \"guestsPerHour\" for "
                        + ids
                        + ": the given wait holds however many come"));
    name(running, each -> each.staff() == null)
        .ifPresent(ids -> doubts.add("no \"staff\" for " + ids + ": the crew counts as 0"));
    doubts.addAll(aboutResult(base));
    if (whatIf != null) {
      aboutResult(whatIf).forEach(doubt -> doubts.add("in the what-if, " + doubt));
    }
    return doubts;
  }

  /** The ids of the first few that pass a test, if any does. */
  public static Optional<String> name(List<Attraction> all, Predicate<Attraction> test) {
    List<String> ids = all.stream().filter(test).map(Attraction::id).toList();
    if (ids.isEmpty()) {
      return Optional.empty();
    }
    String first = String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())));
    int others = ids.size() - MOST_NAMED;
    return Optional.of(others > 0 ? first + " and " + others + " more" : first);
  }

  private static List<String> aboutResult(Scenario day) {
    List<String> doubts = new ArrayList<>();
    if (!day.convergence().isSettled()) {
      doubts.add(
          String.format(
              Locale.ROOT,
              "the queues have not settled: they lie %.1f min from those planned for; try more"
                  + " rounds or cohorts",
              day.convergence().last().mismatchMinutes()));
    }
    for (AttractionLoad load : day.loads()) {
      if (load.turnedAway() >= 1) {
        doubts.add(
            String.format(
                Locale.ROOT,
                "%s turns %,.0f guests away: a performance seats a quarter of \"guestsPerHour\"",
                load.id(),
                load.turnedAway()));
      }
    }
    Map<String, List<CohortPlan>> clashing =
        day.cohorts().stream()
            .filter(cohort -> !cohort.plan().feasible())
            .collect(
                Collectors.groupingBy(CohortPlan::group, LinkedHashMap::new, Collectors.toList()));
    clashing.forEach(
        (group, cohorts) ->
            doubts.add(
                String.format(
                    Locale.ROOT,
                    "%,d parties of \"%s\" cannot have all that they require, as in: %s",
                    cohorts.stream().mapToLong(CohortPlan::parties).sum(),
                    group,
                    cohorts.get(0).plan().violations().get(0))));
    return doubts;
  }
}
