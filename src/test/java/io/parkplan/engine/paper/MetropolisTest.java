package io.parkplan.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MetropolisTest {
  @Test
  void thePapersScheduleEndsWarm() {
    // 90 * 0.99^200 = 12.06, where a loss of 1 passes with exp(-1 / 12.06).
    double last = Metropolis.PAPER.temperature(200);
    assertThat(last).isCloseTo(12.058, within(0.001));
    assertThat(Metropolis.probability(-1, last)).isCloseTo(0.9204, within(0.0001));
  }

  @Test
  void lossesPassAtTheRateOfTheFormula() {
    Random random = new Random(3);
    for (double loss : new double[] {0.5, 2, 6}) {
      long passed =
          IntStream.range(0, 50_000).filter(i -> Metropolis.accepts(-loss, 2, random)).count();
      assertThat(passed / 50_000.0).isCloseTo(Math.exp(-loss / 2), within(0.01));
    }
  }

  @Test
  void atZeroOnlyLossesFail() {
    assertThat(Metropolis.probability(0, 0)).isEqualTo(1);
    assertThat(Metropolis.probability(-1e-9, 0)).isZero();
  }

  @Test
  void refusesASchedulePastItsRange() {
    assertThatThrownBy(() -> new Metropolis(Double.NaN, 0.9)).hasMessageContaining("temperature");
    assertThatThrownBy(() -> new Metropolis(1, 1.5)).hasMessageContaining("cooling");
  }
}
