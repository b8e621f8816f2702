package io.parkplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.BruteForce;
import io.parkplan.testing.PathProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Every engine beside brute force, on tiny parks with paths and passes' first times. */
class PathEnginesTest {
  private static final Planner PLANNER = Planner.create();

  private static RouteScore found(String engine, Problem problem, long effort) {
    List<RouteScore> claims = new ArrayList<>();
    Plan plan =
        PLANNER.plan(
            problem,
            PlanOptions.defaults()
                .withEngine(engine)
                .withBudget(Budget.effort(effort))
                .withListener(progress -> claims.add(progress.score())));
    Day day = Day.of(problem);
    int[] route = plan.route().stream().mapToInt(day::indexOf).toArray();
    RouteScore score = new Evaluator(day).score(route, route.length);
    assertThat(claims.get(claims.size() - 1).fitness())
        .as("what %s claims", engine)
        .isCloseTo(score.fitness(), within(1e-4));
    return score;
  }

  private static boolean isOptimal(RouteScore found, RouteScore best) {
    return found.excess() == 0
        && found.missing() == best.missing()
        && Math.abs(found.fitness() - best.fitness()) < 1e-5;
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void theDefaultEngineAndExactFindTheOptimum(@ForAll @IntRange(max = 1_000_000) int seed) {
    Problem problem = PathProblems.of(seed, 2 + seed % 4);
    RouteScore best = BruteForce.best(problem);
    Assume.that(best.excess() == 0);

    assertThat(found("exact", problem, 10_000_000))
        .matches(score -> isOptimal(score, best), best.toString());
    assertThat(found("timefold", problem, 4000))
        .matches(score -> isOptimal(score, best), best.toString());
  }

  /** Run once for each engine. None can promise the optimum, but none may pass it. */
  @Property
  void theOtherEnginesMostlyDo(@ForAll("others") String engine) {
    int missed = 0;
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = PathProblems.of(seed, 2 + seed % 3);
      RouteScore best = BruteForce.best(problem);
      RouteScore found = found(engine, problem, 3000);
      if (best.excess() == 0 && !isOptimal(found, best)) {
        assertThat(found).isLessThan(best);
        missed++;
      }
    }
    // The weakest, timefold-stock, sticks in a local optimum on a tenth of such parks without
    // paths.
    assertThat(missed).as(engine).isLessThanOrEqualTo(12);
  }

  @Provide
  Arbitrary<String> others() {
    return Arbitraries.of(
        PLANNER.engines().stream()
            .map(Engine::name)
            .filter(name -> !Set.of("timefold", "exact").contains(name))
            .toList());
  }
}
