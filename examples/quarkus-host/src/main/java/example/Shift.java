package example;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import io.parkplan.crowd.shifts.OpenShift;

/** One of Parkplan's shifts, which needs an employee. */
@PlanningEntity
public class Shift {
  @PlanningId private String id;
  private OpenShift open;
  @PlanningVariable private Employee employee;

  public Shift() {}

  Shift(OpenShift open) {
    this.open = open;
    id = open.id();
  }

  public String getId() {
    return id;
  }

  public OpenShift getOpen() {
    return open;
  }

  public Employee getEmployee() {
    return employee;
  }

  public void setEmployee(Employee employee) {
    this.employee = employee;
  }
}
