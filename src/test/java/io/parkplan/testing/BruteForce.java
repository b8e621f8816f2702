package io.parkplan.testing;

import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.schedule.Timing;

/** The best score of a small problem, found by trying every route. */
public final class BruteForce {
  private BruteForce() {}

  public static RouteScore best(Problem problem) {
    Day day = Day.of(problem);
    return best(day, new Evaluator(day));
  }

  private static RouteScore best(Day day, Evaluator walk) {
    RouteScore best = walk.score();
    for (int stop = 0; stop < day.stopCount(); stop++) {
      if (walk.visit(stop) == 0 && walk.departure() <= day.timing().leave() + Timing.TOLERANCE) {
        RouteScore below = best(day, walk);
        best = below.compareTo(best) > 0 ? below : best;
      }
      walk.undo();
    }
    return best;
  }
}
