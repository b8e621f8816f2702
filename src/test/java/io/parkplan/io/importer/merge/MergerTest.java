package io.parkplan.io.importer.merge;

import static io.parkplan.io.importer.Imports.csv;
import static io.parkplan.io.importer.Imports.read;
import static io.parkplan.io.importer.Imports.ride;
import static io.parkplan.io.importer.Imports.waitAt;
import static io.parkplan.io.importer.Imports.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.io.ProblemFiles;
import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.Imports;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.model.Attraction;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Problem;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class MergerTest {
  private static final String TABLE =
      "id,name,x,y,minutes\ncups,Tea Cups,0,0,2\ndrop,L'Étoile Drop™,90,0,3\n";

  private static Problem edit(
      Problem problem, String id, UnaryOperator<Attraction.Builder> change) {
    Park park = problem.park();
    Problem edited =
        problem.withPark(
            park.toBuilder()
                .attractions(
                    park.attractions().stream()
                        .map(
                            ride ->
                                ride.id().equals(id)
                                    ? change.apply(ride.toBuilder()).build()
                                    : ride)
                        .toList())
                .build());
    return ProblemFiles.read(ProblemFiles.toJson(edited).getBytes(StandardCharsets.UTF_8), "");
  }

  @Test
  void importingTheSameTableAgainChangesNothing() {
    Problem first = csv(TABLE).problem();
    assertThat(read(ImportFormat.CSV, first, TABLE).problem()).isEqualTo(first);
  }

  @Test
  void editsStayAndTheRestIsUpdated() {
    Problem edited =
        edit(csv(TABLE).problem(), "cups", ride -> ride.minutes(4).satisfaction(0.9))
            .withParty(Party.builder().size(3).build());
    String newer = "id,minutes\ncups,7\ndrop,8\n";
    Imported merged = read(ImportFormat.CSV, edited, newer);
    assertThat(ride(merged, "cups").minutes()).isEqualTo(4);
    assertThat(ride(merged, "cups").satisfaction()).isEqualTo(0.9);
    assertThat(ride(merged, "drop").minutes()).isEqualTo(8);
    assertThat(merged.problem().party().size()).isEqualTo(3);
    assertThat(warnings(merged)).contains("kept your own \"minutes\"");
    assertThat(ride(read(ImportFormat.CSV, edited, newer, "overwrite"), "cups").minutes())
        .isEqualTo(7);
  }

  @Test
  void namesMatchWhateverTheirCaseAccentsAndMarksAndTheRestIsListed() {
    Imported merged =
        read(
            ImportFormat.CSV, csv(TABLE).problem(), "name,wait\nL’ETOILE DROP,40\nGhost Train,5\n");
    assertThat(waitAt(merged, "drop", "12:00")).isEqualTo(40);
    assertThat(merged.problem().park().attractions()).hasSize(2);
    assertThat(warnings(merged)).contains("--add-new): Ghost Train", "unchanged: Tea Cups");
  }

  @Test
  void whatDoesNotMatchCanBePairedOrAdded() {
    Imported merged =
        read(
            ImportFormat.CSV,
            csv(TABLE).problem(),
            "name,x,y,wait\nSpinner,0,0,25\nGhost Train,5,5,5\n",
            "match Spinner=cups",
            "add-new");
    assertThat(waitAt(merged, "cups", "12:00")).isEqualTo(25);
    assertThat(merged.problem().park().attractions())
        .extracting(Attraction::id)
        .containsExactly("cups", "drop", "ghost-train");
  }

  @Test
  void aNameThatFitsTwoRidesUpdatesNeither() {
    Problem park = csv("id,name,wait\na,Railway,5\nb,Railway,5\n").problem();
    Imported merged = read(ImportFormat.CSV, park, "name,wait\nRailway,50\n");
    assertThat(merged.problem()).isEqualTo(park);
    assertThat(warnings(merged)).contains("more than one ride");
  }

  @Test
  void positionsReplaceTheStandInDistances() {
    Problem placed = read(ImportFormat.CSV, csv("id\ncups\ndrop\n").problem(), TABLE).problem();
    assertThat(placed.park().walking().distances()).isNull();
    assertThat(placed.park().places().get(0).position()).isNotNull();
  }

  @Test
  void takesTheParkThatMatchesFromAFileOfSeveral() {
    String resort =
        "code,name,duration\nDL01,Tea Cups,9\nMK01,Tea Cups,1.5\nMK02,L'Etoile Drop,6\n";
    assertThat(ride(read(ImportFormat.CSV, csv(TABLE).problem(), resort), "cups").minutes())
        .isEqualTo(1.5);
    assertThat(
            ride(read(ImportFormat.CSV, csv(TABLE).problem(), resort, "park DL"), "cups").minutes())
        .isEqualTo(9);
  }

  @Test
  void anImportKeepsPathsAndAPassesFirstTime() {
    Problem problem = Imports.csv("id,x,y,minutes\na,0,100,3\nb,200,0,5\n").problem();
    Park park = problem.park();
    Walking walking =
        park.walking()
            .withPaths(
                Map.of("slow", park.walking().speeds()),
                List.of(WalkingPath.withProfile("a", "b", "slow")));
    Attraction a =
        park.attractions().get(0).toBuilder()
            .pass(new Pass(5, 10.0, LocalTime.NOON, Extensions.NONE))
            .build();
    Problem edited =
        problem.withPark(
            park.toBuilder()
                .walking(walking)
                .attractions(List.of(a, park.attractions().get(1)))
                .build());

    Imported merged =
        Imports.read(
            ImportFormat.CSV,
            edited,
            "id,wait,pass price\na,30,20\nb,10,\n",
            "speed 50",
            "overwrite");

    assertThat(merged.problem().park().walking().paths()).isEqualTo(walking.paths());
    assertThat(merged.problem().park().walking().profiles()).isEqualTo(walking.profiles());
    assertThat(Imports.ride(merged, "a").pass())
        .isEqualTo(new Pass(5, 20.0, LocalTime.NOON, Extensions.NONE));
  }
}
