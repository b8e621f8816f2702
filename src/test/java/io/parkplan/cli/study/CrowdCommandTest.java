package io.parkplan.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.cli.CommandRun;
import io.parkplan.io.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrowdCommandTest {
  private static final String GUESTS =
      """
      {"formatVersion": 1, "groups": [{"name": "=</script>", "parties": 300,
        "arrivals": {"from": "09:00", "to": "10:00"}, "party": {"size": 4}}]}
      """;

  private static CommandRun crowd(Path folder, String guests, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("guests.json"), guests);
    List<Object> words = new ArrayList<>(List.of("crowd", "harbour-lights", "--guests", file));
    words.addAll(List.of("--out", folder.resolve("out"), "--cohorts", 6, "--rounds", 2));
    words.addAll(List.of(more));
    return CommandRun.of(words.toArray());
  }

  @Test
  void writesTheLoadThePlansAndTheReport(@TempDir Path folder) throws IOException {
    CommandRun run = crowd(folder, GUESTS);
    Path out = folder.resolve("out");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).containsPattern("Guests +1,200");
    assertThat(run.err()).contains("Forecast 100%");
    assertThat(Files.readAllLines(out.resolve("load.csv")))
        .startsWith("attraction,from,guests_joining,guests_boarding,queue_minutes,staff")
        .contains("pirate-parade,09:00,0,0,0,0")
        .hasSize(1 + 12 * 11 * 4);
    assertThat(Files.readString(out.resolve("cohorts.csv"))).contains("1,'=</script>,");
    assertThat(Json.parse(out.resolve("plans.json")).path("cohorts")).hasSize(6);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Parkplan.crowd.render")
        .doesNotContain("=</script>");
  }

  @Test
  void whatIfHasFilesOfItsOwnUntilTheNextRun(@TempDir Path folder) throws IOException {
    CommandRun run =
        crowd(
            folder, GUESTS, "--closed=Kraken Drop", "--capacity=aquarium=90", "--attendance=+50%");
    Path load = folder.resolve("out").resolve("what-if-load.csv");

    assertThat(run.out()).contains("Kraken Drop closed").containsPattern("Guests +1,200 +1,800");
    assertThat(Files.readAllLines(load)).contains("kraken-drop,10:00,0,0,0,0");
    crowd(folder, GUESTS);
    assertThat(load).doesNotExist();
  }

  @Test
  void badGuestsNameTheFileAndThePlace(@TempDir Path folder) throws IOException {
    CommandRun misspelt = crowd(folder, GUESTS.replace("parties", "partys"));
    CommandRun late = crowd(folder, GUESTS.replace("10:00", "23:00"));

    assertThat(misspelt.status()).isEqualTo(2);
    assertThat(misspelt.err()).contains("guests.json", "groups[0].partys", "parties");
    assertThat(late.status()).isEqualTo(2);
    assertThat(late.err()).contains("guests.json: groups[0].arrivals.to: 23:00");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void exampleCrowdIsBundled(@TempDir Path folder) {
    CommandRun run =
        CommandRun.of(
            "crowd",
            "harbour-lights",
            "--guests=example",
            "--out",
            folder,
            "--cohorts=6",
            "--rounds=1");

    assertThat(run.out()).containsPattern("Guests +10,000");
  }

  @Test
  void onlyAForecastOfFittedFilesCountsAsCalibrated(@TempDir Path folder) throws IOException {
    Path fit = folder.resolve("fit");
    Path problem = fit.resolve("problem.json");
    Path guests = fit.resolve("guests.json");

    CommandRun run =
        quickly(
            "calibrate",
            "harbour-lights",
            "example",
            fit,
            "--gate-count=8000",
            "--hold=repeats,AWAY");

    assertThat(run.out())
        .as(run.err())
        .contains("8,000 guests", "Storm Chaser", "What the queues cannot tell");
    assertThat(Json.parse(fit.resolve("forecast.json")).at("/calibration/rides")).hasSize(11);
    Path again = folder.resolve("again");
    assertThat(quickly("crowd", problem, guests, again).out()).contains("\nCalibrated");
    assertThat(again.resolve("load.csv")).hasSameTextualContentAs(fit.resolve("load.csv"));
    assertThat(quickly("crowd", "harbour-lights", guests, again).out())
        .contains("Not calibrated", "parkplan calibrate");
    assertThat(quickly("calibrate", problem, guests, fit).err())
        .contains("--out: would replace the input");
  }

  private static CommandRun quickly(
      String command, Object problem, Object guests, Path out, Object... more) {
    return CommandRun.of(
        Stream.concat(
                Stream.of(
                    command,
                    problem,
                    "--guests",
                    guests,
                    "--out",
                    out,
                    "--cohorts=6",
                    "--rounds=1"),
                Stream.of(more))
            .toArray());
  }
}
