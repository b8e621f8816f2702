package io.parkplan.comparison.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * Exact two-sided p-values of rank tests, given the ties that were seen. Commons Statistics turns
 * to the normal curve as soon as there is a tie, which is far off where most runs reach one
 * optimum.
 */
final class RankDistributions {
  /** The most values for which the counting takes a moment. Past it, the normal curve serves. */
  static final int MOST_VALUES = 120;

  private RankDistributions() {}

  /** The share of all splits of the values whose rank sum is as far from its mean as this one's. */
  static double rankSum(double[] first, double[] second) {
    int[] ranks =
        doubledRanks(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray());
    int size = Math.min(first.length, second.length);
    int from = first.length == size ? 0 : first.length;
    int observed = Arrays.stream(ranks, from, from + size).sum();
    Arrays.sort(ranks);
    // The ways to choose so many of the ranks so far, by their sum.
    double[][] ways = new double[size + 1][size * ranks[ranks.length - 1] + 1];
    ways[0][0] = 1;
    for (int i = 0; i < ranks.length; i++) {
      for (int chosen = Math.min(size, i + 1);
          chosen > 0 && size - chosen < ranks.length - i;
          chosen--) {
        for (int sum = (chosen - 1) * ranks[i]; sum >= 0; sum--) {
          ways[chosen][sum + ranks[i]] += ways[chosen - 1][sum];
        }
      }
    }
    return tails(ways[size], observed, size * (ranks.length + 1.0));
  }

  /** The same, over all signings of differences that are not zero. */
  static double signedRank(double[] differences) {
    int[] ranks = doubledRanks(Arrays.stream(differences).map(Math::abs).toArray());
    int total = Arrays.stream(ranks).sum();
    double[] ways = new double[total + 1];
    ways[0] = 1;
    for (int rank : ranks) {
      for (int sum = total; sum >= rank; sum--) {
        ways[sum] += ways[sum - rank];
      }
    }
    int observed =
        IntStream.range(0, ranks.length).filter(i -> differences[i] > 0).map(i -> ranks[i]).sum();
    return tails(ways, observed, total / 2.0);
  }

  /** Tied values share the mean of their ranks, so twice a rank is whole. */
  private static int[] doubledRanks(double[] values) {
    return Arrays.stream(new NaturalRanking().apply(values))
        .mapToInt(rank -> (int) (2 * rank))
        .toArray();
  }

  private static double tails(double[] ways, int observed, double mean) {
    double far =
        IntStream.range(0, ways.length)
            .filter(sum -> Math.abs(sum - mean) >= Math.abs(observed - mean))
            .mapToDouble(sum -> ways[sum])
            .sum();
    return Math.min(1, far / Arrays.stream(ways).sum());
  }
}
