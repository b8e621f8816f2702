package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.impl.domain.variable.ListElementsChangeEvent;
import ai.timefold.solver.core.impl.domain.variable.descriptor.VariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.listener.SourcedListVariableListener;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.stream.BavetConstraintStreamScoreDirector;
import ai.timefold.solver.core.impl.score.stream.bavet.BavetConstraintSession;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Itinerary;
import io.parkplan.engine.timefold.model.Visit;

/**
 * Has Timefold look at every visit of the route again after each change. It would otherwise look
 * only at those whose own variables changed, and a constraint that reads further along, as in
 * {@code visit.next().next()}, would go stale.
 */
final class RouteRefresh implements SourcedListVariableListener<DayPlan, Itinerary, Visit> {
  private final VariableDescriptor<DayPlan> variable;

  private RouteRefresh(VariableDescriptor<DayPlan> variable) {
    this.variable = variable;
  }

  static void addTo(InnerScoreDirector<DayPlan, ?> director) {
    if (director instanceof BavetConstraintStreamScoreDirector<DayPlan, ?>) {
      director
          .getSupplyManager()
          .demand(
              supplies ->
                  new RouteRefresh(director.getSolutionDescriptor().getListVariableDescriptor()));
    }
  }

  @Override
  public VariableDescriptor<DayPlan> getSourceVariableDescriptor() {
    return variable;
  }

  @Override
  public void afterChange(
      InnerScoreDirector<DayPlan, ?> director, ListElementsChangeEvent<Itinerary> event) {
    BavetConstraintSession<?> session =
        ((BavetConstraintStreamScoreDirector<DayPlan, ?>) director).getSession();
    for (Visit visit : event.entity().visits()) {
      session.update(visit);
    }
  }

  @Override
  public void beforeChange(
      InnerScoreDirector<DayPlan, ?> director, ListElementsChangeEvent<Itinerary> event) {}

  @Override
  public void afterListElementUnassigned(InnerScoreDirector<DayPlan, ?> director, Visit visit) {}
}
