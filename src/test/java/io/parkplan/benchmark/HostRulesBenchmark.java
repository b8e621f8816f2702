package io.parkplan.benchmark;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Problem;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.SampleRule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * How well the engines search by a host's rules: each {@link SampleRule} as hard, medium and soft.
 *
 * <p>Arguments: {@code tiny}, {@code large} or {@code cost}; then optionally the engines, with
 * commas between, and the first park's seed.
 */
public final class HostRulesBenchmark {
  private static final int SEEDS = 3;

  private HostRulesBenchmark() {}

  public static void main(String[] args) {
    List<String> engines =
        List.of((args.length > 1 ? args[1] : "timefold,timefold-native").split(","));
    int first = args.length > 2 ? Integer.parseInt(args[2]) : 100;
    switch (args.length == 0 ? "" : args[0]) {
      case "tiny" -> quality(engines, List.of(8, 8, 8, 8), first, Duration.ofMillis(200));
      case "large" -> quality(engines, List.of(30, 60), first, Duration.ofSeconds(1));
      case "cost" -> engines.forEach(HostRulesBenchmark::cost);
      default -> {
        System.err.println(
            "Usage: ./benchmark host-rules tiny|large|cost [ENGINE,ENGINE [FIRST_SEED]]");
        System.exit(2);
      }
    }
  }

  /** The best known on a large park is the best of all runs, and of a longer one of each engine. */
  private static void quality(List<String> engines, List<Integer> sizes, int first, Duration time) {
    Map<String, DoubleSummaryStatistics> gaps = new TreeMap<>();
    Map<String, Integer> hits = new TreeMap<>();
    int park = first;
    for (SampleRule rule : SampleRule.values()) {
      for (HardMediumSoftLongScore weight : SampleRule.WEIGHTS) {
        Planner planner =
            Planner.create()
                .withConstraints(rule.weighing(weight))
                .withFacts(List.of(SampleRule.shift()));
        park++;
        for (int size : sizes) {
          Problem problem = SampleRule.problem(size, park++);
          BiFunction<String, PlanOptions, RouteScore> run =
              (engine, options) ->
                  rule.score(
                      problem, planner.plan(problem, options.withEngine(engine)).route(), weight);
          List<RouteScore> known = new ArrayList<>();
          if (size < 10) {
            known.add(rule.bruteForce(problem, weight));
          } else {
            engines.forEach(
                engine -> known.add(run.apply(engine, options(-1, time.multipliedBy(2)))));
          }
          Map<String, List<RouteScore>> found = new TreeMap<>();
          engines.forEach(
              engine ->
                  found.put(
                      engine,
                      IntStream.range(0, SEEDS)
                          .mapToObj(seed -> run.apply(engine, options(seed, time)))
                          .toList()));
          found.values().forEach(known::addAll);
          found.forEach(
              (engine, scores) ->
                  scores.forEach(
                      score -> {
                        double gap = SampleRule.gapPercent(score, Collections.max(known));
                        gaps.computeIfAbsent(engine, name -> new DoubleSummaryStatistics())
                            .accept(gap);
                        hits.merge(engine, gap < 1e-4 ? 1 : 0, Integer::sum);
                        if (gap > (size < 10 ? 1e-4 : 2)) {
                          System.out.printf(
                              Locale.ROOT,
                              "%s, %s, %d rides: %s is %.2f%% short%n",
                              rule,
                              weight.toShortString(),
                              size,
                              engine,
                              gap);
                        }
                      }));
        }
      }
    }
    gaps.forEach(
        (engine, gap) ->
            System.out.printf(
                Locale.ROOT,
                "%-16s %d of %d runs at the best; mean gap %.3f%%, worst %.2f%%%n",
                engine,
                hits.get(engine),
                gap.getCount(),
                gap.getAverage(),
                gap.getMax()));
  }

  private static PlanOptions options(long seed, Duration time) {
    return PlanOptions.defaults().withSeed(seed).withBudget(Budget.time(time));
  }

  /** The time for one effort, with a constraint that never matches over the time without. */
  private static void cost(String engine) {
    List<Planner> planners =
        List.of(
            Planner.create(),
            Planner.create()
                .withConstraints(
                    SampleRule.NO_WET_NEIGHBOURS.weighing(HardMediumSoftLongScore.ONE_HARD)));
    for (String park : List.of("disneysea-28", "random-60", "tokyo-disneysea")) {
      Problem bundled = BundledParks.load(park);
      Problem problem =
          bundled.withPark(
              bundled.park().toBuilder()
                  .attractions(
                      bundled.park().attractions().stream()
                          .map(each -> each.toBuilder().tags(List.of()).build())
                          .toList())
                  .build());
      double[] millis = new double[2];
      for (int round = -2; round < 5; round++) {
        for (int ruled = 0; ruled < 2; ruled++) {
          PlanOptions options =
              PlanOptions.defaults()
                  .withEngine(engine)
                  .withSeed(round)
                  .withBudget(Budget.effort(30_000));
          long spent = planners.get(ruled).plan(problem, options).run().millis();
          millis[ruled] += round < 0 ? 0 : spent;
        }
      }
      System.out.printf(
          Locale.ROOT,
          "%-16s %-16s takes %.2f times as long%n",
          engine,
          park,
          millis[1] / millis[0]);
    }
  }
}
