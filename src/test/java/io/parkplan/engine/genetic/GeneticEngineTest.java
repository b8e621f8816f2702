package io.parkplan.engine.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.BruteForce;
import io.parkplan.testing.MixedProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneticEngineTest {
  private static final Day DAY = Day.of(MixedProblems.of(5, 25));

  static List<Engine> engines() {
    return List.of(GeneticEngine.pga(), GeneticEngine.apga());
  }

  @ParameterizedTest
  @MethodSource("engines")
  void runsThePapersGenerationsWithoutABudget(Engine engine) {
    // 200 to start with, then three children for each of 50 groups in 200 generations.
    assertThat(run(engine, DAY, engine.defaultBudget(), Map.of()).evaluations())
        .isEqualTo(200 + 200 * 150);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aBudgetReplacesTheGenerationsUnlessTheyAreSet(Engine engine) {
    Budget budget = Budget.effort(2000);
    assertThat(run(engine, DAY, budget, Map.of("population", "8")).evaluations()).isEqualTo(2000);
    assertThat(
            run(engine, DAY, budget, Map.of("population", "8", "generations", "3")).evaluations())
        .isEqualTo(8 + 3 * 6);
    assertThat(run(engine, DAY, Budget.effort(1), Map.of()).evaluations()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void endsEvenIfNoOperatorEverActs(Engine engine) {
    Map<String, String> idle =
        Map.of(
            "population", "4",
            "permutation-probability", "0",
            "shift-probability", "0",
            "inversion-probability", "0");
    assertThat(run(engine, DAY, Budget.effort(50), idle).evaluations()).isEqualTo(50);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void repeatsExactlyBesideOtherRuns(Engine engine) {
    List<String> alone = history(engine, 7);
    List<CompletableFuture<List<String>>> runs =
        LongStream.of(7, 8, 7, 9)
            .mapToObj(
                seed ->
                    CompletableFuture.supplyAsync(
                        () -> history(engine, seed), task -> new Thread(task).start()))
            .toList();
    assertThat(runs.get(0).join()).isEqualTo(alone);
    assertThat(runs.get(2).join()).isEqualTo(alone);
    assertThat(runs.get(1).join()).isNotEqualTo(alone);
    assertThat(runs.get(3).join()).isNotEqualTo(alone);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void findsTheOptimumOfTinyProblemsThatMixTheRules(Engine engine) {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = MixedProblems.of(seed, 1 + seed % 4);
      RouteScore found = run(engine, Day.of(problem), Budget.effort(2000), Map.of()).bestScore();
      RouteScore best = BruteForce.best(problem);
      assertThat(found.missing()).as("seed %d", seed).isEqualTo(best.missing());
      assertThat(found.fitness()).as("seed %d", seed).isCloseTo(best.fitness(), within(1e-9));
    }
  }

  @Test
  void returnsTheBestEverSeenOfASmallPopulation() {
    List<RouteScore> seen = new ArrayList<>();
    Engine engine = GeneticEngine.apga();
    Settings settings =
        Settings.of(
            engine, Map.of("population", "10", "generations", "300", "reference", "parent"));
    Search search =
        new Search(DAY, 1, Budget.UNLIMITED, settings, step -> seen.add(step.score()), () -> false);
    engine.search(search);
    int[] route = search.bestRoute();
    assertThat(new Evaluator(DAY).score(route, route.length)).isEqualTo(Collections.max(seen));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void stopsWhenCancelled(Engine engine) {
    Search search =
        new Search(DAY, 0, Budget.UNLIMITED, Settings.of(engine, Map.of()), step -> {}, () -> true);
    engine.search(search);
    assertThat(search.evaluations()).isEqualTo(1);
  }

  private static Search run(Engine engine, Day day, Budget budget, Map<String, String> values) {
    Search search =
        new Search(day, 0, budget, Settings.of(engine, values), step -> {}, () -> false);
    engine.search(search);
    return search;
  }

  private static List<String> history(Engine engine, long seed) {
    List<String> history = new ArrayList<>();
    engine.search(
        new Search(
            DAY,
            seed,
            Budget.effort(3000),
            Settings.of(engine, Map.of()),
            step -> history.add(step.evaluations() + " " + step.route()),
            () -> false));
    return history;
  }
}
