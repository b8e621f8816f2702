package io.parkplan.engine.timefold.move;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Itinerary;
import io.parkplan.engine.timefold.model.Visit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Replaces the itinerary with another, and tells Timefold only of the stretch that differs. */
final class RouteMove extends AbstractMove<DayPlan> {
  private static final String VARIABLE = "visits";

  private final String kind;
  private final List<Visit> route;

  RouteMove(String kind, List<Visit> route) {
    this.kind = kind;
    this.route = route;
  }

  @Override
  public boolean isMoveDoable(ScoreDirector<DayPlan> director) {
    return !director.getWorkingSolution().itinerary().visits().equals(route);
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<DayPlan> director) {
    apply(director, route);
  }

  static void apply(ScoreDirector<DayPlan> director, List<Visit> route) {
    Itinerary itinerary = director.getWorkingSolution().itinerary();
    List<Visit> visits = itinerary.visits();
    int from = 0;
    int oldEnd = visits.size();
    int newEnd = route.size();
    while (from < oldEnd && from < newEnd && visits.get(from).equals(route.get(from))) {
      from++;
    }
    while (from < oldEnd && from < newEnd && visits.get(oldEnd - 1).equals(route.get(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    List<Visit> stretch = route.subList(from, newEnd);
    Set<Visit> staying = new HashSet<>(stretch);
    List<Visit> leaving = new ArrayList<>(visits.subList(from, oldEnd));
    leaving.removeIf(staying::contains);
    List<Visit> coming = new ArrayList<>(stretch);
    coming.removeIf(Visit::isAssigned);
    leaving.forEach(
        each -> director.beforeListVariableElementUnassigned(itinerary, VARIABLE, each));
    coming.forEach(each -> director.beforeListVariableElementAssigned(itinerary, VARIABLE, each));
    director.beforeListVariableChanged(itinerary, VARIABLE, from, oldEnd);
    visits.subList(from, oldEnd).clear();
    visits.addAll(from, stretch);
    director.afterListVariableChanged(itinerary, VARIABLE, from, newEnd);
    coming.forEach(each -> director.afterListVariableElementAssigned(itinerary, VARIABLE, each));
    leaving.forEach(each -> director.afterListVariableElementUnassigned(itinerary, VARIABLE, each));
  }

  @Override
  public String getSimpleMoveTypeDescription() {
    return kind;
  }

  @Override
  public String toString() {
    return kind + " to " + route;
  }
}
