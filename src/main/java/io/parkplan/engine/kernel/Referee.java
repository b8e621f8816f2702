package io.parkplan.engine.kernel;

import io.parkplan.model.Internal;
import io.parkplan.schedule.RouteScore;

/** Has the last word on a route's score, so that rules which the kernel does not know bind too. */
@Internal
public interface Referee {
  /** Scores the first {@code length} stops of a route. */
  RouteScore score(int[] route, int length);

  /**
   * Whether it may score a route otherwise than the built-in rules do. If so it is asked about
   * every candidate; if not, only about each route that would be the new best.
   */
  boolean hasOwnRules();

  /** Whether it has done so yet. From then on it is asked about every insertion too. */
  boolean hasDisagreed();
}
