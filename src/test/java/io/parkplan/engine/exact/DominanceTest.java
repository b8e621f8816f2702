package io.parkplan.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DominanceTest {
  @Test
  void anEarlierRouteThatDominatesDoesAsWellWhateverFollows() {
    int dominated = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Day day = Day.of(Runs.problem(seed, 7));
      NodeGraph graph = new NodeGraph(day);
      Dominance dominance = new Dominance(graph, new Quotas(graph));
      Evaluator early = new Evaluator(day);
      Evaluator late = new Evaluator(day);
      Random random = new Random(seed);
      int[] stops = graph.stops();
      for (int trial = 0; trial < 40 && stops.length > 0; trial++) {
        int first = stops[random.nextInt(stops.length)];
        double time = day.timing().arrive() + random.nextDouble(90);
        early.clear();
        late.clear();
        if (early.visit(first, time) == 0 && late.visit(first, time + random.nextDouble(15)) == 0) {
          double earlyTime = early.departure();
          double lateTime = late.departure();
          double loss = lossOnRandomRest(early, late, stops, random);
          dominated += dominance.holds(earlyTime, lateTime, loss + 1) ? 1 : 0;
          assertThat(dominance.holds(earlyTime, lateTime, loss - 1e-6))
              .as("seed %d", seed)
              .isFalse();
        }
      }
    }
    assertThat(dominated).isGreaterThan(10_000);
  }

  /** How much less the early route gains than the late one, when both make the same stops. */
  private static double lossOnRandomRest(
      Evaluator early, Evaluator late, int[] stops, Random random) {
    double leadBefore = early.fitnessSoFar() - late.fitnessSoFar();
    for (int i = 0; i < 5; i++) {
      int stop = stops[random.nextInt(stops.length)];
      if (late.visit(stop) == 0 && late.lateMinutes() == 0) {
        early.visit(stop);
      } else {
        late.undo();
      }
    }
    return late.lateMinutes() > 0
        ? Double.NEGATIVE_INFINITY
        : leadBefore - early.fitness() + late.fitness();
  }
}
