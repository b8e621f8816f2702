package io.parkplan.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.model.Attraction;
import io.parkplan.model.Extensions;
import io.parkplan.model.Pass;
import io.parkplan.model.Window;
import io.parkplan.testing.Parks;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FeedCasesTest {
  private static Imported read(int number) {
    return Cases.read(
        number,
        ImportFormat.THEMEPARKS,
        Arrays.stream(Cases.folder(number).toFile().list()).sorted().toArray(String[]::new));
  }

  private static Window hours(Imported imported) {
    return new Window(imported.problem().park().opens(), imported.problem().park().closes());
  }

  @Test
  void noLineIsJoinedBetweenTwoOpenings() {
    assertThat(Cases.rides(read(12)))
        .allSatisfy(
            ride ->
                assertThat(ride.open())
                    .containsExactly(
                        Imports.window("10:00", "14:00"), Imports.window("18:00", "23:00")));
  }

  @Test
  void aShowThatIsNotRunningIsPlannedAtItsLaterTimes() {
    assertThat(Cases.rides(read(13))).noneMatch(Attraction::closed);
    assertThat(Imports.ride(read(13), "pirate-stunts").showTimes())
        .containsExactly(Parks.at("16:00"));
  }

  @Test
  void beforeOpeningClosedSaysNothingInEitherFeed() {
    Imported early = read(14);
    assertThat(Cases.rides(early)).hasSize(6).noneMatch(Attraction::closed);
    String feed =
        "{\"rides\": [{\"name\": \"Comet Chaser\", \"is_open\": false, \"last_updated\": \"2026-07-11T%s:30:00Z\"}]}";
    assertThat(
            Imports.ride(
                    Imports.read(ImportFormat.QUEUE_TIMES, early.problem(), feed.formatted("05")),
                    "comet-chaser")
                .closed())
        .isFalse();
    assertThat(
            Imports.ride(
                    Imports.read(ImportFormat.QUEUE_TIMES, early.problem(), feed.formatted("11")),
                    "comet-chaser")
                .closed())
        .isTrue();
  }

  @Test
  void sideLinesAreNeverRides() {
    Imported virtual = Cases.read(16, ImportFormat.QUEUE_TIMES, "queue-times.json");
    assertThat(Cases.rides(virtual))
        .extracting(Attraction::name)
        .containsExactly("Comet Chaser", "Moon Hopper");
    assertThat(Imports.warnings(virtual)).contains("VirtualLine: Comet Chaser");
    assertThat(Cases.rides(read(22)))
        .extracting(Attraction::name)
        .containsExactly("Comet Chaser", "Otter Falls", "Prairie Express");
    assertThat(Imports.ride(read(22), "comet-chaser").pass()).isEqualTo(new Pass(45, null));
  }

  @Test
  void eachKindOfQueueHasItsPlace() {
    assertThat(Cases.rides(read(17)))
        .extracting(Attraction::noStandby)
        .containsExactly(false, false, true, true);
    assertThat(Imports.ride(read(18), "comet-chaser").pass())
        .isEqualTo(new Pass(10, 15.0, Parks.at("17:00"), Extensions.NONE));
    assertThat(Imports.ride(read(19), "comet-chaser").pass()).isEqualTo(new Pass(25, null));
  }

  @Test
  void theScheduleGivesTheHours() {
    assertThat(hours(read(20))).isEqualTo(Imports.window("10:00", "18:00"));
    assertThat(hours(read(21))).isEqualTo(Imports.window("18:00", "03:30"));
    assertThat(Imports.warnings(read(21))).contains("the clocks change");
    assertThat(Imports.warnings(read(20))).doesNotContain("the clocks change");
  }

  @Test
  void oneOddEntryMovesNeitherTheDayNorTheHours() throws IOException {
    Imported old = read(23);
    assertThat(hours(old)).isEqualTo(Imports.window("10:00", "20:00"));
    assertThat(Cases.rides(old))
        .filteredOn(Attraction::closed)
        .extracting(Attraction::id)
        .containsExactly("spring-revue");
    assertThat(Imports.waitAt(old, "comet-chaser", "11:00")).isEqualTo(40);
    assertThat(hours(read(24))).isEqualTo(Imports.window("09:00", "21:00"));
    assertThat(Imports.ride(read(24), "moon-hopper").open())
        .containsExactly(Imports.window("13:00", "19:00"));

    String future =
        Files.readString(Cases.folder(23).resolve("live.json"))
            .replaceFirst("2026-07-11T11", "2031-01-01T03");
    assertThat(
            Cases.rides(
                Imports.all(
                    ImportFormat.THEMEPARKS,
                    future,
                    Files.readString(Cases.folder(23).resolve("schedule.json")))))
        .containsExactlyInAnyOrderElementsOf(Cases.rides(old));
  }
}
