package io.parkplan.web.plan;

import io.parkplan.guest.request.RequestedDay;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.Plan;
import io.parkplan.web.http.Downloads;
import io.parkplan.web.result.SavedResults;
import io.parkplan.web.store.Result;
import java.util.Map;

/** Plans as the service answers and stores them. */
final class PlanResults {
  private PlanResults() {}

  static String toJson(RequestedDay day, Plan plan) {
    return PlanFiles.toJson(day.annotate(plan));
  }

  /** The plan, with the problem and the request to store beside it if it is to be saved. */
  static Result toResult(PlanRequest request, Plan plan, boolean saved) {
    RequestedDay day = request.day();
    Map<String, String> files =
        saved
            ? Map.of(
                SavedResults.PROBLEM,
                ProblemFiles.toJson(day.problem()),
                SavedResults.REQUEST,
                request.toJson())
            : Map.of();
    return new Result(toJson(day, plan), Downloads.encode(files), SavedResults.PLAN_FILES);
  }
}
