package io.parkplan.comparison.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.RandomParks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentFileTest {
  @TempDir Path folder;

  private ExperimentFile read(String json) throws IOException {
    return ExperimentFile.read(
        Files.writeString(folder.resolve("experiment.json"), json.replace('\'', '"')),
        Planner.create());
  }

  @Test
  void anEmptyFileHasTheDefaults() throws IOException {
    assertThat(read("{}")).isEqualTo(ExperimentFile.DEFAULTS);
  }

  @Test
  void pathsCountFromItsFolderAndAVariantKeepsItsOwnBudget() throws IOException {
    ExperimentFile file =
        read(
            """
        {'problems': ['disneysea-28', 'parks/a.json'], 'time': 2, 'warmUp': '0', 'engines': ['pga',
          {'name': 'mine', 'engine': 'timefold', 'parameters': {'solver-config': 'my.xml'}, 'effort': 9}]}
        """);

    assertThat(file.problems())
        .containsExactly("disneysea-28", folder.resolve("parks/a.json").toString());
    assertThat(file.budget()).isEqualTo(Budget.time(Duration.ofSeconds(2)));
    assertThat(file.warmUp()).isZero();
    assertThat(file.engines())
        .containsExactly(
            Variant.of("pga"),
            new Variant(
                "mine",
                "timefold",
                Map.of("solver-config", folder.resolve("my.xml").toString()),
                Budget.effort(9)));
  }

  @Test
  void allThatIsWrongIsListed() {
    assertThatThrownBy(() -> read("{'time': '1s', 'effort': 5, 'rusn': 3, 'engines': [{}]}"))
        .hasMessageContainingAll(
            "give one of the two", "did you mean \"runs\"", "engines[0].engine");
  }

  @Test
  void aFolderIsASetAndNamesakesTakeItsName() throws IOException {
    for (String file : List.of("x/a.json", "x/b.json", "y/a.json", "y/README.txt")) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.writeString(folder.resolve(file), ProblemFiles.toJson(RandomParks.generate(2, 0)));
    }

    assertThat(Instances.load(List.of(folder.toString()), null))
        .extracting(Instance::name, Instance::set)
        .containsExactly(tuple("x/a", "x"), tuple("b", "x"), tuple("y/a", "y"));
  }

  @Test
  void shardsShareTheBlocksOutOnceEach() {
    assertThat(IntStream.range(0, 7).filter(Shard.parse(" 2 / 3")::holds)).containsExactly(1, 4);
    assertThatThrownBy(() -> Shard.parse("0/3")).hasMessageContaining("count from 1");
  }
}
