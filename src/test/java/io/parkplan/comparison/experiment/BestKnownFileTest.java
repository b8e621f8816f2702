package io.parkplan.comparison.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BestKnownFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "file,best,proven_optimal\noptw/c101.txt,320.5,true\nother.txt,infeasible,true\n",
        "Known values\r\n\r\nInstance;Best known;Proven\r\nC101;320,5;YES\r\n;;\r\n",
        "proven\tvalue\tproblem\n1\t 320.5 \t\"optw\\c101.txt\"",
        "problem,engine,best,reference,reference_kind\n"
            + "c101,a,300,320.5,proven optimum\n"
            + "c101,b,310,320.5,proven optimum"
      })
  void readsTablesAsPeopleSaveThem(String text) {
    assertThat(BestKnownFile.parse(text, "f").find("/data/optw/c101.txt"))
        .contains(new BestKnown(320.5, true, null));
  }

  @Test
  void tellsNamesakesApartByTheirFolders() {
    BestKnownFile table = BestKnownFile.parse("file,best\ngen1/a.oplib,1\ngen2/a.oplib,2\n", "f");

    assertThat(table.find("/data/gen2/a.oplib").map(BestKnown::fitness)).contains(2.0);
    assertThat(table.find("/data/gen3/a.oplib")).isEmpty();
    assertThat(table.find("/data/gen1/aa.oplib")).isEmpty();
  }

  @Test
  void keepsAPublishedResult() {
    String text = "file,best,published_heuristic,heuristic_score,heuristic_seconds\na,10,ILS,9,0.4";

    assertThat(BestKnownFile.parse(text, "f").find("a").map(BestKnown::published))
        .contains(new BestKnown.Published("ILS", 9, 0.4));
  }

  @Test
  void namesTheLineAndTheCause() {
    Map.of(
            "a,1\n", "no row of headings",
            "file,best\n\na,lots", "line 3: \"lots\" is not a number",
            "file,best\na,\"1,051\"", "could be thousands",
            "file,best\na,1,051", "more cells",
            "file,best\na,1\na.txt,2", "line 3: \"a.txt\" has other values",
            "file,best,proven\na,1,maybe", "\"maybe\"")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(() -> BestKnownFile.parse(text, "f"))
                    .hasMessageContaining(cause));
  }
}
