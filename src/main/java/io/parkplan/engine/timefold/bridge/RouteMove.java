package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Itinerary;
import io.parkplan.engine.timefold.model.Visit;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Replaces one stretch of the itinerary with another. It holds for the step that it was made in.
 */
final class RouteMove extends AbstractMove<DayPlan> {
  private final String kind;
  private final Itinerary itinerary;
  private final int from;
  private final int to;
  private final List<Visit> stretch;
  private final List<Visit> coming;
  private final List<Visit> leaving;

  /** Of the new {@code stretch}, some are {@code coming} onto the route. */
  RouteMove(
      String kind,
      Itinerary itinerary,
      int from,
      int to,
      List<Visit> stretch,
      List<Visit> coming,
      List<Visit> leaving) {
    this.kind = kind;
    this.itinerary = itinerary;
    this.from = from;
    this.to = to;
    this.stretch = stretch;
    this.coming = coming;
    this.leaving = leaving;
  }

  boolean changesAnything() {
    return from < to || !stretch.isEmpty();
  }

  @Override
  public boolean isMoveDoable(ScoreDirector<DayPlan> director) {
    return changesAnything();
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<DayPlan> scoreDirector) {
    VariableDescriptorAwareScoreDirector<DayPlan> director =
        (VariableDescriptorAwareScoreDirector<DayPlan>) scoreDirector;
    ListVariableDescriptor<DayPlan> variable =
        director.getSolutionDescriptor().getListVariableDescriptor();
    for (Visit visit : leaving) {
      director.beforeListVariableElementUnassigned(variable, visit);
    }
    for (Visit visit : coming) {
      director.beforeListVariableElementAssigned(variable, visit);
    }
    director.beforeListVariableChanged(variable, itinerary, from, to);
    itinerary.visits().subList(from, to).clear();
    itinerary.visits().addAll(from, stretch);
    director.afterListVariableChanged(variable, itinerary, from, from + stretch.size());
    for (Visit visit : coming) {
      director.afterListVariableElementAssigned(variable, visit);
    }
    for (Visit visit : leaving) {
      director.afterListVariableElementUnassigned(variable, visit);
    }
  }

  @Override
  public Collection<Itinerary> getPlanningEntities() {
    return List.of(itinerary);
  }

  /** For tabu search: the visits that come and go, or else the ends of what is reordered. */
  @Override
  public Collection<Visit> getPlanningValues() {
    Set<Visit> values = new LinkedHashSet<>(coming);
    values.addAll(leaving);
    if (values.isEmpty() && !stretch.isEmpty()) {
      values.add(stretch.get(0));
      values.add(stretch.get(stretch.size() - 1));
    }
    return values;
  }

  @Override
  public String getSimpleMoveTypeDescription() {
    return kind;
  }

  @Override
  public String toString() {
    return kind + " of stops " + from + " to " + to + " into " + stretch;
  }
}
