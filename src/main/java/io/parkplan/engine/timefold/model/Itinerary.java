package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.parkplan.model.Internal;
import io.parkplan.schedule.Day;
import java.util.ArrayList;
import java.util.List;

/** The planning entity: the visits that the party makes, in order. */
@PlanningEntity
public class Itinerary {
  @PlanningId private int id;
  private Day day;

  @PlanningListVariable(allowsUnassignedValues = true)
  private List<Visit> visits = new ArrayList<>();

  /** For Timefold's cloner, which fills the fields. */
  @Internal
  @SuppressWarnings("NullAway.Init")
  public Itinerary() {}

  Itinerary(Day day) {
    this.day = day;
  }

  /** The list variable itself. Constraints must not change it. */
  public List<Visit> visits() {
    return visits;
  }

  Day day() {
    return day;
  }

  /** The walk from start to exit, which is all that is left of a day without visits. */
  double directWalkMinutes() {
    return exitWalkMinutes(day, day.timing().startSpot(), day.timing().arrive());
  }

  static double exitWalkMinutes(Day day, int spot, double time) {
    return day.timing().exit(spot, time) - time;
  }

  @Override
  public String toString() {
    return "Itinerary " + id;
  }
}
