package io.parkplan.io.importer.table;

import static io.parkplan.io.importer.Imports.all;
import static io.parkplan.io.importer.Imports.csv;
import static io.parkplan.io.importer.Imports.ride;
import static io.parkplan.io.importer.Imports.waitAt;
import static io.parkplan.io.importer.Imports.warnings;
import static io.parkplan.io.importer.Imports.window;
import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.model.Distances;
import io.parkplan.model.Wait;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesReaderTest {
  private static final String RIDES = "id,name,minutes\ncups,Tea Cups™,2\ndrop,Big Drop,3\n";

  private static double metres(Imported imported, String from, String to) {
    Distances distances = Objects.requireNonNull(imported.problem().park().walking().distances());
    return distances.metres(distances.ids().indexOf(from), distances.ids().indexOf(to));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,wait_09,wait_10\ntea cups,10,30\n",
        ",9:30 AM,10:30 AM\nTea Cups,10,30\n",
        "Ride,9,10\nTea Cups,10,30\n",
        "Ride,09:00-10:00,10:00-11:00\ncups,10,30\n",
        "id,hour,p10,median\ncups,09,5,10\ncups,10,5,30\n",
        "Time,Tea Cups,Big Drop\n09:30,10,5\n10:30,30,5\n"
      })
  void everyShapeOfHourlyTableGivesOneCurve(String waits) {
    Imported imported = all(ImportFormat.CSV, waits, RIDES);
    assertThat(ride(imported, "cups").standby())
        .isEqualTo(
            new Wait.Curve(
                List.of(
                    new Wait.Point(LocalTime.of(9, 30), 10),
                    new Wait.Point(LocalTime.of(10, 30), 30))));
  }

  @Test
  void aClosedHourShutsTheLineAndPointsAfterClosingGo() {
    Imported imported = csv("id,9,10,11,12\na,10,closed,30,5\n", "opens 09:00", "closes 12:00");
    assertThat(ride(imported, "a").open())
        .containsExactly(window("09:00", "10:00"), window("11:00", "12:00"));
    assertThat(waitAt(imported, "a", "12:00")).isEqualTo(30);
  }

  @Test
  void aMatrixKeepsItsDirectionsAndNamesTheEntrance() {
    Imported imported =
        all(
            ImportFormat.CSV,
            "Walks\n\n"
                + ",Entrance,Tea Cups,drop\n"
                + "Entrance,0,100,\"1,200\"\n"
                + "Tea Cups,110,0,50\n"
                + "drop,,60,0\n",
            RIDES);
    assertThat(imported.problem().park().entrance()).isEqualTo("Entrance");
    assertThat(metres(imported, "Entrance", "cups")).isEqualTo(100);
    assertThat(metres(imported, "cups", "Entrance")).isEqualTo(110);
    assertThat(metres(imported, "drop", "Entrance")).isEqualTo(1200);
  }

  @Test
  void aMatrixMayHaveSumsRemarksAndItsLabelsAnywhere() {
    Imported imported =
        all(
            ImportFormat.CSV,
            RIDES,
            "cups,from,drop,gate,Remarks\n"
                + "0,cups,50,70,checked\n"
                + "55,drop,0,80,\n"
                + "70,gate,80,0,\n"
                + "125,Total,130,150,\n");
    assertThat(metres(imported, "drop", "cups")).isEqualTo(55);
    assertThat(imported.problem().park().places()).hasSize(1);
  }

  @Test
  void threeDecimalsAreNotThousands() {
    Imported imported =
        all(
            ImportFormat.CSV,
            RIDES,
            "from,to,metres\ngate,cups,1.234\ngate,drop,495.125\ncups,drop,50\n");
    assertThat(metres(imported, "cups", "gate")).isEqualTo(1.234);
  }

  @Test
  void listsWaitsThatMatchNoAttraction() {
    Imported imported = all(ImportFormat.CSV, RIDES, "name,9,10\nGhost Train,5,5\n");
    assertThat(imported.problem().park().attractions()).hasSize(2);
    assertThat(warnings(imported)).contains("not used (pair with --match NAME=ID): Ghost Train");
  }
}
