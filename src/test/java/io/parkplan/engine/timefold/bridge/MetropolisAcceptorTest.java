package io.parkplan.engine.timefold.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.engine.paper.Cooling;
import io.parkplan.engine.paper.Metropolis;
import io.parkplan.schedule.RouteScore;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MetropolisAcceptorTest {
  private static final RouteScore CURRENT = new RouteScore(0, 0, 10);

  private final Random random = new Random(1);

  private double shareAccepted(MetropolisAcceptor acceptor, RouteScore proposed, int moves) {
    return (double)
            IntStream.range(0, moves)
                .filter(move -> acceptor.accepts(CURRENT, proposed, 0, random))
                .count()
        / moves;
  }

  @Test
  void acceptsALossAtTheFormulasRateAndCoolsGeometrically() {
    MetropolisAcceptor acceptor =
        new MetropolisAcceptor(new Cooling(new Metropolis(4, 0.5), 20_000, false));
    for (double temperature : new double[] {4, 2, 1, 0.5}) {
      assertThat(shareAccepted(acceptor, new RouteScore(0, 0, 9), 20_000))
          .isCloseTo(Math.exp(-1 / temperature), within(0.012));
    }
  }

  @Test
  void takesEveryGainAndNoBrokenRule() {
    MetropolisAcceptor acceptor = new MetropolisAcceptor(new Cooling(Metropolis.PAPER, 200, false));
    assertThat(shareAccepted(acceptor, new RouteScore(0, 0, 10.1), 100)).isOne();
    assertThat(shareAccepted(acceptor, new RouteScore(1, 0, 99), 100)).isZero();
    assertThat(shareAccepted(acceptor, new RouteScore(0, 1, 99), 100)).isZero();
  }
}
