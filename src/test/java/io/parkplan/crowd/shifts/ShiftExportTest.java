package io.parkplan.crowd.shifts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.BundledParks;
import io.parkplan.io.json.Json;
import io.parkplan.model.Park;
import io.parkplan.testing.Parks;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShiftExportTest {
  private static final Park PARK =
      Parks.park(
              Parks.ride("ride", 3, 1)
                  .name("=Cyclone, Jr")
                  .tags(List.of("thrill", "Skill: coaster")))
          .timeZone(ZoneId.of("Europe/Berlin"))
          .build();
  private static final ShiftRules ANY_LENGTH =
      ShiftRules.DEFAULT.withLengths(Needs.quarters(1), Needs.quarters(32));

  /** The clocks go forward in this night. */
  private static ShiftExport export(String from, int... staff) {
    return ShiftExport.of(
        Shifts.cut(List.of(Needs.from(from, staff)), ANY_LENGTH), PARK, LocalDate.of(2027, 3, 27));
  }

  @Test
  void theRosterHasARowForEachPersonWithTheOffsetOfEachTime() {
    assertThat(export("23:00", Needs.steady(2, 18)).rosterCsv().lines())
        .hasSize(3)
        .startsWith(
            "id,attraction,location,required_skill,zone,start,end,meal_start,meal_end",
            "2027-03-27/ride/1,ride,\"'=Cyclone, Jr\",coaster,Europe/Berlin,2027-03-27T23:00:00+01:00,2027-03-28T03:30:00+02:00,,");
  }

  @Test
  void timefoldGetsTheFieldsOfItsQuickstart() {
    JsonNode schedule =
        Json.parse(export("09:00", 1, 1).timefoldJson().getBytes(StandardCharsets.UTF_8), "");

    assertThat(schedule.toString().replace('"', '\''))
        .isEqualTo(
            "{'employees':[],'shifts':[{'id':'2027-03-27/ride/1','start':'2027-03-27T09:00:00','end':'2027-03-27T09:30:00','location':'=Cyclone, Jr','requiredSkill':'coaster','employee':null}]}");
  }

  @Test
  void demandSumsGuestsAndTakesTheMostStaffInEachStepOfTheClock() {
    assertThat(
            export("09:30", 1, 3, 2)
                .demandCsv(60)
                .lines()
                .skip(1)
                .map(row -> row.replaceFirst(".*Berlin,", "")))
        .containsExactly(
            "2027-03-27T09:00:00+01:00,2027-03-27T10:00:00+01:00,21,20,3,1",
            "2027-03-27T10:00:00+01:00,2027-03-27T11:00:00+01:00,10.5,10,2,0.5");
    assertThatThrownBy(() -> export("09:00", 1).demandCsv(20)).hasMessageContaining("15, 30 or 60");
  }

  @Test
  void anotherParkIsRefused() {
    ShiftPlan plan = Shifts.cut(List.of(Needs.from("09:00", 1)), ANY_LENGTH);

    assertThatThrownBy(
            () ->
                ShiftExport.of(
                    plan, BundledParks.load("harbour-lights").park(), LocalDate.of(2027, 1, 1)))
        .hasMessageContainingAll("ride", "Harbour Lights");
  }
}
