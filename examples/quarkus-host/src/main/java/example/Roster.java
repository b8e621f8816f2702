package example;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import java.util.List;

/** The host's own Timefold model. */
@PlanningSolution
public class Roster {
  @ValueRangeProvider private List<Employee> employees;
  @PlanningEntityCollectionProperty private List<Shift> shifts;
  @PlanningScore private SimpleScore score;

  public Roster() {}

  Roster(List<Employee> employees, List<Shift> shifts) {
    this.employees = employees;
    this.shifts = shifts;
  }

  public List<Employee> getEmployees() {
    return employees;
  }

  public List<Shift> getShifts() {
    return shifts;
  }

  public SimpleScore getScore() {
    return score;
  }

  public void setScore(SimpleScore score) {
    this.score = score;
  }
}
