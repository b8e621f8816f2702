package io.parkplan.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.cli.CommandRun;
import io.parkplan.cli.terminal.ExitStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @Test
  void saysWhoseSearchEachEngineIsAndWhatItDid(@TempDir Path out) {
    CommandRun run =
        CommandRun.of(
            "compare",
            "random-60",
            "--engines",
            "timefold,apga",
            "--runs",
            2,
            "--effort",
            1000,
            "--warm-up",
            0,
            "--out",
            out);

    String line = "Timefold only confirms its scores";
    assertThat(run.out()).contains(line);
    Stream.of("summary.md", "summary.tex", "summary.csv", "report.html")
        .forEach(file -> assertThat(out.resolve(file)).content().contains(line));
    assertThat(out.resolve("generations.csv"))
        .content()
        .startsWith(
            "problem,engine,seed,generation,evaluations,best_fitness,mean_fitness,temperature,acceptance_rate\n")
        .containsPattern("random-60,apga,1,2,500,[\\d.]+,[\\d.]+,89.100000,0.9");
    assertThat(out.resolve("operators.csv"))
        .content()
        .contains("random-60,apga,shift,", "random-60,timefold,ruin,");
  }

  @Test
  void aJournalOfRelease1IsTakenUpWhereItEnded(@TempDir Path out) throws IOException {
    String name = "shard-1-of-1.jsonl";
    try (InputStream in =
        getClass().getResourceAsStream("/io/parkplan/comparison/version-1/" + name)) {
      Files.copy(in, Files.createDirectory(out.resolve("journal")).resolve(name));
    }

    assertThat(CommandRun.of("merge", out).out()).contains("2 runs");
    CommandRun resumed =
        CommandRun.of(
            "compare",
            "random-60",
            "--engines",
            "pga",
            "--runs",
            3,
            "--effort",
            300,
            "--warm-up",
            0,
            "--out",
            out);

    assertThat(resumed.out()).contains("3 runs");
    assertThat(Files.readAllLines(out.resolve("journal").resolve(name)))
        .filteredOn(line -> line.contains("\"trace\""))
        .hasSize(1);
  }

  /** Both nodes fit into the day, for a score of 30. */
  private static final String OPTW =
      """
      4 1 2 1
      0 200
      0 0 0 0 0 0 0 0 100
      1 3 4 10 10 1 1 1 0 50
      2 6 8 10 20 1 1 1 0 50
      """;

  @TempDir Path root;

  private CommandRun compare(Object... args) {
    Stream<Object> common = Stream.of("compare", "--out", root.resolve("out"), "--warm-up", "0");
    return CommandRun.of(Stream.concat(common, Stream.of(args)).toArray());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  @Test
  void writesTheFilesAndResumes() throws IOException {
    Object[] args = {"disneysea-28", "--engines", "pga,apga", "--runs", 2, "--generations", 2};

    CommandRun first = compare(args);

    assertThat(first.status()).as(first.err()).isZero();
    assertThat(Files.readAllLines(root.resolve("out/runs.csv")))
        .hasSize(5)
        .first()
        .asString()
        .startsWith("problem,engine,seed,fitness,millis,evaluations,");
    assertThat(root.resolve("out/report.html"))
        .content()
        .contains("./parkplan compare", "OpenStreetMap");
    CommandRun second = compare(args);
    assertThat(second.err()).contains("4 of 4 runs are already saved");
    assertThat(second.out()).isEqualTo(first.out());
    assertThat(CommandRun.of("merge", root.resolve("out")).out()).isEqualTo(first.out());
  }

  @Test
  void runsAnExperimentFileOverAFolder() throws IOException {
    write("study/sets/small/one.txt", OPTW);
    write("study/sets/large/one.txt", OPTW);
    write("study/sets/README.txt", "Not an instance.");
    write("study/known.csv", "file,best,proven\nsmall/one.txt,40,false\nlarge/one.txt,30,true\n");
    Path file =
        write(
            "study/experiment.json",
            """
            {"problems": ["sets"], "bestKnown": "known.csv", "runs": 9, "effort": 300,
             "engines": ["pga", {"name": "cold", "engine": "apga", "parameters": {"temperature": 1}}]}
            """);

    CommandRun run = compare("--experiment", file, "--runs", 1, "--engines", "cold");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .containsPattern("small/one +40 +cold +30 .* 25.00")
        .contains("large/one *");
    assertThat(root.resolve("out/summary.md")).content().contains("temperature=1", "2 of 2 runs");
  }

  @Test
  void provesTheOptimumThatAWeakRunMisses() throws IOException {
    CommandRun run =
        compare(
            write("one.txt", OPTW),
            "--engines",
            "timefold-stock",
            "--effort",
            1,
            "--runs",
            1,
            "--prove",
            "1m");

    assertThat(run.out()).containsPattern("one \\* +30 +timefold-stock .* 0/1");
  }

  @Test
  void failsOnAScoreAboveAProvenOptimum() throws IOException {
    Path known = write("known.csv", "file,best,proven\none,20,true\n");

    CommandRun run =
        compare(write("one.txt", OPTW), "--best-known", known, "--engines", "pga", "--effort", 300);

    assertThat(run.status()).isEqualTo(ExitStatus.FAULT);
    assertThat(run.err()).contains("above the proven optimum of 20");
    assertThat(root.resolve("out/report.html")).exists();
  }

  @Test
  void refusesBadInputBeforeWritingAnything() throws IOException {
    Path typo = write("typo.json", "{\"engins\": [\"pga\"]}");
    Map.of(
            List.of("--engines", "pga,gpa"), "\"gpa\" is unknown",
            List.of("--engines", "pga,pga"), "twice",
            List.of("--runs", "0"), "out of range",
            List.of("--shard", "0/8"), "count from 1",
            List.of("--engines", "pga", "--temperature", "1"), "none of these engines",
            List.of("--experiment", typo.toString()), "engins")
        .forEach(
            (options, cause) -> {
              CommandRun run =
                  compare(Stream.concat(Stream.of("random-60"), options.stream()).toArray());
              assertThat(run.status()).as(cause).isEqualTo(ExitStatus.BAD_INPUT);
              assertThat(run.err()).contains(cause);
            });
    assertThat(root.resolve("out")).doesNotExist();
  }
}
