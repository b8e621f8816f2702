package io.parkplan.engine;

import io.parkplan.model.Stop;
import io.parkplan.schedule.RouteScore;
import java.time.Duration;
import java.util.List;

/**
 * A route that is better than all before it in its run.
 *
 * @param route its stops
 * @param score how good it is, by the engine's own constraints too
 * @param elapsed the search time so far
 * @param evaluations the candidate routes tried so far
 */
public record Progress(List<Stop> route, RouteScore score, Duration elapsed, long evaluations) {
  /** Copies the route. */
  public Progress {
    route = List.copyOf(route);
  }
}
