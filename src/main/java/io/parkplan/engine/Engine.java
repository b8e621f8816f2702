package io.parkplan.engine;

import io.parkplan.model.ScorePart;
import io.parkplan.schedule.Day;
import java.time.Duration;
import java.util.List;

/**
 * A way to search for a good route. List an implementation in {@code
 * META-INF/services/io.parkplan.engine.Engine} and it appears beside the built-in ones. One
 * instance serves many threads at once, so keep a run's state inside {@link #search}.
 */
public interface Engine {
  /** The name that users choose it by, such as {@code pga}. */
  String name();

  /** One line for lists and reports, which says whose search this is. */
  default String description() {
    return name();
  }

  /** What users can set. Any other name is refused before the search starts. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** The budget when the caller gives none. */
  default Budget defaultBudget() {
    return Budget.time(Duration.ofSeconds(1));
  }

  /** The same, for an engine whose parameters can say when to end. */
  default Budget defaultBudget(Settings settings) {
    return defaultBudget();
  }

  /** Offers routes to {@code search} until it is over, or until there is nothing left to try. */
  void search(Search search);

  /** How constraints that only this engine knows judge a route. They become part of the plan. */
  default List<ScorePart> extraScore(Day day, int[] route) {
    return List.of();
  }
}
