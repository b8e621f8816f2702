package io.parkplan.io.importer.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.Planner;
import io.parkplan.io.importer.Imports;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.model.Distances;
import io.parkplan.model.Plan;
import io.parkplan.testing.Parks;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrienteeringTest {
  private static final String OPTW =
      """
      4 1 2 1
      0 200
      0 0 0 0 0 0 0 0 100
      1 1 1 10 7 1 1 1 0 50
      2 1 5 60 9 1 1 1 10 15
      """;
  private static final String OPLIB =
      """
      NAME: tiny
      DIMENSION: 3
      COST_LIMIT : 10
      EDGE_WEIGHT_TYPE: EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 3 4.4
      3 0 -1
      NODE_SCORE_SECTION
      1 2
      2 30
      3 5
      DEPOT_SECTION
      1
      -1
      EOF
      """;

  private static Plan evaluate(ImportFormat format, String text, String... stops) {
    return Planner.create()
        .evaluate(Imports.read(format, null, text).problem(), Parks.route(stops));
  }

  private static double distance(ImportFormat format, String text, String from, String to) {
    Distances distances =
        Objects.requireNonNull(
            Imports.read(format, null, text).problem().park().walking().distances());
    return distances.metres(distances.ids().indexOf(from), distances.ids().indexOf(to));
  }

  @Test
  void optwRoundsDownToOneDecimalOrToTwoWithFractionalCoordinates() {
    assertThat(distance(ImportFormat.OPTW, OPTW, "depot", "2")).isEqualTo(5.0);
    assertThat(
            distance(ImportFormat.OPTW, OPTW.replace("1 1 1 10 7", "1 1.5 1 10 7"), "depot", "2"))
        .isEqualTo(5.09);
  }

  @Test
  void anOptwWindowBoundsTheStartOfService() {
    // Node 2 is served from 10 to 70, long past its window. After node 1 it is reached at 15.4.
    Plan alone = evaluate(ImportFormat.OPTW, OPTW, "2");
    assertThat(alone.feasible()).isTrue();
    assertThat(alone.fitness()).isEqualTo(9);
    assertThat(evaluate(ImportFormat.OPTW, OPTW, "1", "2").feasible()).isFalse();
    assertThat(evaluate(ImportFormat.OPTW, OPTW.replace("10 15", "10 16"), "1", "2").feasible())
        .isTrue();
  }

  @Test
  void anOplibTourCountsTheDepotAndMayUseTheWholeLimit() {
    // 5.3 rounds to 5, so there and back is exactly the limit.
    Plan plan = evaluate(ImportFormat.OPLIB, OPLIB, "1", "2");
    assertThat(plan.feasible()).isTrue();
    assertThat(plan.fitness()).isEqualTo(32);
    assertThat(evaluate(ImportFormat.OPLIB, OPLIB, "1", "3", "2").feasible()).isFalse();
    assertThat(evaluate(ImportFormat.OPLIB, OPLIB, "3", "1").feasible()).isFalse();
  }

  /** The last two are the first legs of TSPLIB's att48 and burma14. */
  @ParameterizedTest
  @CsvSource({
    "EUC_2D,0 0,1.5 2,3",
    "CEIL_2D,0 0,1 1,2",
    "ATT,6734 1453,2233 10,1495",
    "GEO,16.47 96.10,16.47 94.44,153"
  })
  void measuresAsTsplibDoes(String type, String first, String second, double expected) {
    String text =
        OPLIB
            .replace("EUC_2D", type)
            .replace("1 0 0", "1 " + first)
            .replace("2 3 4.4", "2 " + second);
    assertThat(distance(ImportFormat.OPLIB, text, "1", "2")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"UPPER_ROW,4 5 6", "LOWER_DIAG_ROW,0 4 0 5 6 0", "FULL_MATRIX,0 4 5 4 0 6 5 6 0"})
  void readsListedDistances(String format, String weights) {
    String text =
        OPLIB.replace(
            "EUC_2D",
            "EXPLICIT\nEDGE_WEIGHT_FORMAT: " + format + "\nEDGE_WEIGHT_SECTION\n" + weights);
    assertThat(distance(ImportFormat.OPLIB, text, "3", "2")).isEqualTo(6);
    assertThat(distance(ImportFormat.OPLIB, text, "depot", "3")).isEqualTo(5);
  }

  @Test
  void saysWhatIsWrongWithAFile() {
    assertThatThrownBy(() -> evaluate(ImportFormat.OPTW, OPTW.replace("4 1 2 1", "4 1 3 1")))
        .hasMessageContaining("announces 3 nodes");
    assertThatThrownBy(() -> evaluate(ImportFormat.OPTW, OPLIB))
        .hasMessageContaining("import oplib");
    assertThatThrownBy(() -> evaluate(ImportFormat.OPLIB, OPLIB.replace("3 5\n", "")))
        .hasMessageContaining("2 of the 3 nodes");
  }
}
