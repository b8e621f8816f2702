package io.parkplan.comparison.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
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
  void tiesGiveThePublishedExactValue() {
    // The rotating rats of Bergmann, Ludbrook and Spooren, The American Statistician 54(1), 2000,
    // as R's package coin documents them: exactly 0.0373, where the normal curve gives 0.0147.
    List<Double> treated =
        Stream.concat(Stream.of(22., 75., 271., 18., 163.), Collections.nCopies(7, 300.).stream())
            .toList();

    assertThat(Significance.independent(samples(Collections.nCopies(12, 300.), treated)).get(0).p())
        .isCloseTo(0.0373, within(5e-5));
  }

  @Property(tries = 100, seed = "1")
  void aRankSumsValueIsTheShareOfSplitsAsExtreme(
      @ForAll @Size(min = 2, max = 6) List<@IntRange(max = 3) Integer> first,
      @ForAll @Size(min = 2, max = 6) List<@IntRange(max = 3) Integer> second) {
    double[] all =
        Stream.concat(first.stream(), second.stream()).mapToDouble(each -> each).toArray();
    IntToDoubleFunction lead =
        split ->
            Math.abs(
                IntStream.range(0, all.length * all.length)
                    .filter(
                        pair -> (split >> pair / all.length & 1) > (split >> pair % all.length & 1))
                    .map(pair -> Double.compare(all[pair / all.length], all[pair % all.length]))
                    .sum());
    double seen = lead.applyAsDouble((1 << first.size()) - 1);
    double share =
        IntStream.range(0, 1 << all.length)
            .filter(split -> Integer.bitCount(split) == first.size())
            .mapToDouble(split -> lead.applyAsDouble(split) >= seen ? 1 : 0)
            .average()
            .orElseThrow();

    assertThat(
            RankDistributions.rankSum(
                Arrays.copyOf(all, first.size()),
                Arrays.copyOfRange(all, first.size(), all.length)))
        .isCloseTo(share, within(1e-12));
  }

  @Test
  void equalDifferencesMakeTheSignedRankTestASignTest() {
    // Six wins of seven: 1 + 7 signings on each side, of 128.
    assertThat(RankDistributions.signedRank(new double[] {1, 1, 1, -1, 1, 1, 1}))
        .isCloseTo(16.0 / 128, within(1e-12));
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
