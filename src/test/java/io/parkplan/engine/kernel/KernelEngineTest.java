package io.parkplan.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.BruteForce;
import io.parkplan.testing.MixedProblems;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KernelEngineTest {
  static Search search(Problem problem, long seed, long effort) {
    KernelEngine engine = new KernelEngine();
    Search search =
        new Search(
            Day.of(problem),
            seed,
            Budget.effort(effort),
            Settings.of(engine, Map.of()),
            progress -> {},
            () -> false);
    engine.search(search);
    return search;
  }

  @Test
  void findsTheOptimumOfSmallProblemsThatMixTheRules() {
    for (int seed = 0; seed < 400; seed++) {
      Problem problem = MixedProblems.of(seed, 2 + seed % 4);
      RouteScore best = BruteForce.best(problem);
      RouteScore found = search(problem, seed, 12_000).bestScore();
      assertThat(found.excess())
          .as("excess of problem %d", seed)
          .isCloseTo(best.excess(), within(1e-6));
      assertThat(found.missing()).as("missing of problem %d", seed).isEqualTo(best.missing());
      assertThat(found.fitness())
          .as("fitness of problem %d", seed)
          .isCloseTo(best.fitness(), within(1e-6));
    }
  }

  @Test
  void repeatsForASeedAndSpendsExactlyItsEffort() {
    Problem problem = MixedProblems.of(7, 25);
    Search first = search(problem, 3, 2500);
    assertThat(search(problem, 3, 2500).bestRoute()).isEqualTo(first.bestRoute());
    assertThat(first.evaluations()).isEqualTo(2500);
  }

  @Test
  void endsEarlyOnlyWhereTheBudgetIsACeiling() {
    KernelEngine engine = new KernelEngine();
    Problem problem = BundledParks.load("disneysea-28");
    Search search =
        new Search(
            Day.of(problem),
            0,
            Budget.effort(50_000).atMost(),
            Settings.of(engine, Map.of()),
            progress -> {},
            () -> false);
    engine.search(search);
    assertThat(search.evaluations()).isLessThan(15_000);
    assertThat(search.bestScore().fitness()).isCloseTo(30.6106, within(1e-3));
  }
}
