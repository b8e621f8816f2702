package io.parkplan.engine.paper;

import io.parkplan.model.Internal;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The paper's three ways to reorder one chromosome. All work in place, and keep every gene.
 *
 * <p>The single-point form acts on one pair of positions. The multi-point form acts on several
 * pairs that share no position, and for shift and inversion their substrings do not overlap.
 */
@Internal
public enum Operator {
  /** Swaps the two genes: 1 <b>2</b> 3 4 <b>5</b> becomes 1 5 3 4 2. */
  PERMUTATION,

  /** Moves the substring on by one, its last gene to its front: 1 <b>2 3 4 5</b> to 1 5 2 3 4. */
  SHIFT,

  /** Reverses the substring: 1 <b>2 3 4 5</b> becomes 1 5 4 3 2. */
  INVERSION;

  /** The most pairs that the multi-point form acts on, unless a caller chooses otherwise. */
  public static final int DEFAULT_MOST_POINTS = 3;

  /** Acts on the positions {@code first <= last}, both included. */
  public void apply(int[] genes, int first, int last) {
    switch (this) {
      case PERMUTATION -> swap(genes, first, last);
      case SHIFT -> {
        int moved = genes[last];
        System.arraycopy(genes, first, genes, first + 1, last - first);
        genes[first] = moved;
      }
      case INVERSION -> {
        for (int step = 0; first + step < last - step; step++) {
          swap(genes, first + step, last - step);
        }
      }
    }
  }

  /** Acts on one random pair of positions. Fewer than two genes stay as they are. */
  public void singlePoint(int[] genes, RandomGenerator random) {
    applyToPairs(genes, 1, random);
  }

  /** Acts on 2 to {@code mostPoints} random pairs, or on as many as there is room for. */
  public void multiPoint(int[] genes, int mostPoints, RandomGenerator random) {
    applyToPairs(genes, 2 + random.nextInt(mostPoints - 1), random);
  }

  private void applyToPairs(int[] genes, int pairs, RandomGenerator random) {
    int[] positions =
        distinctPositions(2 * Math.min(pairs, genes.length / 2), genes.length, random);
    if (this != PERMUTATION) {
      Arrays.sort(positions);
    }
    for (int i = 0; i < positions.length; i += 2) {
      apply(
          genes,
          Math.min(positions[i], positions[i + 1]),
          Math.max(positions[i], positions[i + 1]));
    }
  }

  private static int[] distinctPositions(int count, int length, RandomGenerator random) {
    int[] positions = new int[count];
    int drawn = 0;
    while (drawn < count) {
      positions[drawn] = random.nextInt(length);
      int firstMatch = 0;
      while (positions[firstMatch] != positions[drawn]) {
        firstMatch++;
      }
      if (firstMatch == drawn) {
        drawn++;
      }
    }
    return positions;
  }

  private static void swap(int[] genes, int one, int other) {
    int held = genes[one];
    genes[one] = genes[other];
    genes[other] = held;
  }
}
