package example;

import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.schedule.Evaluator;
import java.util.Random;

/** A host's own engine. Over and over, it walks on to what pays best for its time, with noise. */
public final class GreedyEngine implements Engine {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String description() {
    return "Randomised greedy construction";
  }

  @Override
  public void search(Search search) {
    Random random = new Random(search.seed());
    Evaluator route = new Evaluator(search.day());
    int[] candidates = search.day().candidates();
    while (!search.isOver()) {
      route.clear();
      int next;
      while ((next = choose(route, candidates, random)) >= 0) {
        route.visit(next);
        search.offer(route.route(), route.size());
      }
      search.count(1);
    }
  }

  /** The next stop, or -1 if none keeps the rules. */
  private static int choose(Evaluator route, int[] candidates, Random random) {
    double fitness = route.fitnessSoFar();
    double now = route.departure();
    int chosen = -1;
    double best = Double.NEGATIVE_INFINITY;
    for (int stop : candidates) {
      boolean allowed = route.visit(stop) == 0 && route.lateMinutes() == 0;
      double rate = (route.fitnessSoFar() - fitness) / (1 + route.departure() - now);
      double noisy = rate * (1 + random.nextDouble());
      route.undo();
      if (allowed && noisy > best) {
        best = noisy;
        chosen = stop;
      }
    }
    return chosen;
  }
}
