package io.parkplan.comparison.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SignificanceTest {
  private static Map<String, Sample> samples(List<Double> first, List<Double> second) {
    return new TreeMap<>(Map.of("a", Sample.of(first, x -> x), "b", Sample.of(second, x -> x)));
  }

  @Test
  void fourAboveFourIsOneOfSeventyOrders() {
    Significance test =
        Significance.independent(samples(List.of(1., 2., 3., 4.), List.of(5., 6., 7., 8.))).get(0);

    assertThat(test.p()).isCloseTo(2.0 / 70, within(1e-12));
    assertThat(test.a12()).isZero();
    assertThat(test.better()).isEqualTo("b");
  }

  @Test
  void aTieCountsHalf() {
    // Of the nine pairs, the first wins six and ties two.
    Significance test =
        Significance.independent(samples(List.of(2., 3., 4.), List.of(1., 2., 3.))).get(0);

    assertThat(test.a12()).isCloseTo(7.0 / 9, within(1e-12));
    assertThat(test.better()).isNull();
  }

  @Test
  void roundingNoiseMakesNoWinner() {
    Map<String, Sample> same =
        samples(Collections.nCopies(15, 0.1 + 0.2), Collections.nCopies(15, 0.3));

    assertThat(Significance.independent(same).get(0).p()).isEqualTo(1);
    assertThat(Significance.matched(same).get(0).p()).isEqualTo(1);
  }

  @Test
  void sixMatchedWinsAreOneOfSixtyFourSignings() {
    Significance test =
        Significance.matched(
                samples(
                    List.of(11., 22., 33., 44., 55., 66.), List.of(10., 20., 30., 40., 50., 60.)))
            .get(0);

    assertThat(test.p()).isCloseTo(2.0 / 64, within(1e-12));
    assertThat(test.better()).isEqualTo("a");
  }

  @Test
  void holmMultipliesByRankAndNeverDecreases() {
    // 4 × 0.005, 3 × 0.01, 2 × 0.03, and 1 × 0.04 raised to its predecessor.
    assertThat(Significance.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
  }
}
