package io.parkplan.comparison.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.Planner;
import io.parkplan.comparison.Examples;
import io.parkplan.comparison.experiment.Experiment;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.experiment.Shard;
import io.parkplan.comparison.output.Results;
import java.time.Duration;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RunnerTest {
  private final Examples.Prefix engine = new Examples.Prefix();
  private final Planner planner = Planner.create().withEngine(engine);

  @Test
  void scoresEachRouteAfresh() {
    Results results =
        new Runner(planner, Examples.experiment(3, 1, "x")).run(each -> {}, () -> false);

    assertThat(results.runs().stream().mapToDouble(RunResult::fitness).toArray())
        .containsExactly(new double[] {5.2, 10.4, 15.6}, within(1e-9));
    assertThat(results.runs()).allMatch(run -> run.best().fitness() == run.fitness());
  }

  @Test
  void variantsTakeTurnsAtGoingFirst() {
    Runner runner = new Runner(planner, Examples.experiment(3, 1, "x", "y", "z"));

    assertThat(runner.schedule(Shard.WHOLE).stream().map(key -> key.engine() + key.seed()))
        .containsExactly("x0", "y0", "z0", "y1", "z1", "x1", "z2", "x2", "y2");
  }

  @Property(tries = 30, seed = "1")
  void shardsShareOutEveryRunOnce(
      @ForAll @IntRange(min = 1, max = 9) int runs,
      @ForAll @IntRange(min = 1, max = 12) int shards) {
    Runner runner = new Runner(planner, Examples.experiment(runs, 1, "x", "y"));

    assertThat(
            IntStream.rangeClosed(1, shards)
                .boxed()
                .flatMap(k -> runner.schedule(new Shard(k, shards)).stream()))
        .containsExactlyInAnyOrderElementsOf(runner.design().keys().toList());
  }

  @Test
  void dropsARunThatWasCutShort() {
    Runner runner = new Runner(planner, Examples.experiment(5, 1, "x"));

    Results results = runner.run(each -> {}, () -> engine.seeds.size() == 3);

    assertThat(results.runs()).hasSize(2);
    assertThat(results.progress()).isEqualTo(0.4);
  }

  @Test
  void warmsUpOnOtherSeedsWithoutRecordingThem() {
    Experiment cold = Examples.experiment(1, 1, "x");
    Experiment warm =
        new Experiment("", cold.problems(), cold.engines(), 1, 0, null, Duration.ofMillis(4));

    assertThat(new Runner(planner, warm).run(each -> {}, () -> false).runs()).hasSize(1);
    assertThat(engine.seeds).startsWith(-1L).endsWith(0L);
  }
}
