package io.parkplan.engine.exact;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.testing.MixedProblems;
import io.parkplan.testing.PathProblems;
import java.util.Map;

/** Short ways to start a search. */
final class Runs {
  /** With no heuristic to find the optimum first, a wrong cut shows as a wrong answer. */
  static final Engine UNAIDED = new ExactEngine(NoHeuristic::new);

  private Runs() {}

  static final class NoHeuristic implements Engine {
    @Override
    public String name() {
      return "none";
    }

    @Override
    public void search(Search search) {
      search.count(1);
    }
  }

  static Search search(Day day, Budget budget) {
    return new Search(day, 0, budget, Settings.of(UNAIDED, Map.of()), step -> {}, () -> false);
  }

  static Search run(Engine engine, Problem problem, Budget budget) {
    Search search = search(Day.of(problem), budget);
    engine.search(search);
    return search;
  }

  /** Mixed problems for even seeds, and awkward ones for odd seeds. Four in ten have paths. */
  static Problem problem(int seed, int attractions) {
    Problem plain =
        seed % 2 == 0 ? MixedProblems.of(seed, attractions) : AwkwardProblems.of(seed, attractions);
    return seed % 10 < 4 ? PathProblems.over(plain, seed) : plain;
  }
}
