package io.parkplan.comparison;

import io.parkplan.comparison.experiment.BestKnown;
import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.Experiment;
import io.parkplan.comparison.experiment.Instance;
import io.parkplan.comparison.experiment.RecordJson;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.experiment.RunTrace;
import io.parkplan.comparison.experiment.Variant;
import io.parkplan.comparison.output.Results;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.model.Problem;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.Parks;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Small experiments and made-up runs. */
public final class Examples {
  /** Offers the first {@code seed % 3 + 1} stops, so that each seed's fitness is known. */
  public static final class Prefix implements Engine {
    public final List<Long> seeds = new ArrayList<>();

    @Override
    public String name() {
      return "prefix";
    }

    @Override
    public void search(Search search) {
      seeds.add(search.seed());
      search.count(1);
      // The claimed score is false, and no report may repeat it.
      search.offer(
          new int[] {0, 1, 2}, Math.floorMod(search.seed(), 3) + 1, new RouteScore(0, 0, 999));
    }
  }

  /** Each ride adds 0.2 + 5 = 5.2 to fitness. */
  static final Problem THREE_RIDES =
      Problem.of(
          Parks.park(Parks.ride("a", 5, 1), Parks.ride("b", 5, 1), Parks.ride("c", 5, 1)).build());

  private Examples() {}

  public static Experiment experiment(int runs, long effort, String... variants) {
    return new Experiment(
        "Test",
        List.of(new Instance("three", THREE_RIDES)),
        Stream.of(variants).map(name -> new Variant(name, "prefix", Map.of())).toList(),
        runs,
        0,
        Budget.effort(effort),
        Duration.ZERO);
  }

  public static RunResult run(String engine, long seed, double fitness) {
    return run(engine, seed, new RouteScore(0, 0, fitness));
  }

  /** A run of 100 ms and 1,000 evaluations that found its best after 10 ms for each seed. */
  public static RunResult run(String engine, long seed, RouteScore score) {
    List<RunResult.Improvement> history =
        List.of(
            new RunResult.Improvement(1, 1, 0),
            new RunResult.Improvement(10.0 * (seed + 1), 100, score.fitness()));
    return new RunResult(
        new RunResult.Key("p", engine, seed),
        score,
        false,
        null,
        100,
        1000,
        List.of("a", "b"),
        history,
        RunTrace.NONE);
  }

  public static Results results(String problem, @Nullable BestKnown known, RunResult... runs) {
    Design design =
        new Design(
            problem,
            List.of(
                new Design.ComparedProblem(
                    "p", "", "digest", 2, known, RecordJson.MAPPER.createObjectNode(), List.of())),
            Stream.of(runs)
                .map(run -> run.key().engine())
                .distinct()
                .map(name -> new Design.Competitor(name, name, Map.of(), "100 ms", "a test's"))
                .toList(),
            Stream.of(runs).map(run -> run.key().seed()).distinct().toList());
    return new Results(design, List.of(), List.of(runs));
  }
}
