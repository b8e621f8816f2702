package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import io.parkplan.model.Internal;
import io.parkplan.model.Party;
import io.parkplan.schedule.Day;
import java.util.ArrayList;
import java.util.List;

/** The planning entity: the visits that the party makes, in order. */
@PlanningEntity
public class Itinerary {
  @PlanningId private int id;
  private Day day;

  /** By item, for counting repeats. All zero between two counts. */
  private int[] visitCounts;

  @PlanningListVariable(allowsUnassignedValues = true)
  private List<Visit> visits = new ArrayList<>();

  @PlanningPinToIndex private int pinned;

  /** For frameworks that build classes by reflection. */
  @Internal
  @SuppressWarnings("NullAway.Init")
  public Itinerary() {}

  Itinerary(Day day, List<Visit> route, int pinned) {
    this.day = day;
    this.pinned = pinned;
    visitCounts = new int[day.itemCount()];
    for (Visit visit : route) {
      visit.follow(this, visits.isEmpty() ? null : visits.get(visits.size() - 1));
      visits.add(visit);
    }
  }

  /** The list variable itself. Constraints must not change it. */
  public List<Visit> visits() {
    return visits;
  }

  /** How many visits at its start the solver must leave as they are. */
  public int pinned() {
    return pinned;
  }

  /** Who follows it. */
  public Party party() {
    return day.problem().party();
  }

  Day day() {
    return day;
  }

  RouteTotals totals() {
    return new RouteTotals(this, visitCounts);
  }

  @Override
  public String toString() {
    return "Itinerary " + id;
  }
}
