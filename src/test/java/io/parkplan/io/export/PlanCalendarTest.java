package io.parkplan.io.export;

import static io.parkplan.testing.Parks.at;
import static org.assertj.core.api.Assertions.assertThat;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import io.parkplan.Planner;
import io.parkplan.guest.Remainder;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.testing.Parks;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCalendarTest {
  private static String calendar(@Nullable String zone, String date, String name, String time) {
    Park park =
        Parks.park(Parks.ride("a", 20, 1).name(name).showTimes(List.of(at(time))))
            .closes(at("03:59"))
            .timeZone(zone == null ? null : ZoneId.of(zone))
            .build();
    Plan plan = Planner.create().evaluate(Problem.of(park), Parks.route("a"));
    return PlanCalendar.write(plan, park, LocalDate.parse(date), Instant.EPOCH);
  }

  private static VEvent onlyEvent(String text) {
    List<VEvent> events = Biweekly.parse(text).first().getEvents();
    assertThat(events).hasSize(1);
    return events.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "Asia/Tokyo,2027-05-01,16:30,20270501T163000,2027-05-01T07:30:00Z",
    "America/New_York,2027-05-01,16:30,20270501T163000,2027-05-01T20:30:00Z",
    "America/New_York,2027-12-31,00:30,20280101T003000,2028-01-01T05:30:00Z",
    "America/New_York,2027-03-13,03:30,20270314T033000,2027-03-14T07:30:00Z",
    "America/New_York,2027-11-07,10:00,20271107T100000,2027-11-07T15:00:00Z"
  })
  void eventsAreInTheParksZone(
      String zone, String date, String time, String local, Instant instant) {
    String text = calendar(zone, date, "Show", time);

    assertThat(text).contains("DTSTART;TZID=" + zone + ":" + local, "BEGIN:VTIMEZONE");
    assertThat(onlyEvent(text).getDateStart().getValue().toInstant()).isEqualTo(instant);
  }

  @Test
  void timesFloatInAParkWithNoZone() {
    assertThat(calendar(null, "2027-05-01", "Show", "16:30"))
        .contains("DTSTART:20270501T163000\r\n");
  }

  @Test
  void aNameStaysTextOnLinesOfAtMost75Bytes() {
    String name = "海底2万マイル🎢".repeat(9) + "; a,b\\c";

    String text = calendar("Asia/Tokyo", "2027-05-01", name + "\nEND:VEVENT", "16:30");

    assertThat(onlyEvent(text).getSummary().getValue()).isEqualTo(name + " END:VEVENT");
    assertThat(text.split("\r\n"))
        .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
  }

  @Test
  void aReplannedEventKeepsItsIdAndOutranksTheEarlierOne() {
    Problem day = Problem.of(Parks.park(Parks.ride("a", 20, 1), Parks.ride("b", 20, 1)).build());
    Plan first = Planner.create().evaluate(day, Parks.route("a", "b"));
    Plan rest =
        Planner.create().evaluate(Remainder.of(day, first, 1, at("10:00")), Parks.route("b"));
    Instant made = Instant.parse("2027-05-01T09:00:00Z");
    BiFunction<Plan, Instant, VEvent> last =
        (plan, when) ->
            Biweekly.parse(PlanCalendar.write(plan, day.park(), LocalDate.of(2027, 5, 1), when))
                .first()
                .getEvents()
                .get(plan.stops().size() - 1);
    VEvent earlier = last.apply(first, made);
    assertThat(List.of(last.apply(rest, made), last.apply(first, made.plusSeconds(1))))
        .allSatisfy(
            later -> {
              assertThat(later.getUid()).isEqualTo(earlier.getUid());
              assertThat(later.getSequence().getValue())
                  .isGreaterThan(earlier.getSequence().getValue());
            });
  }
}
