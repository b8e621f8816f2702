package io.parkplan.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShiftsCommandTest {
  private static final String LOAD =
      "attraction,from,guests_joining,guests_boarding,queue_minutes,staff\naquarium,23:45,1.5,1.5,0,2\naquarium,24:00,1,1,0,2\n";
  private static final String SHIFTS = "attraction,from,to,staff\r\naquarium,23:45,24:15,2\r\n";

  @TempDir Path folder;

  private CommandRun shifts(String load, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("load.csv"), load);
    return CommandRun.of(Stream.concat(Stream.of("shifts", file), Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LOAD,
        "Saturday\n\nStaff;From;Attraction\n2,0;11:45 PM;aquarium\n;;\n2;0:00:00;aquarium\n4;;Total\n",
        "\uFEFFATTRACTION\tFROM\tSTAFF\r\naquarium\t24:00\t2\r\naquarium\t23.45\t2\r\n"
      })
  void aLoadAsPeopleSaveItGivesTheSameShifts(String load) throws IOException {
    CommandRun run = shifts(load, "--shortest", "30m", "--format", "csv");

    assertThat(run.out()).as(run.err()).isEqualTo(SHIFTS);
    assertThat(run.err()).contains("1.00 paid hours (proven fewest)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "24:00|24:05|\"from\" is \"24:05\"",
        "1,0,2|1,0,-1|\"staff\" is \"-1\"",
        "1,0,2|1,0,|\"staff\" is \"\"",
        "24:00|23:45|has an earlier row"
      })
  void aBadCellIsNamedWithItsLine(String good, String bad, String message) throws IOException {
    CommandRun run = shifts(LOAD.replace(good, bad));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("load.csv, line 3", message);
  }

  @ParameterizedTest
  @CsvSource({
    "--shortest=4, --shortest",
    "--longest=2d, --longest",
    "--meal-after=5h, --meal",
    "--format=demand, --problem",
    "--date=2027-05-01, --problem",
    "--format=xml, --format"
  })
  void aBadOptionNamesWhatToMend(String option, String place) throws IOException {
    CommandRun run = shifts(LOAD, option);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("error: " + place + ":");
  }

  @Test
  void aFolderGetsEveryFormAndTheForecastsAttendance() throws IOException {
    Files.writeString(folder.resolve("forecast.json"), "{\"base\": {\"guests\": 1234}}");
    Path out = folder.resolve("out");

    CommandRun run =
        shifts(LOAD, "--problem=harbour-lights", "--date=2027-05-01", "--step=30", "--out=" + out);

    assertThat(run.out()).as(run.err()).contains("1,234 guests", "8.00 paid hours");
    assertThat(run.err()).contains("no \"timeZone\"");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "shifts.csv",
            "shifts.json",
            "shifts.html",
            "roster.csv",
            "demand.csv",
            "employee-schedule.json");
    assertThat(out.resolve("demand.csv"))
        .content()
        .contains("aquarium,Aquarium,aquarium,,2027-05-02T00:00:00,2027-05-02T00:30:00,1,1,2,0.5");
  }
}
