package io.parkplan.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.cli.CommandRun;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.json.Json;
import io.parkplan.model.Problem;
import io.parkplan.testing.Parks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestCommandTest {
  @TempDir Path folder;
  private Path park;

  /** Two quiet days, then two on which the drop is not worth its queue until noon. */
  @BeforeEach
  void writeParkAndLog() throws IOException {
    Problem problem =
        Problem.of(Parks.park(Parks.ride("drop", 4, 1).at(60, 0), Parks.ride("new", 4, 1)).build());
    park = Files.writeString(folder.resolve("park.json"), ProblemFiles.toJson(problem));
    StringBuilder log = new StringBuilder("date,time,drop,new\n");
    for (int day = 1; day <= 4; day++) {
      for (int hour = 9; hour < 18; hour++) {
        log.append(
            "2027-05-0%d,%d:00,%s\n"
                .formatted(day, hour, day <= 2 ? "10," : hour < 12 ? "300,5" : "20,5"));
      }
    }
    Files.writeString(folder.resolve("waits.csv"), log);
  }

  private CommandRun backtest(Object... options) {
    return CommandRun.of(
        Stream.concat(
                Stream.of("backtest", folder, "--problem", park, "--effort", 50),
                Arrays.stream(options))
            .toArray());
  }

  @Test
  void eachDayIsForecastFromTheDaysBeforeIt() {
    List<String> hourly =
        backtest("--format", "csv")
            .out()
            .lines()
            .filter(line -> line.contains(",hourly,"))
            .toList();
    // Nothing foretells the first long morning, and the new ride has never been seen open.
    assertThat(hourly.get(0)).startsWith("2027-05-03").contains(",300,").endsWith(",drop");
    JsonNode results =
        Json.parse(backtest("--format", "json").out().getBytes(StandardCharsets.UTF_8), "");
    assertThat(results.at("/walked/from").asText()).isEqualTo("2027-05-03");
    assertThat(results.path("strategies"))
        .extracting(each -> each.path("name").asText())
        .containsExactly("fixed", "hourly", "replanned", "greedy", "margin", "hindsight");
    assertThat(results.at("/strategies/2/queueMinutes").asDouble()).isEqualTo(25);
  }

  @Test
  void printsATableOrARowForEachDayAndStrategy() {
    assertThat(backtest().out())
        .contains(
            "Late exits",
            "over (b) Hourly plan: +",
            "(f) Hindsight",
            "Same as yesterday",
            "The sign stays");
    assertThat(backtest("--format", "csv", "--days", 1).out().lines())
        .hasSize(7)
        .element(4)
        .asString()
        .startsWith("2027-05-03,greedy,");
  }

  @Test
  void aSplitOutsideTheHistoryIsBadInput() {
    CommandRun run = backtest("--split", "2028-01-01");
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("up to 2027-05-04");
  }
}
