package io.parkplan.engine.timefold.move;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.engine.kernel.Kernel;
import io.parkplan.engine.kernel.KernelEngine;
import io.parkplan.engine.kernel.Referee;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.schedule.Day;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * The custom phase of the default engine. The kernel proposes routes, and none becomes the best
 * unless Timefold's score says that it is.
 */
public final class KernelPhase implements PhaseCommand<DayPlan> {
  private double share = 1;
  private double seconds = 1;

  /** Sets the custom property {@code share}: how much of the budget to use before later phases. */
  public void setShare(double share) {
    if (!(share > 0 && share <= 1)) {
      throw new IllegalArgumentException("share is " + share + "; give more than 0, at most 1");
    }
    this.share = share;
  }

  /** Sets {@code seconds}: the budget where Parkplan gives none, as in Timefold's Benchmarker. */
  public void setSeconds(double seconds) {
    this.seconds = seconds;
  }

  @Override
  public void changeWorkingSolution(ScoreDirector<DayPlan> director, BooleanSupplier terminated) {
    DayPlan plan = director.getWorkingSolution();
    Search search = plan.search().orElseGet(() -> ownSearch(plan.day(), terminated));
    Referee referee = new ScoreReferee((InnerScoreDirector<DayPlan, ?>) director);
    new Kernel(search, referee, terminated).run(plan.route(), share);
    int[] best = search.bestRoute();
    referee.score(best, best.length);
  }

  private Search ownSearch(Day day, BooleanSupplier terminated) {
    Budget budget = Budget.time(Duration.ofNanos((long) (seconds * 1e9)));
    return new Search(
        day, 0, budget, Settings.of(new KernelEngine(), Map.of()), progress -> {}, terminated);
  }
}
