package io.parkplan.comparison.experiment;

import io.parkplan.schedule.RouteScore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One finished search.
 *
 * @param key what ran
 * @param score the evaluator's verdict on the route, whatever the engine claimed
 * @param provenOptimal whether the engine proved that no route is better
 * @param upperBound a fitness that no route exceeds, if the engine found one
 * @param millis the search time, without set-up
 * @param evaluations the candidate routes tried
 * @param route the stops, as {@code evaluate --route} takes them
 * @param history each improvement, in order; the last has the run's fitness
 * @param trace what the search did
 */
public record RunResult(
    Key key,
    RouteScore score,
    boolean provenOptimal,
    @Nullable Double upperBound,
    long millis,
    long evaluations,
    List<String> route,
    List<Improvement> history,
    RunTrace trace) {
  /** Copies the lists. */
  public RunResult {
    route = List.copyOf(route);
    history = List.copyOf(history);
  }

  /** The names of a problem and a variant, and a seed. */
  public record Key(String problem, String engine, long seed) {}

  /** The best fitness so far, and when it was reached. */
  public record Improvement(double millis, long evaluations, double fitness) {}

  public double fitness() {
    return score.fitness();
  }

  /** When the run found the route that it ended with. */
  public Improvement best() {
    return history.get(history.size() - 1);
  }
}
