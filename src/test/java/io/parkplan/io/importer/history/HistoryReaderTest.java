package io.parkplan.io.importer.history;

import static io.parkplan.io.importer.Imports.csv;
import static io.parkplan.io.importer.Imports.file;
import static io.parkplan.io.importer.Imports.options;
import static io.parkplan.io.importer.Imports.read;
import static io.parkplan.io.importer.Imports.ride;
import static io.parkplan.io.importer.Imports.waitAt;
import static io.parkplan.io.importer.Imports.warnings;
import static io.parkplan.io.importer.Imports.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Credit;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryReaderTest {
  /** Saturday to Tuesday, at noon. */
  private static final String FOUR_DAYS =
      "time,ride,wait\n"
          + "2027-05-01 12:00,Drop,80\n"
          + "2027-05-02 12:00,Drop,60\n"
          + "2027-05-03 12:00,Drop,20\n"
          + "2027-05-04 12:00,Drop,10\n";

  private static Imported history(String log, String... settings) {
    return read(ImportFormat.HISTORY, null, log, settings);
  }

  private static double noon(String log, String... settings) {
    return waitAt(history(log, settings), "drop", "12:00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "timestamp,ride,wait_time\n2027-05-13T09:15:00,Drop,10\n2027-05-13T14:15:00,Drop,40\n",
        "date,time,weekday,Drop,Cups\n13.05.2027,9:15,Thu,10,\n13.05.2027,14:15,Thu,40,5\n",
        "Export\nRide;Date/Time;Wait Time\nDrop;5/13/27 9:15 AM;10\nDrop;5/13/27 2:15 PM;40\n",
        "id,name,observedAt,waitMinutes,status\n"
            + ",Drop,2027-05-13T00:15:00.000Z,10,OPERATING\n"
            + ",Drop,2027-05-13T05:15:00Z,40,OPERATING\n",
        "ride,time_utc,wait\nDrop,2027-05-13 00:15,10\nDrop,2027-05-13 05:15,40\n",
        "ride,ts,wait\nDrop,1810167300,10\nDrop,1810185300000,40\n",
        "date,ride,09:15,14:15\n2027-05-13,Drop,10,40\n",
        "id,ride,timestamp,wait\n"
            + "1,Drop,2027-05-13 09:15,10\n"
            + "2,Drop,2027-05-13 09:15,10\n"
            + "3,Drop,2027-05-13 14:15,40\n"
      })
  void everyShapeOfLogGivesOneCurve(String log) {
    assertThat(
            ride(history(log, "time-zone Asia/Tokyo", "from 2027-05-13", "to 2027-05-13"), "drop")
                .standby())
        .isEqualTo(
            new Wait.Curve(
                List.of(
                    new Wait.Point(LocalTime.of(9, 15), 10),
                    new Wait.Point(LocalTime.of(14, 15), 40))));
  }

  @Test
  void filtersDaysAndTakesAnyPercentile() {
    assertThat(noon(FOUR_DAYS)).isEqualTo(40);
    assertThat(noon(FOUR_DAYS, "percentile 90")).isEqualTo(74);
    assertThat(noon(FOUR_DAYS, "weekdays weekends")).isEqualTo(70);
    assertThat(noon(FOUR_DAYS, "weekdays sun-mon,tue")).isEqualTo(20);
    assertThat(noon(FOUR_DAYS, "from 2027-05-03")).isEqualTo(15);
    assertThatThrownBy(() -> noon(FOUR_DAYS, "from 2028-01-01"))
        .hasMessageContaining("covers 2027-05-01 to 2027-05-04");
  }

  @Test
  void theSmallHoursBelongToTheDayBefore() {
    assertThat(
            waitAt(
                history(FOUR_DAYS + "2027-05-02 00:30,Drop,5\n", "to 2027-05-01"), "drop", "00:30"))
        .isEqualTo(5);
  }

  @Test
  void closedIsNeverAWaitOfZero() {
    for (String closed : List.of("0", "-999", "", "Closed", "999")) {
      assertThat(noon(FOUR_DAYS + "2027-05-05 12:00,Drop," + closed + "\n"))
          .as(closed)
          .isEqualTo(40);
    }
    assertThat(
            noon(
                "time,ride,wait,is_open\n"
                    + "2027-05-01 12:00,Drop,30,True\n"
                    + "2027-05-02 12:00,Drop,0,False\n"))
        .isEqualTo(30);
  }

  @Test
  void zeroIsAWalkOnWhereTheLogOrTheUserSaysSo() {
    String zero = "2027-05-05 12:00,Drop,0\n";
    assertThat(noon(FOUR_DAYS + zero, "zero open")).isEqualTo(20);
    assertThat(noon(FOUR_DAYS + zero + "2027-05-06 12:00,Drop,-999\n")).isEqualTo(20);
  }

  @Test
  void aLineThatIsMostlyShutLateGetsHoursAndNotALowWait() {
    StringBuilder log = new StringBuilder("date,time,drop,cups\n");
    for (int day = 1; day <= 5; day++) {
      log.append(
          "2027-05-0%d,09:15,60,5\n2027-05-0%<d,19:45,90,5\n2027-05-0%<d,20:15,%s,5\n"
              .formatted(day, day <= 2 ? "5" : ""));
    }
    Imported imported = history(log.toString());
    assertThat(ride(imported, "drop").open()).containsExactly(window("09:00", "20:00"));
    assertThat(waitAt(imported, "drop", "20:00")).isEqualTo(90);
  }

  @Test
  void aLogOfOneRideIsNamedAfterItsFileAndUsesPostedWaits() {
    Problem park = csv("name\nAvatar Flight of Passage\n").problem();
    Source log =
        file(
            "logs/AK86-flight-of-passage-2018-12.csv",
            "date,datetime,SACTMIN,SPOSTMIN\n"
                + "12/01/2018,2018-12-01 12:00:00,,90\n"
                + "12/01/2018,2018-12-01 12:05:00,30,\n");
    Imported imported = Importer.read(ImportFormat.HISTORY, List.of(log), park, options());
    assertThat(waitAt(imported, "avatar-flight-of-passage", "12:00")).isEqualTo(90);
    assertThat(imported.problem().park().credits())
        .extracting(Credit::text)
        .containsExactly("Data from TouringPlans.com");
  }

  @Test
  void followsDaylightSavingTime() {
    Imported imported =
        history(
            "time,ride,wait\n2027-01-10 17:00,Drop,10\n2027-07-10 16:00,Drop,30\n",
            "log-zone UTC",
            "time-zone America/New_York");
    assertThat(ride(imported, "drop").standby())
        .isEqualTo(new Wait.Curve(List.of(new Wait.Point(LocalTime.NOON, 20))));
  }

  @Test
  void guessesTheZoneOfAUtcLogAloud() {
    String log =
        "park,time,ride,wait\n%s,2027-05-01T02:00Z,Drop,10\n%<s,2027-05-01T10:00Z,Drop,30\n";
    assertThat(warnings(history(log.formatted("tokyo_bay"))))
        .contains("assumed Asia/Tokyo (set --time-zone)");
    assertThat(warnings(history(log.formatted("funland")))).contains("assumed UTC+09:00");
  }

  @Test
  void skipsAndNamesUnreadableRows() {
    Imported imported =
        history("<<<<<<< HEAD\n" + FOUR_DAYS + "=======\n" + FOUR_DAYS + ">>>>>>> theirs\n");
    assertThat(waitAt(imported, "drop", "12:00")).isEqualTo(40);
    assertThat(warnings(imported)).contains("skipped 2", "line 7");
  }

  @Test
  void asksForTheDateOrderOnlyWhereItMatters() {
    String log = "time,ride,wait\n01/02/2027 12:00,Drop,10\n02/01/2027 12:00,Drop,30\n";
    assertThat(noon(log)).isEqualTo(20);
    assertThatThrownBy(() -> noon(log, "to 2027-01-31")).hasMessageContaining("--date-order");
    assertThat(noon(log, "to 2027-01-31", "date-order dmy")).isEqualTo(30);
    assertThat(noon(log + "13/02/2027 12:00,Drop,99\n", "to 2027-01-31")).isEqualTo(30);
  }
}
