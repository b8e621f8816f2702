package io.parkplan.engine.kernel;

import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.model.Internal;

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
    new Kernel(search, new EvaluatorReferee(search.day()), () -> false).run(start, 1);
  }
}
