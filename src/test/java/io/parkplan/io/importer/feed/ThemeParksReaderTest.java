package io.parkplan.io.importer.feed;

import static io.parkplan.io.importer.Imports.all;
import static io.parkplan.io.importer.Imports.read;
import static io.parkplan.io.importer.Imports.ride;
import static io.parkplan.io.importer.Imports.waitAt;
import static io.parkplan.io.importer.Imports.warnings;
import static io.parkplan.io.importer.Imports.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.model.Attraction;
import io.parkplan.model.Credit;
import io.parkplan.model.Park;
import io.parkplan.model.Pass;
import io.parkplan.model.Place;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.List;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThemeParksReaderTest {
  private static final String CHILDREN =
      response(
          "children",
          """
          {'id':'u1','name':'Drop','entityType':'ATTRACTION','location':{'latitude':28.41,'longitude':-81.58}},
          {'id':'u2','name':'Parade','entityType':'SHOW','location':{'latitude':28.411,'longitude':-81.58}},
          {'id':'u3','name':'Nowhere','entityType':'ATTRACTION','location':{'latitude':null,'longitude':null}},
          {'id':'u4','name':'Diner','entityType':'RESTAURANT','location':{'latitude':28.412,'longitude':-81.58}}\
          """);
  private static final String SCHEDULE =
      response(
          "schedule",
          """
          {'date':'2027-05-01','type':'TICKETED_EVENT','openingTime':'2027-05-01T08:30:00-04:00','closingTime':'2027-05-01T09:00:00-04:00'},
          {'date':'2027-05-01','type':'OPERATING','openingTime':'2027-05-01T09:00:00-04:00','closingTime':'2027-05-02T01:00:00-04:00'},
          {'date':'2027-05-02','type':'OPERATING','openingTime':'2027-05-02T18:00:00-04:00','closingTime':'2027-05-03T00:00:00-04:00',
           'purchases':[{'name':'Fast Lane for Drop','type':'ATTRACTION','price':{'amount':1300,'currency':'USD'},'available':true}]}\
          """);
  private static final String PARADE =
      """
      {'id':'u2','name':'Parade','entityType':'SHOW','status':'OPERATING','lastUpdated':'2027-05-01T18:00:00Z','showtimes':[
       {'type':'Performance Time','startTime':'2027-05-01T20:30:00Z','endTime':'2027-05-01T20:30:00Z'},
       {'type':'Performance Time','startTime':'2027-05-02T00:30:00-04:00'}]}\
      """;

  private static String response(String list, String items) {
    return ("{'id':'p','name':'Fun Park','entityType':'PARK','timezone':'America/New_York','"
            + list
            + "':["
            + items
            + "]}")
        .replace('\'', '"');
  }

  /** Live data of 14:00 local time, in which the ride Drop has those members. */
  private static String live(String members) {
    return response(
        "liveData",
        PARADE + ",{'id':'u1','name':'Drop','entityType':'ATTRACTION'," + members + "}");
  }

  private static Imported drop(String members) {
    return all(ImportFormat.THEMEPARKS, CHILDREN, SCHEDULE, live(members));
  }

  private static String paid(String state, int amount, String currency, String printed) {
    return "'status':'OPERATING','queue':{'PAID_RETURN_TIME':{'state':'%s','price':{'amount':%d,'currency':'%s','formatted':'%s'}}}"
        .formatted(state, amount, currency, printed);
  }

  @Test
  void theOrderOfTheFilesDoesNotMatter() {
    String members = "'status':'OPERATING'";
    Imported imported = all(ImportFormat.THEMEPARKS, live(members), SCHEDULE, CHILDREN);
    Park park = imported.problem().park();
    assertThat(imported.problem()).isEqualTo(drop(members).problem());
    assertThat(new Window(park.opens(), park.closes())).isEqualTo(window("09:00", "01:00"));
    assertThat(park.attractions()).extracting(Attraction::id).containsExactly("drop", "parade");
    assertThat(park.places()).extracting(Place::id).contains("diner");
    assertThat(park.credits())
        .containsExactly(new Credit("Powered by ThemeParks.wiki", "https://themeparks.wiki"));
    assertThat(warnings(imported))
        .contains("lack of a position (give one, or a distance matrix): Nowhere");
  }

  @Test
  void showTimesAreTheParksWhateverTheZoneOfTheMachine() {
    TimeZone own = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
    try {
      assertThat(ride(drop("'status':'OPERATING'"), "parade").showTimes())
          .containsExactly(LocalTime.of(16, 30), LocalTime.of(0, 30));
    } finally {
      TimeZone.setDefault(own);
    }
  }

  @Test
  void theCurrentWaitCorrectsOnlyTheNextHoursOfTheForecast() {
    Imported imported =
        drop(
            """
            'status':'OPERATING','queue':{'STANDBY':{'waitTime':90}},'forecast':[{'time':'2027-05-01T09:00:00-04:00','waitTime':0},
            {'time':'2027-05-01T10:00:00-04:00','waitTime':30},{'time':'2027-05-01T20:00:00-04:00','waitTime':30}]\
            """);
    assertThat(
            Stream.of("09:00", "13:00", "14:00", "15:30", "17:00")
                .map(time -> waitAt(imported, "drop", time)))
        .containsExactly(30.0, 30.0, 90.0, 60.0, 30.0);
  }

  @Test
  void aMissingNegativeOrStaleWaitIsNeverAShortQueue() {
    for (String members :
        List.of(
            "'queue':{'STANDBY':{}}",
            "'queue':{'STANDBY':{'waitTime':null}}",
            "'queue':null",
            "'queue':{'STANDBY':{'waitTime':-999}}",
            "'queue':{'STANDBY':{'waitTime':0}},'lastUpdated':'2024-01-01T00:00:00Z'")) {
      Imported imported = drop("'status':'OPERATING'," + members);
      assertThat(waitAt(imported, "drop", "14:00")).as(members).isEqualTo(15);
      assertThat(imported.warnings())
          .anyMatch(line -> line.contains("current wait") && line.endsWith("Drop"));
    }
  }

  @Test
  void aRideThatIsDownIsClosedUntilItRunsAgain() {
    Imported down = drop("'status':'DOWN','queue':{'STANDBY':{'waitTime':0}}");
    assertThat(ride(down, "drop").closed()).isTrue();
    assertThat(
            ride(
                    read(ImportFormat.THEMEPARKS, down.problem(), live("'status':'OPERATING'")),
                    "drop")
                .closed())
        .isFalse();
  }

  @Test
  void aRideThatOpensLaterGetsItsHours() {
    Attraction ride =
        ride(
            drop(
                "'status':'CLOSED','operatingHours':[{'type':'Operating','startTime':'2027-05-01T16:00:00-04:00','endTime':'2027-05-01T19:00:00-04:00'}]"),
            "drop");
    assertThat(ride.closed()).isFalse();
    assertThat(ride.open()).containsExactly(window("16:00", "19:00"));
  }

  @Test
  void pricesAreInTheMainUnitAndNeverFree() {
    assertThat(ride(drop(paid("AVAILABLE", 2100, "USD", "$21.00")), "drop").pass())
        .isEqualTo(new Pass(10, 21.0));
    assertThat(ride(drop(paid("AVAILABLE", 2000, "JPY", "¥2,000")), "drop").pass())
        .isEqualTo(new Pass(10, 2000.0));
    assertThat(ride(drop(paid("AVAILABLE", 0, "JPY", "Unknown")), "drop").pass())
        .isEqualTo(new Pass(10, null));
    assertThat(ride(drop(paid("FINISHED", 2100, "USD", "$21.00")), "drop").pass())
        .isEqualTo(new Pass(10, null));
  }

  @Test
  void anotherDateTakesItsOwnHoursAndPrices() {
    Problem park = drop("'status':'OPERATING'").problem();
    Imported imported = read(ImportFormat.THEMEPARKS, park, SCHEDULE, "date 2027-05-02");
    assertThat(imported.problem().park().closes()).isEqualTo(LocalTime.MIDNIGHT);
    assertThat(ride(imported, "drop").pass()).isEqualTo(new Pass(10, 13.0));
    assertThatThrownBy(() -> read(ImportFormat.THEMEPARKS, park, SCHEDULE, "date 2027-06-01"))
        .hasMessageContainingAll("--date", "2027-05-02");
  }

  @Test
  void refusesOtherJsonAndMixedParks() {
    assertThatThrownBy(() -> all(ImportFormat.THEMEPARKS, "{\"lands\":[]}"))
        .hasMessageContaining("import queue-times");
    assertThatThrownBy(
            () -> all(ImportFormat.THEMEPARKS, CHILDREN, SCHEDULE.replace("\"p\"", "\"q\"")))
        .hasMessageContaining("one park at a time");
  }
}
