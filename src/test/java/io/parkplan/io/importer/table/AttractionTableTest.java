package io.parkplan.io.importer.table;

import static io.parkplan.io.importer.Imports.csv;
import static io.parkplan.io.importer.Imports.options;
import static io.parkplan.io.importer.Imports.ride;
import static io.parkplan.io.importer.Imports.warnings;
import static io.parkplan.io.importer.Imports.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Pass;
import io.parkplan.model.Staff;
import io.parkplan.model.Wait;
import java.nio.charset.Charset;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttractionTableTest {
  private static final String CLEAN =
      "id,name,lat,lon,minutes,wait\n"
          + "a,Café Cups,35.5,139.5,2.5,20\n"
          + "b,Big Drop,35.501,139.501,3,45\n";

  @Test
  void namesTheOptionForEverythingItAssumes() {
    Imported imported = csv("name\nCups\nDrop\n");
    assertThat(warnings(imported))
        .contains(
            "--opens",
            "--speed",
            "--minutes",
            "--satisfaction",
            "--wait",
            "--entrance",
            "--distance");
    assertThat(ride(imported, "cups").minutes()).isEqualTo(5);
  }

  @Test
  void optionsSetTheDefaultsAndSilenceTheWarnings() {
    Imported imported =
        csv(
            CLEAN,
            "opens 10:00",
            "closes 1:00 AM",
            "speed 60",
            "detour 1.2",
            "satisfaction 0.7",
            "entrance 35.5,139.499");
    assertThat(imported.warnings()).isEmpty();
    assertThat(imported.problem().park().closes()).isEqualTo(LocalTime.of(1, 0));
    assertThat(ride(imported, "a").satisfaction()).isEqualTo(0.7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFOur park, May\r\n\r\n"
            + "ID;Name;Lat;Long;Duration (min);Wait\r\n"
            + "a;Café Cups;35,5;139,5;2,5;20\r\n"
            + ";;;;;\r\n"
            + "b;Big Drop;35,501;139,501;3;45\r\n",
        "Wait Time\tLongitude\tLatitude\tRide Name\tRide ID\tDuration (s)\n"
            + "20 min\t139.5\t35.5\tCafé Cups\ta\t150\n"
            + "0:45\t139.501\t35.501\tBig Drop\tb\t180\n",
        "sep=|\n"
            + "poiID|poiName|GPS|rideDuration|Avg. wait\n"
            + "a|Café Cups|35.5, 139.5|2:30|15-25\n"
            + "b|Big Drop|35.501,139.501|3 min|45\n"
            + "Total|||5:30|\n"
      })
  void otherSpellingsGiveTheCleanResult(String table) {
    assertThat(csv(table).problem()).isEqualTo(csv(CLEAN).problem());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16,Café Cups",
    "UTF-16LE,Café Cups",
    "windows-1252,Café Cups",
    "Shift_JIS,タワー・オブ・テラー"
  })
  void readsOtherEncodings(String charset, String name) {
    Source source =
        Source.of("rides.csv", ("id,name\na," + name + "\n").getBytes(Charset.forName(charset)));
    assertThat(ride(Importer.read(ImportFormat.CSV, List.of(source), null, options()), "a").name())
        .isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "Min height (cm),102,102",
    "Height (in),40,101.6",
    "height,40,101.6",
    "height,1.2,120",
    "height,44 in,111.8",
    "height,Any height,0"
  })
  void convertsHeightsToCentimetres(String header, String cell, double centimetres) {
    assertThat(ride(csv("id," + header + "\na," + cell + "\n"), "a").minHeightCm())
        .isEqualTo(centimetres);
  }

  @Test
  void readsHoursShowsPassesRatingsAndCapacities() {
    Imported imported =
        csv(
            """
            name,type,rating,opens,closes,show times,pass price,average_wait_per_hundred,status
            Main Gate,,,,,,,,
            Drop,Thrill,4.5,10:00 AM,5:00 PM,,"¥1,500",4,open
            Parade,Show,3,,,4:00 PM; 11:30,0,,open
            Cups,,2,,,,,,Refurbishment
            """);
    Attraction drop = ride(imported, "drop");
    assertThat(imported.problem().park().entrance()).isEqualTo("main-gate");
    assertThat(drop.satisfaction()).isEqualTo(0.9);
    assertThat(drop.open()).containsExactly(window("10:00", "17:00"));
    assertThat(drop.pass()).isEqualTo(new Pass(10, 1500.0));
    assertThat(drop.guestsPerHour()).isEqualTo(1500);
    assertThat(drop.tags()).containsExactly("thrill");
    assertThat(ride(imported, "parade").showTimes())
        .containsExactly(LocalTime.of(11, 30), LocalTime.of(16, 0));
    assertThat(ride(imported, "cups").closed()).isTrue();
  }

  @Test
  void twoRowsWithOneIdAreAnErrorThatNamesBoth() {
    assertThatThrownBy(() -> csv("id,name\na,Cups\na,Drop\n"))
        .hasMessageContainingAll("line 3", "line 2", "Cups", "Drop");
  }

  @Test
  void twoIdsWithOneNameAreBothKept() {
    assertThat(csv("id,name\na,Railway\nb,Railway\n").problem().park().attractions())
        .extracting(Attraction::id)
        .containsExactly("a", "b");
  }

  @Test
  void blankAndStrayPositionsAreReportedAndNeverPlannedAround() {
    Imported imported =
        csv(
            CLEAN
                + "c,Cars,35.502,139.5,1,1\n"
                + "d,Blank,,,1,1\n"
                + "e,Null Island,0,0,1,1\n"
                + "f,Florida,28.4,-81.5,1,1\n");
    assertThat(imported.problem().park().attractions())
        .extracting(Attraction::id)
        .containsExactly("a", "b", "c");
    assertThat(warnings(imported)).contains("km from the rest", "Blank; Null Island; Florida");
  }

  @Test
  void aWaitOfMinus999IsNoShortQueue() {
    Attraction ride = ride(csv("id,wait\na,-999\n"), "a");
    assertThat(ride.closed()).isTrue();
    assertThat(ride.standby()).isEqualTo(new Wait.Fixed(15));
  }

  @Test
  void reportsEveryBadCellWithItsLine() {
    assertThatThrownBy(() -> csv("id,minutes,wait\na,soon,5\nb,-3,5\nc,2,5,9\n"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("line 2", "\"soon\"", "line 3", "\"-3\"", "line 4", "4 cells");
  }

  @Test
  void anUnknownHeaderCanBeGivenItsRole() {
    assertThatThrownBy(() -> csv("thing,span\nCups,3\n"))
        .hasMessageContaining("--column name=HEADER");
    assertThat(
            ride(csv("thing,span\nCups,3\n", "column name=thing", "column duration=span"), "cups")
                .minutes())
        .isEqualTo(3);
    assertThatThrownBy(() -> csv(CLEAN, "column wait=p90"))
        .hasMessageContaining("no column is headed \"p90\"");
  }

  @Test
  void refusesWhatIsNoTableOfAttractions() {
    assertThatThrownBy(() -> csv("")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> csv("a,".repeat(5000))).hasMessageContaining("more than 4000 cells");
    assertThatThrownBy(() -> csv("id,name\na,\"Cups\nb,Drop\n"))
        .hasMessageContainingAll("line 2", "never closed");
    assertThatThrownBy(() -> csv("ride,timestamp,wait\na,2027-05-01 09:00,5\n"))
        .hasMessageContaining("import history");
    assertThatThrownBy(
            () ->
                csv(
                    IntStream.range(0, 2001)
                        .mapToObj(i -> "r" + i)
                        .collect(Collectors.joining("\n", "id\n", ""))))
        .hasMessageContaining("more than 2000");
  }

  @Test
  void aCrewIsFixedUnlessItHasARateAndAColumnOfNamesIsNone() {
    Imported imported = csv("name,Staff,Guests per staff\nCups,3,\nDrop,2,400\n");

    assertThat(ride(imported, "drop").staff()).isEqualTo(new Staff(2, 400));
    assertThat(ride(imported, "cups").staff()).isEqualTo(new Staff(2, 1_000_000));
    assertThat(ride(csv("name,crew\nCups,Blue team\n"), "cups").staff()).isNull();
  }
}
