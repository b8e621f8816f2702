package example;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** A post at a ride for one day, which needs an employee. */
@PlanningEntity
public class Shift {
  @PlanningId private String ride;
  @PlanningVariable private String employee;

  public Shift() {}

  Shift(String ride) {
    this.ride = ride;
  }

  public String getRide() {
    return ride;
  }

  public String getEmployee() {
    return employee;
  }

  public void setEmployee(String employee) {
    this.employee = employee;
  }
}
