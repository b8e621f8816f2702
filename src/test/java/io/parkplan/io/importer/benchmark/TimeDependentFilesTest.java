package io.parkplan.io.importer.benchmark;

import static io.parkplan.testing.Parks.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.Planner;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeDependentFilesTest {
  private static final String TDOP = "n 3\nm 1\ntmax 4\n0 0 0\n7.5 0 10\n7.5 5 0\n";
  private static final String CATEGORIES = "4 2 0\n1 4 4\n0 3 4\n";
  private static final String SPEEDS = "1 1 1 1\n1 1 1 1\n0.5 1 0.5 1.5\n1 1 1 1\n2 2 2 2\n";
  private static final String TDOPTW =
      "3\n28800000\n1;0;0;0;21600000;50400000\n2;17;4;450000;25200000;32400000\n3;0;9;0;21600000;50400000";

  /** Every leg takes ten minutes at 06:00, and two more with each quarter of an hour. */
  private static final String TIMES =
      IntStream.range(0, 9 * 56)
          .mapToObj(i -> "" + (600_000 + 120_000 * (i % 56)))
          .collect(Collectors.joining(";"));

  private static Problem read(String... texts) {
    return TimeDependentFiles.read(
        IntStream.range(0, texts.length)
            .mapToObj(i -> Source.of("file" + i, texts[i].getBytes(StandardCharsets.UTF_8)))
            .toList());
  }

  private static Plan visitOne(Problem problem) {
    return Planner.create()
        .evaluate(
            ProblemFiles.read(
                ProblemFiles.toJson(problem).getBytes(StandardCharsets.UTF_8), "saved"),
            route("1"));
  }

  @Test
  void aLegChangesSpeedAtABoundary() {
    Plan plan = visitOne(read(SPEEDS, TDOP, CATEGORIES));
    // A length of 1.5: two hours at 0.5, and half an hour at 1. Then a length of 1 at 2.
    assertThat(plan.stops().get(0).walkMinutes()).isCloseTo(150, within(1e-6));
    assertThat(plan.totals().walkMinutes()).isCloseTo(180, within(1e-6));
    assertThat(plan.fitness()).isEqualTo(10);
  }

  @Test
  void travelTimesAreLinearBetweenQuarters() {
    Plan plan = visitOne(read(TDOPTW, TIMES));
    // The window opens at 07:00, so the party leaves at 07:07:30, when the leg takes 19 minutes.
    assertThat(plan.totals().walkMinutes()).isCloseTo(10 + 19, within(1e-6));
    assertThat(plan.fitness()).isEqualTo(17);
  }

  @Test
  void freeFlowTimesAreFixed() {
    assertThat(visitOne(read(TDOPTW, "0;60000;1;2;0;180000;3;4;0")).totals().walkMinutes())
        .isCloseTo(4, within(1e-6));
  }

  @Test
  void tablesAreFoundBesideTheInstanceAlsoWhenPacked(@TempDir Path folder) throws IOException {
    Path instance = Files.writeString(folder.resolve("3.1.1.TXT"), TDOPTW);
    Files.writeString(folder.resolve("titt3.TXT"), "0;1;1;1;0;1;1;1;0");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("tt3.TXT.gz")))) {
      out.write(TIMES.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(visitOne(Orienteering.read(instance)).totals().walkMinutes())
        .isCloseTo(29, within(1e-6));
  }

  @Test
  void errorsNameWhatIsMissingOrWrong() {
    assertThatThrownBy(() -> read(TDOP, SPEEDS)).hasMessageContaining("arc_cat file, of 3 by 3");
    assertThatThrownBy(() -> read(TDOP, SPEEDS, CATEGORIES.replace('3', '7')))
        .hasMessageContaining("row 3, column 2 is 7");
    assertThatThrownBy(() -> read(TDOPTW, "1;2;x"))
        .hasMessageContaining("number 3")
        .hasMessageContaining("\"x\"");
    assertThatThrownBy(() -> read(SPEEDS)).hasMessageContaining("found 0 instances");
  }

  @Test
  void aMutatedFileGivesAProblemOrAClearError() {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      String[] files =
          i % 2 == 0
              ? new String[] {TDOP, CATEGORIES, SPEEDS}
              : new String[] {TDOPTW, "0;60000;1;2;0;180000;3;4;0"};
      int file = random.nextInt(files.length);
      int at = random.nextInt(files[file].length());
      files[file] =
          files[file].substring(0, at)
              + List.of("", "0", "-", "\n", " ", ";", "9e99", ".", "99999").get(random.nextInt(9))
              + files[file].substring(at + random.nextInt(2));
      try {
        assertThat(read(files).park().attractions()).hasSize(1);
      } catch (InvalidInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 2900);
  }
}
