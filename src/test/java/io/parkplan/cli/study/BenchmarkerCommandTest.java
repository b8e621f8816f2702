package io.parkplan.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.cli.CommandRun;
import io.parkplan.cli.terminal.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkerCommandTest {
  @TempDir Path root;

  @Test
  void runsEverySolverOfTheBundledFile() throws IOException {
    String xml =
        Files.readString(Path.of("solver-config/benchmarker.xml"))
            .replaceAll("(<warmUpSecondsSpentLimit>)\\d+", "$10")
            .replace(
                "<problemBenchmarks>",
                "<problemBenchmarks><writeOutputSolutionEnabled>true</writeOutputSolutionEnabled>");
    Path config = Files.writeString(root.resolve("quick.xml"), xml);

    CommandRun run =
        CommandRun.of(
            "benchmarker", "random-60", "--config", config, "--time", "50ms", "--out", root);

    assertThat(run.status()).as(run.err()).isZero();
    Path report = Path.of(run.out().strip());
    assertThat(report).content().contains("random-60", "timefold-stock", "tabu-search");
    try (Stream<Path> files = Files.walk(report.getParent())) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")))
          .hasSize(3)
          .allSatisfy(plan -> assertThat(plan).content().contains("\"route\""));
    }
  }

  @Test
  void namesAFileThatTimefoldRefuses() throws IOException {
    Path config =
        Files.writeString(root.resolve("bad.xml"), "<plannerBenchmark><solvr/></plannerBenchmark>");

    CommandRun run = CommandRun.of("benchmarker", "--config", config, "--out", root);

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("bad.xml", "<solverBenchmark>");
  }

  @Test
  void theExperimentOnAcceptorsRunsTheMovesOfTheNativeEngine() throws IOException {
    String template = Files.readString(Path.of("solver-config/acceptors.xml.ftl"));
    String moves =
        Files.readString(Path.of("solver-config/timefold-native.xml"))
            .replaceAll("(?s).*(<unionMoveSelector>.*</unionMoveSelector>).*", "$1");
    Path config =
        Files.writeString(
            root.resolve("quick.xml.ftl"),
            template
                .replaceAll("(<warmUpSecondsSpentLimit>)\\d+", "$10")
                .replaceAll("(<subSingleCount>)\\d+", "$11"));

    CommandRun run =
        CommandRun.of(
            "benchmarker", "random-60", "--config", config, "--time", "10ms", "--out", root);

    assertThat(template).containsIgnoringWhitespaces(moves);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Path.of(run.out().strip())).content().contains("value-tabu-1-of-50", "great-deluge");
  }
}
