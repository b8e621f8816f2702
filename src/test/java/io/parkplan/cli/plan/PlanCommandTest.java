package io.parkplan.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.cli.CommandRun;
import io.parkplan.cli.SamplePark;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.Break;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Stop;
import io.parkplan.testing.Parks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
  @TempDir Path folder;

  private CommandRun run(Object... options) throws IOException {
    Stream<Object> command = Stream.of("plan", SamplePark.writeTo(folder), "--effort", 3000);
    return CommandRun.of(Stream.concat(command, Stream.of(options)).toArray());
  }

  private Plan plan(Object... options) throws IOException {
    CommandRun run =
        run(Stream.concat(Stream.of(options), Stream.of("--format", "json")).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return PlanFiles.read(run.out().getBytes(StandardCharsets.UTF_8), "output");
  }

  @Test
  void printsAnItineraryWithReasons() throws IOException {
    CommandRun run = run();

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .startsWith("Sample Park, 09:00 to 18:00, party of 1")
        .containsSubsequence("train", "海底2万マイル", "Big Coaster", "Exit: Main gate")
        .contains("Dull Ride  the queue costs more than it is worth");
  }

  @Test
  void optionsTakeNamesAndGoOnTopOfThePartyFile() throws IOException {
    Path party =
        Files.writeString(
            folder.resolve("party.json"),
            "{\"formatVersion\": 1, \"party\": {\"size\": 3, \"leave\": \"10:00\"}}");

    Plan plan =
        plan(
            "--party",
            party,
            "--leave=4pm",
            "--must-do=dull ride",
            "--skip=海底",
            "--height=1.1m",
            "--lunch=12:00-13:00/30@corner cafe");

    assertThat(plan.party().size()).isEqualTo(3);
    assertThat(plan.route())
        .extracting(Stop::id)
        .containsExactlyInAnyOrder("dull", "train", "lunch");
    assertThat(plan.party().breaks())
        .containsExactly(
            new Break("lunch", "Lunch", Parks.at("12:00"), Parks.at("13:00"), 30, "cafe"));
  }

  @Test
  void aBareLunchDoesNotSwallowTheProblem() throws IOException {
    CommandRun run = CommandRun.of("plan", "--lunch", SamplePark.writeTo(folder), "--effort=500");

    assertThat(run.out()).contains("fixed: start 11:30-13:30");
  }

  @Test
  void optionsOverruleAPreset() throws IOException {
    Party party = plan("--preset=small-children", "--pace=1", "--lunch=none").party();

    assertThat(party.pace()).isEqualTo(1);
    assertThat(party.breaks()).extracting(Break::id).containsExactly("rest");
  }

  @Test
  void usesABookingAndBuysAPass() throws IOException {
    Plan plan = plan("--booked=big coaster@15:00-16:00", "--times=coaster=2", "--pass-budget=1500");

    assertThat(plan.route()).containsAll(Parks.route("coaster:booked", "coaster:paid"));
  }

  @Test
  void aClosedMustDoIsInfeasibleAndTheRestIsStillPlanned() throws IOException {
    CommandRun run = run("--must-do=coaster", "--closed=Big Coaster");

    assertThat(run.status()).isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(run.out())
        .contains("2 attractions", "must-do Big Coaster (coaster) cannot be had: it is closed");
  }

  @Test
  void goesOnFromASavedPlanWithItsConditions() throws IOException {
    Path saved = folder.resolve("day.json");
    plan("--crowd=150%", "--closed=dull", "--size=2", "--save", saved);

    Plan rest = plan("--from", saved, "--done=1", "--now=13:10", "--save", saved);

    assertThat(rest.route()).isEqualTo(Parks.route("sub", "coaster"));
    assertThat(rest.stops().get(0).start()).hasToString("13:40:00");
    assertThat(rest.party().size()).isEqualTo(2);
    assertThat(rest.skipped())
        .extracting(Plan.Skipped::cause)
        .containsExactly(Plan.Cause.DONE, Plan.Cause.CLOSED);
    assertThat(plan("--from", saved, "--done=2").party().done()).hasSize(3);
    assertThat(plan("--from", saved, "--reopened=dull", "--must-do=dull").route())
        .contains(Stop.parse("dull"));
  }

  @Test
  void goesOnFromStopsThatAreNamed() throws IOException {
    assertThat(plan("--done=Big Coaster,train", "--now=11:00").route())
        .isEqualTo(Parks.route("sub"));
  }

  @Test
  void exportsForSpreadsheetsAndCalendars() throws IOException {
    assertThat(run("--format=csv").out().lines()).hasSize(4);
    assertThat(run("--format=ics", "--date=2027-05-01").out())
        .contains("DTSTART;TZID=Asia/Tokyo:20270501T090200");
    assertThat(run("--format=ics").err()).contains("--date");
  }

  @Test
  void neverSavesOverAFileThatIsNotAPlan() throws IOException {
    Path problem = folder.resolve("park.json");

    assertThat(run("--save", problem).err()).contains("is not a plan");
    assertThat(ProblemFiles.read(problem).park().name()).isEqualTo("Sample Park");
  }

  @ParameterizedTest
  @CsvSource({
    "--must-do=coster,did you mean Big Coaster (coaster)?",
    "--arrive=25:99,is not a time of day",
    "--leave=08:00,--leave: the party would leave at 08:00",
    "--size=0,--size: ",
    "--height=1.2,1.05m",
    "--lunch=noon,write it like 12:30",
    "--crowd=heaving,busy",
    "--preset=first,first-visit",
    "--done=4,--from",
    "--now=19:00,after the party leaves",
    "--format=xml,json",
    "--engine=fast,timefold",
    "--time=1s,cannot go with --effort",
    "--solver-config=missing.xml,missing.xml",
    "--mustdo=sub,--must-do"
  })
  void badInputIsExplained(String option, String message) throws IOException {
    CommandRun run = run(option);

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }
}
