package io.parkplan.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.Planner;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import io.parkplan.testing.Parks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCsvTest {
  private static String csv(String name) {
    Park park = Parks.park(Parks.ride("a", 5, 0.5).name(name).at(100, 0).waitMinutes(10)).build();
    return PlanCsv.write(Planner.create().evaluate(Problem.of(park), Parks.route("a")));
  }

  @Test
  void writesARowForEachStop() {
    assertThat(csv("Big, \"Wheel\"").split("\r\n"))
        .satisfiesExactly(
            header -> assertThat(header).startsWith("stop,id,name,kind,via,walk_minutes,arrive,"),
            row ->
                assertThat(row)
                    .isEqualTo(
                        "1,a,\"Big,"
                            + " \"\"Wheel\"\"\",ride,standby,1.67,09:01:40,0,10,09:11:40,09:16:40,0.5,0,521.67,,09:06:00,09:17:00"));
  }

  @Test
  void marksTheEncodingWhereASpreadsheetNeedsIt() {
    assertThat(csv("アクアトピア")).startsWith("\uFEFFstop,").contains("アクアトピア");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+2", "@SUM(A1)", " =1", "＝1"})
  void aNameIsNeverAFormula(String name) {
    assertThat(csv(name)).contains("'" + name);
  }

  @Test
  void negativeNumbersStayNumbers() {
    assertThat(new CsvWriter().row(-1.5, "-2.25", 1e-7, null))
        .hasToString("-1.5,-2.25,0.0000001,\r\n");
  }
}
