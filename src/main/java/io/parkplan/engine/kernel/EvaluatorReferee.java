package io.parkplan.engine.kernel;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;

/** The referee where there are no rules but the built-in ones. */
final class EvaluatorReferee implements Referee {
  private final Evaluator evaluator;

  EvaluatorReferee(Day day) {
    evaluator = new Evaluator(day);
  }

  @Override
  public RouteScore score(int[] route, int length) {
    return evaluator.score(route, length);
  }

  @Override
  public boolean hasOwnRules() {
    return false;
  }

  @Override
  public boolean hasDisagreed() {
    return false;
  }
}
