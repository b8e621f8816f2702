package io.parkplan.io.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.cli.CommandRun;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.Distances;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Pass;
import io.parkplan.model.Problem;
import io.parkplan.model.SingleRider;
import io.parkplan.model.Wait;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableCasesTest {
  private static final ImportFormat CSV = ImportFormat.CSV;
  private static final ImportFormat LOG = ImportFormat.HISTORY;

  @ParameterizedTest
  @CsvSource({"1, rides.xlsx", "2, strict.xlsx", "2, no-styles.xlsx"})
  void workbooksOfEveryFormGiveTheirDurations(int number, String file) {
    assertThat(Cases.rides(Cases.read(number, CSV, file)))
        .extracting(Attraction::minutes)
        .containsExactly(3.0, 12.0);
  }

  @Test
  void aColumnOfDurationsShowsWhetherItHasHours() {
    assertThat(Cases.rides(Imports.csv("name,duration\na,0:03\nb,0:12")))
        .extracting(Attraction::minutes)
        .containsExactly(3.0, 12.0);
    assertThat(Cases.rides(Imports.csv("name,duration\na,0:45\nb,3:30")))
        .extracting(Attraction::minutes)
        .containsExactly(0.75, 3.5);
  }

  @ParameterizedTest
  @CsvSource({"2, iso-dates.xlsx", "4, log.csv", "5, by-hour.csv", "10, log.csv", "25, log.csv"})
  void aLogsTimesAreFoundHoweverTheyAreKept(int number, String file) {
    assertThat(
            Cases.waits(Cases.read(number, LOG, file), "comet-chaser", "10:00", "12:00", "14:00"))
        .containsExactly(10.0, 40.0, 30.0);
  }

  @Test
  void aColumnOfTimesThatIsPassedOverIsNamedAndCanBeChosen() {
    assertThat(Imports.warnings(Cases.read(4, LOG, "log.csv")))
        .contains("--column timestamp=scraped_at");
    assertThat(
            Cases.waits(
                Cases.read(4, LOG, "log.csv", "column timestamp=scraped_at"),
                "comet-chaser",
                "10:00"))
        .containsExactly(30.0);
  }

  @Test
  void sheetsThatDisagreeAreNamedAndOneCanBeChosen() {
    assertThat(Imports.warnings(Cases.read(3, CSV, "rides.xlsx")))
        .contains("sheet Weekend replaces", "sheet Weekday", "--sheet");
    Imported weekday = Cases.read(3, CSV, "rides.xlsx", "sheet weekday");
    assertThat(Cases.waits(weekday, "comet-chaser", "12:00")).containsExactly(20.0);
    assertThat(Imports.warnings(Imports.all(CSV, "name,wait\na,5", "name,wait,minutes\na,5,3")))
        .doesNotContain("replaces");
  }

  @Test
  void aRowOfDataIsNeverTakenForTheHeader() {
    assertThat(Cases.rides(Cases.read(5, LOG, "by-ride.csv")))
        .extracting(Attraction::name)
        .containsExactly("Teacup Twirl", "Moon Hopper", "Otter Falls", "Comet Chaser");
    Imported parts = Cases.read(27, CSV, "waits.csv");
    assertThat(Cases.rides(parts)).hasSize(3);
    assertThat(Cases.waits(parts, "comet-chaser", "10:30", "14:30", "19:00"))
        .containsExactly(60.0, 90.0, 75.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"total.csv", "average.csv"})
  void aRowOfSumsIsNoRideAndSetsNoScale(String file) {
    assertThat(Cases.rides(Cases.read(6, CSV, file)))
        .extracting(Attraction::satisfaction)
        .containsExactly(1.0, 0.8, 0.6);
  }

  @Test
  void sumsInALogAreNoRidesEither() {
    assertThat(
            Cases.rides(Imports.read(LOG, null, "time,Total Recall,Average\n2027-05-01 10:00,5,5")))
        .extracting(Attraction::name)
        .containsExactly("Total Recall");
    assertThat(
            Cases.rides(
                Imports.read(
                    LOG, null, "time,ride,wait\n2027-05-01 10:00,a,5\n2027-05-01 10:00,TOTAL,5")))
        .hasSize(1);
  }

  @Test
  void hoursOfThreeDigitsAreTimes() {
    assertThat(Cases.waits(Cases.read(7, CSV, "waits.csv"), "comet-chaser", "09:00", "09:30"))
        .containsExactly(5.0, 15.0);
  }

  @Test
  void codesThatFollowTheLandsAreOnePark() {
    assertThat(Imports.ride(Cases.read(8, CSV, "rides.csv"), "otter-falls").minutes())
        .isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource({"cp949.csv, 혜성 열차", "gbk.csv, 彗星飞车", "windows-1251.csv, Погоня за кометой"})
  void encodingsAreDetected(String file, String name) {
    assertThat(Cases.rides(Cases.read(9, CSV, file)).get(0).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Château hanté|Größe|Île",
    "windows-1250, Łódź podwodna|Zjeżdżalnia|Diabelski młyn|Smocza kolejka",
    "windows-1253, Κυνηγός κομητών|Καταρράκτες",
    "windows-1254, Şelale|Çarpışan arabalar|Dönme dolap"
  })
  void soAreThoseOfOtherLanguages(String charset, String names) {
    Source file =
        Source.of(
            "rides.csv",
            ("name,wait\n" + names.replace("|", ",5\n") + ",5").getBytes(Charset.forName(charset)));
    assertThat(Cases.rides(Importer.read(CSV, List.of(file), null, Imports.options())))
        .extracting(Attraction::name)
        .containsExactly(names.split("\\|"));
  }

  @Test
  void anUnclearEncodingIsRefusedUntilItIsNamed() {
    List<Source> file =
        List.of(Source.of("rides.csv", "name,wait\n彗星飛車,5".getBytes(Charset.forName("Big5"))));
    assertThatThrownBy(() -> Importer.read(CSV, file, null, Imports.options()))
        .hasMessageContainingAll("Big5", "--encoding");
    assertThat(
            Cases.rides(Importer.read(CSV, file, null, Imports.options("encoding big5")))
                .get(0)
                .name())
        .isEqualTo("彗星飛車");
  }

  @ParameterizedTest
  @CsvSource({"CSV, rides.csv", "HISTORY, log.csv"})
  void anIdThatMeansMissingIsNoId(ImportFormat format, String file) {
    assertThat(Cases.rides(Cases.read(11, format, file)))
        .extracting(ride -> ride.standby().minutesAt(new ParkTime(660)))
        .containsExactly(40.0, 10.0, 70.0);
  }

  @Test
  void aSideLineJoinsItsRideInTablesAndLogs() {
    Imported table = Cases.read(15, CSV, "rides.csv");
    assertThat(Cases.rides(table))
        .hasSize(2)
        .first()
        .extracting(Attraction::singleRider)
        .isEqualTo(new SingleRider(new Wait.Fixed(10)));
    assertThat(Imports.warnings(table)).contains("Comet Chaser Single Rider");
    Imported log =
        Imports.read(
            LOG,
            null,
            "time,Drop,VirtualLine: Drop,Drop (Fast Lane),Polar Express\n2027-05-01 10:00,40,1,12,5");
    assertThat(Cases.rides(log))
        .extracting(Attraction::name)
        .containsExactly("Drop", "Polar Express");
    assertThat(Imports.ride(log, "drop").pass()).isEqualTo(new Pass(12, null));
  }

  @Test
  void aStatusIsFoundByItsTitleOrItsCells() throws IOException {
    String log = Files.readString(Cases.folder(26).resolve("log.csv"));
    Problem plain = Imports.read(LOG, null, log.replace("currentStatus", "status")).problem();
    assertThat(Imports.read(LOG, null, log).problem()).isEqualTo(plain);
    assertThat(Imports.read(LOG, null, log.replace("currentStatus", "how")).problem())
        .isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource({"28, 490, read as minutes", "29, 200, labels"})
  void aMatrixShowsItsUnitAndItsLabels(int number, double metres, String warning) {
    Imported imported = Cases.read(number, CSV, "rides.csv", "walks.csv");
    Distances walks = imported.problem().park().walking().distances();
    assertThat(
            walks.metres(walks.ids().indexOf("comet-chaser"), walks.ids().indexOf("otter-falls")))
        .isEqualTo(metres);
    assertThat(Imports.warnings(imported)).contains(warning);
  }

  @Test
  void explainingShowsRolesUnitsAndRowsAndWritesNothing(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("rides.csv"), "Ride,Duration (s),Height,Owner\nDrop,90,48,us");
    CommandRun run =
        CommandRun.of("import", "csv", table, "--explain", "--out", folder.resolve("park.json"));
    assertThat(run.out().replaceAll(" +", " "))
        .contains(
            "Duration (s) minutes seconds",
            "Height height inches",
            "Owner not used",
            "Drop: minutes 1.5, minHeightCm 121.9");
    assertThat(folder.resolve("park.json")).doesNotExist();
  }

  @Test
  void aHugeRowOrCellIsRefusedBeforeItIsBuilt() throws IOException {
    assertThatThrownBy(() -> Imports.csv("name\n" + "a,".repeat(1 << 20)))
        .hasMessageContaining("over the limit of 1048576 characters");
    ByteArrayOutputStream book = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(book)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(
          ("<sst><si><t>" + "a".repeat(5 << 20) + "</t></si></sst>")
              .getBytes(StandardCharsets.UTF_8));
    }
    assertThatThrownBy(
            () ->
                Importer.read(
                    CSV,
                    List.of(Source.of("big.xlsx", book.toByteArray())),
                    null,
                    Imports.options()))
        .hasMessageContaining("over the limit of 4 MB");
  }

  @Test
  void anAccentFarIntoALogStillShowsItsEncoding() {
    String log =
        "time,ride,wait\n"
            + "2027-05-01 10:00,Drop,5\n".repeat(50_000)
            + "2027-05-01 10:00,Café,5\n";
    for (String charset : List.of("UTF-8", "windows-1252", "UTF-16")) {
      assertThat(
              Cases.rides(
                  Importer.read(
                      LOG,
                      List.of(Source.of("log.csv", log.getBytes(Charset.forName(charset)))),
                      null,
                      Imports.options())))
          .extracting(Attraction::name)
          .containsExactly("Drop", "Café");
    }
  }
}
