package io.parkplan.crowd.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class WholePartiesTest {
  @Property(tries = 200, seed = "1")
  void sizesWithNoCommonFactorMakeAnyTotal(
      @ForAll @IntRange(min = 1000, max = 50_000) int total,
      @ForAll @DoubleRange(min = 0.1, max = 0.9) double share) {
    int[] parties =
        WholeParties.nearest(
            new double[] {share * total, 0, (1 - share) * total}, new int[] {4, 1, 3});

    assertThat(4 * parties[0] + 3 * parties[2]).isEqualTo(total);
    assertThat(parties[1]).isZero();
    assertThat(Math.abs(parties[0] - share * total / 4)).isLessThan(4);
  }
}
