package io.parkplan.comparison.output;

import static io.parkplan.comparison.Examples.results;
import static io.parkplan.comparison.Examples.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.comparison.experiment.BestKnown;
import io.parkplan.comparison.statistics.Anomaly;
import io.parkplan.comparison.statistics.ConvergenceCurve;
import io.parkplan.comparison.statistics.ProblemAnalysis;
import io.parkplan.schedule.RouteScore;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private static final BestKnown PROVEN_TEN = new BestKnown(10, true, null);

  @Test
  void summarisesAsThePaperDoes() {
    Results results = results("", PROVEN_TEN, run("x", 0, 10), run("x", 1, 10), run("x", 2, 7));

    // The deviations 1, 1 and -2 give an sd of sqrt(6 / 2). Two runs hit, after 10 and 20 ms.
    assertThat(results.files().get("summary.csv"))
        .endsWith(
            "\np,x,3,3,10.000000,7.000000,9.000000,1.732051,10.000000,10.000000,proven optimum,"
                + "2,0.6667,10.0000,0.0000,30.0000,100.0,20.000,20.000,10000,a test's\n");
    assertThat(results.findings()).isEmpty();
  }

  @Test
  void aScoreAboveAProvenOptimumIsImpossible() {
    assertThat(results("", PROVEN_TEN, run("x", 0, 10.01)).findings())
        .singleElement()
        .matches(Anomaly::impossible);
    assertThat(results("", PROVEN_TEN, run("x", 0, 10.0004)).findings()).isEmpty();
  }

  @Test
  void aScoreAboveAnUnprovenValueHasItsRoutePublished() {
    Results results = results("", new BestKnown(10, false, null), run("x", 0, 11));

    assertThat(results.findings()).singleElement().matches(finding -> !finding.impossible());
    assertThat(results.files().get("findings.csv")).contains("above the best known", "\"a,b\"");
    assertThat(results.files().get("summary.md")).contains("Route: a,b", "-10.00");
  }

  @Test
  void droppingAMustDoDoesNotWin() {
    ProblemAnalysis problem =
        results("", null, run("honest", 0, 5), run("cheat", 0, new RouteScore(0, 1, 50)))
            .analysis()
            .problems()
            .get(0);

    assertThat(problem.best().engine()).isEqualTo("honest");
    assertThat(problem.summary("cheat").orElseThrow().meanGap()).isEqualTo(100);
  }

  @Test
  void convergenceEndsAtTheQuartilesOfTheFinalValues() {
    Results results = results("", null, run("x", 0, 2), run("x", 1, 4), run("x", 2, 8));

    assertThat(results.analysis().problems().get(0).convergence().get(0).byMillis())
        .startsWith(new ConvergenceCurve.Quantiles(1, 0, 0, 0))
        .endsWith(new ConvergenceCurve.Quantiles(100, 3, 4, 6));
  }

  @Test
  void namesStayTextInEveryFile() {
    Map<String, String> files = results("<i>T</i>", null, run("=a|b_%</script><i>", 0, 1)).files();

    assertThat(files.get("report.html"))
        .doesNotContain("<i>", "<script src", "<link rel=\"stylesheet");
    assertThat(files.get("runs.csv")).contains(",'=a|b");
    assertThat(files.get("summary.md")).contains("=a\\|b\\_");
    assertThat(files.get("summary.tex")).contains("=a\\textbar{}b\\_\\%");
  }
}
