package io.parkplan.engine.exact;

import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import org.junit.jupiter.api.Test;

class StateMemoryTest {
  private static final long LIMIT = 1 << 20;
  private static final long[] KEY = {5, 0};

  private final StateMemory memory = new StateMemory(steadyDay(), KEY.length, LIMIT);

  @Test
  void turnsAwayOnlyARouteThatIsNoBetterInAnyWay() {
    assertThat(memory.admit(KEY, 1, 600, 3, 10)).isTrue();
    assertThat(memory.admit(KEY, 1, 601, 3, 10)).isFalse();
    assertThat(memory.admit(KEY, 1, 601, 4, 10)).isTrue();
    assertThat(memory.admit(KEY, 1, 601, 3, 9)).isTrue();
    assertThat(memory.admit(KEY, 2, 601, 3, 10)).isTrue();
    assertThat(memory.admit(new long[] {5, 1}, 1, 601, 3, 10)).isTrue();
  }

  @Test
  void aRouteOfAnEarlierPassIsSearchedAgainButStillBeatsLaterOnes() {
    memory.admit(KEY, 1, 600, 3, 0);
    memory.nextPass();
    assertThat(memory.admit(KEY, 1, 601, 3, 0)).isFalse();
    assertThat(memory.admit(KEY, 1, 600, 3, 0)).isTrue();
    assertThat(memory.admit(KEY, 1, 600, 3, 0)).isFalse();
  }

  @Test
  void growsToItsLimitAndThenForgetsTheLatestRoutes() {
    memory.admit(KEY, 1, 540, 3, 0);
    for (long other = 0; other < 200_000; other++) {
      memory.admit(new long[] {other, 1}, 1, 600, 3, 0);
    }
    assertThat(memory.bytes()).isBetween(LIMIT / 2, LIMIT);
    assertThat(memory.admit(KEY, 1, 541, 3, 0)).isFalse();
  }

  private static Dominance steadyDay() {
    Problem problem = Problem.of(park(ride("a", 5, 1)).build(), Party.builder().build());
    NodeGraph graph = new NodeGraph(Day.of(problem));
    return new Dominance(graph, new Quotas(graph));
  }
}
