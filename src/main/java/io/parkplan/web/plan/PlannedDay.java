package io.parkplan.web.plan;

import io.parkplan.guest.ParkChanges;
import io.parkplan.guest.Preset;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.web.http.Downloads;
import io.parkplan.web.http.Query;
import io.parkplan.web.result.SavedResults;
import io.parkplan.web.store.Result;
import java.util.List;
import java.util.Map;

/**
 * A problem as a request's query has changed it.
 *
 * @param conditions the changes, which the plan records so that the command line can re-plan it
 */
record PlannedDay(Problem problem, Plan.Conditions conditions) {
  /** Applies {@code preset}, {@code closed} and {@code crowd}. */
  static PlannedDay of(Problem given, Query query) {
    Lookup lookup = Lookup.of(given);
    List<String> closed =
        query.list("closed").stream()
            .flatMap(text -> lookup.attractions(text, "closed").stream())
            .distinct()
            .toList();
    Problem problem =
        query.text("preset").map(name -> Preset.named(name).apply(given)).orElse(given);
    Plan.Conditions conditions =
        new Plan.Conditions(problem.objective(), query.number("crowd").orElse(1.0), closed);
    return new PlannedDay(ParkChanges.apply(problem, conditions), conditions);
  }

  String title() {
    return problem.park().name();
  }

  String toJson(Plan plan) {
    return PlanFiles.toJson(plan.withConditions(conditions).withWarnings(problem.warnings()));
  }

  /** The plan, with the problem to store beside it if it is to be saved. */
  Result toResult(Plan plan, boolean saved) {
    Map<String, String> files =
        saved ? Map.of(SavedResults.PROBLEM, ProblemFiles.toJson(problem)) : Map.of();
    return new Result(toJson(plan), Downloads.encode(files), SavedResults.PLAN_FILES);
  }
}
