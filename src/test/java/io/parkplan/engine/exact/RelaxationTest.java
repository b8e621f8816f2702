package io.parkplan.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Search;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RelaxationTest {
  @Test
  void noRealRouteEarnsMoreThanTheTableSaysAtAnyPricesAndOnAnyGrid() {
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed);
      Day day = Day.of(Runs.problem(seed, 4));
      NodeGraph graph = new NodeGraph(day);
      Quotas quotas = new Quotas(graph);
      TimeGrid grid = new TimeGrid(day.timing(), 2 << random.nextInt(9));
      Relaxation relaxation = new Relaxation(graph, new NgMemory(graph), grid, 1 << 20);
      Search search = Runs.search(day, Budget.UNLIMITED);
      Prices prices =
          new PriceTuner(relaxation, quotas, new Gap(search, quotas))
              .allowed(random.doubles(quotas.count() + 1, -1, 5).toArray());
      for (int round = 0; round < 2; round++) {
        relaxation.solve(prices, search);
        relaxation.forbidCycles(RelaxedRoute.of(relaxation, prices));
        if (seed % 3 > 0) {
          relaxation.fitSlopes();
        }
      }
      relaxation.solve(prices, search);
      new RealRoutes(seed, relaxation, prices, new Evaluator(day), new Usage(day, quotas))
          .mostEarned(graph.start());
    }
  }

  private record RealRoutes(
      int seed, Relaxation relaxation, Prices prices, Evaluator walk, Usage usage) {
    /** Tries every way on from the route so far, and holds each against the table. */
    double mostEarned(int node) {
      NodeGraph graph = relaxation.graph();
      double before = walk.fitnessSoFar();
      double most = walk.lateMinutes() == 0 ? walk.fitness() - before : Double.NEGATIVE_INFINITY;
      for (int stop : graph.stops()) {
        double reward = graph.day().reward(stop, walk.visits(graph.day().item(stop)));
        if (walk.visit(stop) == 0) {
          double earned = walk.fitnessSoFar() - before - reward + prices.pay(stop);
          usage.add(stop, 1);
          most = Math.max(most, earned + mostEarned(graph.nodeAfter(stop, node)));
          usage.add(stop, -1);
        }
        walk.undo();
      }
      int mask = relaxation.recall().mask(node, usage);
      double bound = relaxation.onLeaving(node, mask, walk.departure());
      assertThat(bound >= most - 1e-9).as("seed %d: bound %f, real %f", seed, bound, most).isTrue();
      return most;
    }
  }
}
