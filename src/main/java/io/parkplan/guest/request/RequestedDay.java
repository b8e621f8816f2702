package io.parkplan.guest.request;

import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.util.List;

/**
 * A problem as a {@link DayRequest} has changed it.
 *
 * @param problem what is to be planned
 * @param conditions how its park differs from the file's
 * @param warnings doubts about the request
 */
public record RequestedDay(Problem problem, Plan.Conditions conditions, List<String> warnings) {
  /** The plan, with the warnings and what it takes to plan again from it. */
  public Plan annotate(Plan plan) {
    return plan.withConditions(conditions).withWarnings(warnings);
  }
}
