package io.parkplan.engine.kernel;

import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.model.Internal;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;

/** The kernel without Timefold, for callers that plan thousands of days or need a first route. */
@Internal
public final class KernelEngine implements Engine {
  @Override
  public String name() {
    return "kernel";
  }

  @Override
  public void search(Search search) {
    improve(search, new int[0]);
  }

  /** Searches from a given route, which may break rules. The budget must have a limit. */
  public static void improve(Search search, int[] start) {
    Evaluator evaluator = new Evaluator(search.day());
    Referee referee =
        new Referee() {
          @Override
          public RouteScore score(int[] route, int length) {
            return evaluator.score(route, length);
          }

          @Override
          public boolean hasOwnRules() {
            return false;
          }
        };
    new Kernel(search, referee, () -> false).run(start, 1);
  }
}
