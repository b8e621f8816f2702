package io.parkplan.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.BruteForce;
import io.parkplan.testing.MixedProblems;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExactEngineTest {
  /** With no heuristic to find the optimum first, a wrong cut shows as a wrong answer. */
  private static final Engine UNAIDED = new ExactEngine(NoHeuristic::new);

  private static final class NoHeuristic implements Engine {
    @Override
    public String name() {
      return "none";
    }

    @Override
    public void search(Search search) {
      search.count(1);
    }
  }

  @Test
  void agreesWithBruteForceOnProblemsThatMixTheRules() {
    for (int seed = 0; seed < 3000; seed++) {
      assertProves(MixedProblems.of(seed, 1 + seed % 7), seed);
    }
  }

  private static void assertProves(Problem problem, int seed) {
    RouteScore best = BruteForce.best(problem);
    Search search = run(UNAIDED, problem, Budget.UNLIMITED, Map.of());
    assertThat(search.isProvenOptimal()).as("seed %d", seed).isEqualTo(best.excess() == 0);
    if (best.excess() == 0) {
      assertThat(search.bestScore().excess()).as("seed %d", seed).isZero();
      assertThat(search.bestScore().missing()).as("seed %d", seed).isEqualTo(best.missing());
      assertThat(search.bestScore().fitness())
          .as("seed %d", seed)
          .isCloseTo(best.fitness(), within(1e-8));
    }
  }

  private static Search run(
      Engine engine, Problem problem, Budget budget, Map<String, String> values) {
    Search search =
        new Search(
            Day.of(problem), 0, budget, Settings.of(engine, values), step -> {}, () -> false);
    engine.search(search);
    return search;
  }
}
