package io.parkplan.engine.timefold.move;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import io.parkplan.engine.paper.Operator;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Selects moves that apply one of the paper's operators.
 *
 * <p>The operator acts on a chromosome: the route, then a gene for going home, then a random sample
 * of the visits left out. What ends up before that gene is the new route. So, as in the paper, the
 * same operator reorders the day and brings attractions in and out.
 */
public final class OperatorMoves implements MoveIteratorFactory<DayPlan, Move<DayPlan>> {
  private static final int LEAST_SAMPLE = 3;

  private Operator operator = Operator.PERMUTATION;
  private int mostPoints = 1;

  /** Sets the custom property {@code operator}: permutation, shift or inversion. */
  public void setOperator(String name) {
    operator = Operator.valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Sets {@code mostPoints}: 1 for the single-point form, more for the multi-point form. */
  public void setMostPoints(int mostPoints) {
    if (mostPoints < 1) {
      throw new IllegalArgumentException("mostPoints is " + mostPoints + "; give 1 or more");
    }
    this.mostPoints = mostPoints;
  }

  @Override
  public long getSize(ScoreDirector<DayPlan> director) {
    long genes = director.getWorkingSolution().visits().size() + 1L;
    return genes * (genes - 1) / 2;
  }

  @Override
  public Iterator<Move<DayPlan>> createOriginalMoveIterator(ScoreDirector<DayPlan> director) {
    throw new UnsupportedOperationException(
        "The paper's operators are random; remove the selectionOrder from their selector.");
  }

  @Override
  public Iterator<Move<DayPlan>> createRandomMoveIterator(
      ScoreDirector<DayPlan> director, Random random) {
    DayPlan plan = director.getWorkingSolution();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return !plan.visits().isEmpty();
      }

      @Override
      public Move<DayPlan> next() {
        return draw(plan, random);
      }
    };
  }

  private RouteMove draw(DayPlan plan, Random random) {
    List<Visit> chromosome = new ArrayList<>(plan.itinerary().visits());
    int home = chromosome.size();
    for (int draws = LEAST_SAMPLE + home / 2; draws > 0; draws--) {
      Visit visit = plan.visits().get(random.nextInt(plan.visits().size()));
      if (!visit.isAssigned() && chromosome.lastIndexOf(visit) < 0) {
        chromosome.add(visit);
      }
    }
    int[] genes = new int[chromosome.size() + 1];
    Arrays.setAll(genes, gene -> gene);
    if (mostPoints == 1) {
      operator.singlePoint(genes, random);
    } else {
      operator.multiPoint(genes, mostPoints, random);
    }
    List<Visit> route = new ArrayList<>();
    for (int i = 0; genes[i] != home; i++) {
      route.add(chromosome.get(genes[i] < home ? genes[i] : genes[i] - 1));
    }
    return new RouteMove(operator.name(), route);
  }
}
