package io.parkplan.cli.park;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.cli.CommandRun;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.signs.Observation;
import io.parkplan.model.signs.Sign;
import io.parkplan.testing.Logs;
import io.parkplan.testing.MockFeeds;
import io.parkplan.testing.Parks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealDayCommandsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private Path park() throws IOException {
    return write(
        "park.json",
        ProblemFiles.toJson(
            Problem.of(
                Parks.park(
                        Parks.ride("drop", 4, 1).name("Drop, The").waitMinutes(10),
                        Parks.ride("boat", 4, 1))
                    .timeZone(ZoneId.of("Asia/Tokyo"))
                    .build())));
  }

  private static Plan plan(Object... words) {
    CommandRun run =
        CommandRun.of(
            Stream.concat(Stream.of(words), Stream.of("--format=json", "--effort=100")).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return PlanFiles.read(run.out().getBytes(StandardCharsets.UTF_8), "");
  }

  @Test
  void oneLogServesTheForecastAndTodaysSigns() throws IOException {
    Path log =
        write(
            "log.csv",
            "date,time,drop,ghost\n2027-05-04,09:00,30,1\n2027-05-04,17:30,30,1\n2027-05-05,09:00,70,1\n2027-05-05,09:30,5,1\n2027-05-06,09:00,1,1\n");
    Path day = folder.resolve("day.json");
    assertThat(CommandRun.of("forecast", park(), log, "--date=2027-05-05", "--out", day).err())
        .contains("ghost", "thin", "boat: not in the logs");
    assertThat(plan("evaluate", day, "--route=drop").totals().queueMinutes()).isEqualTo(30);
    Plan seen = plan("evaluate", day, "--route=drop", "--observed", log, "--now=09:10");
    assertThat(seen.totals().queueMinutes()).isCloseTo(70, within(1e-6));
    assertThat(seen.warnings())
        .anyMatch(each -> each.contains("ghost"))
        .anyMatch(each -> each.contains("ignored"));
  }

  @Test
  void signsAddUpAndASavedPlanRemembersThem() throws IOException {
    Path party =
        write(
            "party.json",
            "{'party': {}, 'observed': [{'at': '09:00', 'waits': {'drop': 1, 'boat': 'Closed'}}]}");
    Path saved = folder.resolve("plan.json");
    plan(
        "plan",
        park(),
        "--party",
        party,
        "--posted=Drop, The=45 min",
        "--sign-factor=0.8",
        "--save",
        saved);
    Plan again = plan("plan", park(), "--from", saved, "--done=0", "--now=09:05");
    assertThat(again.conditions().observed())
        .containsExactly(
            new Observation(Parks.at("09:00"), Map.of("drop", Sign.of(45), "boat", Sign.CLOSED)));
    assertThat(plan("evaluate", park(), "--from", saved, "--route=drop").totals().queueMinutes())
        .isCloseTo(36, within(1e-6));
  }

  @Test
  void aSavedFeedGivesSignsByTheParksClock() throws IOException {
    Path feed =
        write(
            "live.json",
            "{'rides': [{'id': 1, 'name': 'boat', 'is_open': true, 'wait_time': 55, 'last_updated': '2027-05-05T01:00:00Z'}]}");
    assertThat(plan("plan", park(), "--observed", feed, "--now=10:05").conditions().observed())
        .containsExactly(Logs.sign("10:00", "boat", 55));
    assertThat(plan("plan", park(), "--observed", feed, "--date=2027-05-06").warnings())
        .anyMatch(each -> each.contains("no signs of 2027-05-06"));
  }

  @ParameterizedTest
  @CsvSource({
    "--posted=drop,coaster=45",
    "--posted=drop=soon,closed",
    "--posted=drip=5,drop",
    "--margin=20,95%",
    "--sign-factor=0,--sign-factor"
  })
  void badOptionsAreExplained(String option, String hint) throws IOException {
    CommandRun run = CommandRun.of("plan", park(), option);
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(hint);
  }

  @Test
  void fiveMinutesLateLunchIsKeptAndTwoHoursLateItIsDropped() throws IOException {
    Plan late = plan("plan", park(), "--lunch=12:00", "--now=12:05");
    assertThat(late.route().get(0).id()).isEqualTo("lunch");
    assertThat(late.warnings()).singleElement().asString().contains("late for Lunch");
    assertThat(plan("plan", park(), "--lunch=12:00", "--now=14:00").warnings())
        .singleElement()
        .asString()
        .contains("dropped");
  }

  @Test
  void aParkIsFoundByNameAndPlannedWithoutItsId() throws IOException {
    try (MockFeeds feeds = new MockFeeds()) {
      Path file = folder.resolve("found.json");
      assertThat(CommandRun.of("find", "forest", "--base-url", feeds.address()).out())
          .contains("Elfenwald Water World", "Powered by")
          .doesNotContain("Bleue");
      assertThat(CommandRun.of("find", "forest", "--base-url", feeds.address(), "-o", file).err())
          .contains("fits several parks");
      CommandRun.of("find", "elfenwald", "--base-url", feeds.address(), "-o", file);
      assertThat(plan("plan", file).route()).hasSize(2);
      CommandRun.of("find", "ile", "bleue", "--base-url", feeds.address(), "-o", file);
      assertThat(ProblemFiles.read(file).park())
          .extracting(Park::name, Park::externalIds, Park::timeZone)
          .containsExactly("Île Bleue", Map.of("queue-times", "7"), ZoneId.of("Europe/Paris"));
    }
  }
}
