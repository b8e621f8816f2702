package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import io.parkplan.engine.edit.Dice;
import io.parkplan.engine.edit.RouteEditor;
import io.parkplan.engine.timefold.model.DayPlan;
import java.util.Iterator;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A move selector for solver files, whose moves are draws of a {@link RouteEditor}. */
public abstract class EditMoves implements MoveIteratorFactory<DayPlan, Move<DayPlan>> {
  private @Nullable VisitIndex index;
  private @Nullable RouteEditor editor;

  /** What reports call these moves. */
  protected abstract String kind();

  /** Makes one change to the route that the editor holds. */
  protected abstract void edit(RouteEditor route, Random random);

  @Override
  public void phaseEnded(ScoreDirector<DayPlan> director) {
    index = null;
    editor = null;
  }

  /** Timefold gives a step up after ten times this many moves that change nothing. */
  @Override
  public long getSize(ScoreDirector<DayPlan> director) {
    long genes = director.getWorkingSolution().visits().size() + 10L;
    return genes * (genes - 1) / 2;
  }

  @Override
  public Iterator<Move<DayPlan>> createOriginalMoveIterator(ScoreDirector<DayPlan> director) {
    throw new UnsupportedOperationException(
        "Parkplan's moves are random; remove the selectionOrder from their selector.");
  }

  @Override
  public Iterator<Move<DayPlan>> createRandomMoveIterator(
      ScoreDirector<DayPlan> director, Random random) {
    DayPlan plan = director.getWorkingSolution();
    if (index == null || editor == null) {
      index = new VisitIndex(plan);
      editor =
          new RouteEditor(
              plan.day(), index.copies(), plan.itinerary().pinned(), new Dice(random.nextLong()));
    }
    VisitIndex visits = index;
    RouteEditor routes = editor;
    return new Iterator<>() {
      private int @Nullable [] current;

      @Override
      public boolean hasNext() {
        return !plan.visits().isEmpty();
      }

      @Override
      public Move<DayPlan> next() {
        current = current == null ? plan.route() : current;
        edit(routes.from(current, current.length), random);
        int[] route = routes.route();
        return visits.moveTo(kind(), route, route.length);
      }
    };
  }
}
