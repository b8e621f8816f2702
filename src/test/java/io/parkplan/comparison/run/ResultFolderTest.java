package io.parkplan.comparison.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.Planner;
import io.parkplan.comparison.Examples;
import io.parkplan.comparison.experiment.Experiment;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.experiment.Shard;
import io.parkplan.comparison.output.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final ResultFolder.Observer NOBODY =
      new ResultFolder.Observer() {
        @Override
        public void started(int saved, int total) {}

        @Override
        public void finished(RunResult run) {}
      };

  @TempDir Path root;
  private final Examples.Prefix engine = new Examples.Prefix();

  private Results run(String folder, Experiment experiment, Shard shard) throws IOException {
    Runner runner = new Runner(Planner.create().withEngine(engine), experiment);
    return folder(folder).run(runner, shard, "command", NOBODY, () -> false);
  }

  private ResultFolder folder(String name) {
    return new ResultFolder(root.resolve(name));
  }

  private Path journal() {
    return root.resolve("out/journal/shard-1-of-1.jsonl");
  }

  @Test
  void resumesAfterACrashInMidLine() throws IOException {
    run("out", Examples.experiment(3, 1, "x"), Shard.WHOLE);
    String whole = Files.readString(journal());
    Files.writeString(journal(), whole.substring(0, whole.length() - 20));
    engine.seeds.clear();

    assertThat(run("out", Examples.experiment(4, 1, "x"), Shard.WHOLE).runs()).hasSize(4);
    assertThat(engine.seeds).containsExactly(2L, 3L);
    assertThat(folder("out").merge(List.of(folder("out"))).runs()).hasSize(4);
  }

  @Test
  void refusesToMixBudgetsUntilCleared() throws IOException {
    run("out", Examples.experiment(1, 1, "x"), Shard.WHOLE);
    Experiment longer = Examples.experiment(1, 2, "x");

    assertThatThrownBy(() -> run("out", longer, Shard.WHOLE))
        .hasMessageContainingAll("effort 1", "effort 2", "--fresh");
    folder("out").clear();
    assertThat(run("out", longer, Shard.WHOLE).runs()).hasSize(1);
  }

  @Test
  void mergesShardsOnceHoweverOftenTheyAreGiven() throws IOException {
    Experiment experiment = Examples.experiment(5, 1, "x", "y");
    List<RunResult> first = run("one", experiment, new Shard(1, 2)).runs();
    List<RunResult> second = run("two", experiment, new Shard(2, 2)).runs();

    assertThat(folder("all").merge(List.of(folder("one"), folder("one"))).progress())
        .isEqualTo(0.6);
    assertThat(folder("all").merge(List.of(folder("two"))).runs())
        .hasSize(10)
        .containsAll(first)
        .containsAll(second);
    assertThat(Files.readAllLines(root.resolve("all/runs.csv"))).hasSize(11);
  }

  @Test
  void refusesToMergeDifferentExperiments() throws IOException {
    run("one", Examples.experiment(1, 1, "x"), Shard.WHOLE);
    run("two", Examples.experiment(1, 2, "x"), Shard.WHOLE);

    assertThatThrownBy(() -> folder("all").merge(List.of(folder("one"), folder("two"))))
        .hasMessageContaining("another experiment");
    assertThat(root.resolve("all")).doesNotExist();
  }

  @Test
  void namesADamagedLineAndALaterFormat() throws IOException {
    Experiment experiment = Examples.experiment(1, 1, "x");
    run("out", experiment, Shard.WHOLE);
    String whole = Files.readString(journal());

    Files.writeString(journal(), whole + "{\"key\": 3}\n");
    assertThatThrownBy(() -> run("out", experiment, Shard.WHOLE))
        .hasMessageContaining("line 3: is damaged");
    Files.writeString(journal(), whole.replace("\"formatVersion\":1", "\"formatVersion\":2"));
    assertThatThrownBy(() -> run("out", experiment, Shard.WHOLE))
        .hasMessageContaining("a later release");
  }

  @Test
  void letsOnlyOneWriterAtAShard() throws IOException {
    Experiment experiment = Examples.experiment(1, 1, "x");
    Runner runner = new Runner(Planner.create().withEngine(engine), experiment);
    Files.createDirectories(journal().getParent());

    try (Journal held = Journal.open(journal(), runner.design(), runner.environment(""))) {
      held.add(Examples.run("x", 0, 1));
      assertThatThrownBy(() -> run("out", experiment, Shard.WHOLE))
          .hasMessageContaining("another comparison");
    }
  }
}
