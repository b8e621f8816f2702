package io.parkplan.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OperatorTest {
  @Test
  void permutationSwapsTheEnds() {
    assertThat(applied(Operator.PERMUTATION, 1, 4)).containsExactly(0, 4, 2, 3, 1, 5);
  }

  @Test
  void shiftBringsTheLastGeneToTheFront() {
    assertThat(applied(Operator.SHIFT, 1, 4)).containsExactly(0, 4, 1, 2, 3, 5);
  }

  @Test
  void inversionReversesEvenAndOddSubstrings() {
    assertThat(applied(Operator.INVERSION, 1, 4)).containsExactly(0, 4, 3, 2, 1, 5);
    assertThat(applied(Operator.INVERSION, 0, 4)).containsExactly(4, 3, 2, 1, 0, 5);
  }

  @Test
  void multiPointOnFourGenesActsOnBothHalves() {
    for (Operator operator : List.of(Operator.SHIFT, Operator.INVERSION)) {
      int[] genes = identity(4);
      operator.multiPoint(genes, 3, new Random(1));
      assertThat(genes).containsExactly(1, 0, 3, 2);
    }
  }

  @Test
  void multiPointPermutationSwapsTwoOrThreePairs() {
    Random random = new Random(2);
    Set<Long> moved = new HashSet<>();
    for (int run = 0; run < 200; run++) {
      int[] genes = identity(20);
      Operator.PERMUTATION.multiPoint(genes, 3, random);
      moved.add(IntStream.range(0, 20).filter(i -> genes[i] != i).count());
    }
    assertThat(moved).containsExactlyInAnyOrder(4L, 6L);
  }

  @Property(tries = 300, seed = "1")
  void everyFormReordersAndKeepsEveryGene(
      @ForAll Operator operator,
      @ForAll @IntRange(max = 40) int length,
      @ForAll boolean multiPoint,
      @ForAll long seed) {
    int[] genes = identity(length);
    if (multiPoint) {
      operator.multiPoint(genes, 5, new Random(seed));
    } else {
      operator.singlePoint(genes, new Random(seed));
    }
    assertThat(genes).containsExactlyInAnyOrder(identity(length));
    assertThat(Arrays.equals(genes, identity(length))).isEqualTo(length < 2);
  }

  private static int[] applied(Operator operator, int first, int last) {
    int[] genes = identity(6);
    operator.apply(genes, first, last);
    return genes;
  }

  private static int[] identity(int length) {
    return IntStream.range(0, length).toArray();
  }
}
