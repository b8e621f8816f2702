package io.parkplan.crowd;

import io.parkplan.model.Plan;
import io.parkplan.model.Window;

/**
 * A plan that some parties of one cohort follow. A cohort's parties belong to one group, share
 * their tastes and arrive close together; they may be spread over several plans.
 *
 * @param cohort the cohort's number, from 1
 * @param group the group's name
 * @param parties how many parties follow the plan
 * @param arrivals when they arrive
 * @param plan for a party in the middle of that window, timed on the forecast queues; its wishes
 *     hold the cohort's tastes
 */
public record CohortPlan(int cohort, String group, int parties, Window arrivals, Plan plan) {
  /** The number of people. */
  public long guests() {
    return (long) parties * plan.party().size();
  }
}
