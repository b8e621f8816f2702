package io.parkplan.engine.exact;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Search;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.BruteForce;
import io.parkplan.testing.Parks;
import org.junit.jupiter.api.Test;

class ExactEngineTest {
  private static final PlanOptions EXACT = PlanOptions.defaults().withEngine("exact");

  /** Set {@code -Dparkplan.exact.seeds} for a longer check. */
  private static final int SEEDS = Integer.getInteger("parkplan.exact.seeds", 5000);

  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Runs.problem(seed, 1 + seed / 2 % 6);
      RouteScore best = BruteForce.best(problem);
      Search search = Runs.run(Runs.UNAIDED, problem, Budget.UNLIMITED);
      assertThat(search.isProvenOptimal()).as("seed %d", seed).isEqualTo(best.excess() == 0);
      if (best.excess() == 0) {
        assertSameScore(search.bestScore(), best, seed);
      }
    }
  }

  @Test
  void aRunThatIsCutShortBoundsTheOptimumAndClaimsNoMore() {
    int open = 0;
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Problem problem = Runs.problem(seed, 5);
      RouteScore best = BruteForce.best(problem);
      for (long effort = 1; effort < 10_000 && best.excess() == 0; effort *= 5) {
        Search search = Runs.run(Runs.UNAIDED, problem, Budget.effort(effort));
        assertThat(search.upperBound()).as("seed %d", seed).isGreaterThan(best.fitness() - 1e-8);
        if (search.isProvenOptimal()) {
          assertSameScore(search.bestScore(), best, seed);
        } else {
          open++;
        }
      }
    }
    assertThat(open).isGreaterThan(SEEDS / 10);
  }

  @Test
  void forgettingStatesCostsNoResult() {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Problem problem = Runs.problem(seed, 5);
      Search search = Runs.search(Day.of(problem), Budget.UNLIMITED);
      new ExactRun(search, new Runs.NoHeuristic(), 1000).run();
      RouteScore best = BruteForce.best(problem);
      if (best.excess() == 0) {
        assertThat(search.isProvenOptimal()).as("seed %d", seed).isTrue();
        assertSameScore(search.bestScore(), best, seed);
      }
    }
  }

  @Test
  void takesTheOneGreatRideOverThreeGoodOnes() {
    Park park =
        park(ride("a", 20, 3), ride("b", 20, 3), ride("c", 20, 3), ride("big", 60, 10)).build();
    Plan plan =
        Planner.create().plan(Problem.of(park, Party.builder().leave(at("10:00")).build()), EXACT);
    assertThat(plan.route()).isEqualTo(Parks.route("big"));
    assertThat(plan.provenOptimal()).isTrue();
    assertThat(plan.upperBound()).isEqualTo(plan.fitness());
  }

  @Test
  void anEffortBudgetRepeatsAndLeavesAGap() {
    PlanOptions options = EXACT.withBudget(Budget.effort(4000));
    Problem problem = RandomParks.generate(30, 1);
    Plan plan = Planner.create().plan(problem, options);
    Plan again = Planner.create().plan(problem, options);
    assertThat(plan.provenOptimal()).isFalse();
    assertThat(plan.upperBound()).isGreaterThan(plan.fitness()).isEqualTo(again.upperBound());
    assertThat(plan.route()).isNotEmpty().isEqualTo(again.route());
  }

  @Test
  void aCancelledRunStillHasABound() {
    Plan plan =
        Planner.create().plan(RandomParks.generate(30, 1), EXACT.withCancellation(() -> true));
    assertThat(plan.provenOptimal()).isFalse();
    assertThat(plan.upperBound()).isGreaterThan(plan.fitness());
  }

  private static void assertSameScore(RouteScore found, RouteScore best, int seed) {
    assertThat(found.excess()).as("seed %d", seed).isZero();
    assertThat(found.missing()).as("seed %d", seed).isEqualTo(best.missing());
    assertThat(found.fitness()).as("seed %d", seed).isCloseTo(best.fitness(), within(1e-8));
  }
}
