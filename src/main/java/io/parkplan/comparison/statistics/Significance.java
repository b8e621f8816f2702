package io.parkplan.comparison.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.jspecify.annotations.Nullable;

/**
 * A two-sided test of whether one variant does better than another.
 *
 * @param first a variant's name
 * @param second another's
 * @param statistic Mann-Whitney's U or Wilcoxon's W, for the first
 * @param p before correction
 * @param pHolm after Holm's correction for all pairs of the same family
 * @param a12 the chance that the first beats the second, a tie counting half
 * @param better the winner's name if {@code pHolm} is below 0.05
 */
public record Significance(
    String first,
    String second,
    double statistic,
    double p,
    double pHolm,
    double a12,
    @Nullable String better) {
  private static final double SIGNIFICANCE = 0.05;

  private record Difference(double statistic, double p, double a12, boolean firstLeads) {}

  /** Mann-Whitney tests of independent samples, in which higher is better. */
  static List<Significance> independent(Map<String, Sample> samples) {
    return allPairs(samples, Significance::mannWhitney);
  }

  /** Wilcoxon signed-rank tests of samples that are matched by index. Higher is better. */
  static List<Significance> matched(Map<String, Sample> samples) {
    return allPairs(samples, Significance::wilcoxon);
  }

  private static List<Significance> allPairs(
      Map<String, Sample> samples, BiFunction<double[], double[], Difference> test) {
    List<Map.Entry<String, Sample>> all = List.copyOf(samples.entrySet());
    List<List<String>> names = new ArrayList<>();
    List<Difference> outcomes = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (int j = i + 1; j < all.size(); j++) {
        names.add(List.of(all.get(i).getKey(), all.get(j).getKey()));
        outcomes.add(test.apply(all.get(i).getValue().values(), all.get(j).getValue().values()));
      }
    }
    double[] corrected = holm(outcomes.stream().mapToDouble(Difference::p).toArray());
    return IntStream.range(0, names.size())
        .mapToObj(i -> of(names.get(i).get(0), names.get(i).get(1), outcomes.get(i), corrected[i]))
        .toList();
  }

  private static Significance of(String first, String second, Difference outcome, double pHolm) {
    String leader = outcome.firstLeads() ? first : second;
    return new Significance(
        first,
        second,
        outcome.statistic(),
        outcome.p(),
        pHolm,
        outcome.a12(),
        pHolm < SIGNIFICANCE ? leader : null);
  }

  private static Difference mannWhitney(double[] first, double[] second) {
    double[] x = Arrays.stream(first).map(Significance::rounded).toArray();
    double[] y = Arrays.stream(second).map(Significance::rounded).toArray();
    MannWhitneyUTest.Result result = MannWhitneyUTest.withDefaults().test(x, y);
    double a12 = result.getStatistic() / ((double) x.length * y.length);
    boolean exact = x.length + y.length <= RankDistributions.MOST_VALUES;
    double p = a12 == 0.5 ? 1 : exact ? RankDistributions.rankSum(x, y) : result.getPValue();
    return new Difference(result.getStatistic(), p, a12, a12 > 0.5);
  }

  /** Ties are dropped, as Wilcoxon did. */
  private static Difference wilcoxon(double[] first, double[] second) {
    double[] differences =
        IntStream.range(0, first.length)
            .mapToDouble(i -> rounded(first[i] - second[i]))
            .filter(difference -> difference != 0)
            .toArray();
    int n = differences.length;
    if (n == 0) {
      return new Difference(0, 1, 0.5, false);
    }
    long wins = Arrays.stream(differences).filter(difference -> difference > 0).count();
    WilcoxonSignedRankTest.Result result = WilcoxonSignedRankTest.withDefaults().test(differences);
    return new Difference(
        result.getStatistic(),
        n <= RankDistributions.MOST_VALUES
            ? RankDistributions.signedRank(differences)
            : result.getPValue(),
        (wins + (first.length - n) / 2.0) / first.length,
        result.getStatistic() > n * (n + 1.0) / 4);
  }

  /** One route summed in two orders must tie, or a rank test would find a winner in the noise. */
  public static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  /** Holm's step-down adjustment, in the order given. */
  static double[] holm(double[] p) {
    List<Integer> ascending =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double highest = 0;
    for (int rank = 0; rank < p.length; rank++) {
      int index = ascending.get(rank);
      highest = Math.max(highest, (p.length - rank) * p[index]);
      adjusted[index] = Math.min(1, highest);
    }
    return adjusted;
  }
}
