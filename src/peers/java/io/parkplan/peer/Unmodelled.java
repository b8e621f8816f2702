package io.parkplan.peer;

import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a peer's model lacks. A peer refuses a day that has it, rather than solve another problem.
 */
enum Unmodelled {
  CHANGING_SPEEDS("walking speeds that change", day -> !day.timing().hasSteadySpeed()),
  CHANGING_QUEUES("queues that change", day -> any(day, stop -> !day.timing().hasFixedQueue(stop))),
  PATHS("paths", day -> !day.problem().park().walking().paths().isEmpty()),
  PASSES("passes", day -> any(day, stop -> day.via(stop) != Via.STANDBY)),
  REPEATS("repeated visits", day -> any(day, stop -> day.usesAllowed(stop) > 1)),
  ROAMING_BREAKS(
      "breaks without a place",
      day -> any(day, stop -> day.timing().entry(stop) == Timing.ANYWHERE));

  private final String feature;
  private final Predicate<Day> present;

  Unmodelled(String feature, Predicate<Day> present) {
    this.feature = feature;
    this.present = present;
  }

  private static boolean any(Day day, IntPredicate test) {
    return IntStream.of(day.candidates()).anyMatch(test);
  }

  /** Refuses these, and the passes, repeats and breaks without a place that no peer models. */
  static void refuse(String engine, Day day, Unmodelled... own) {
    for (Unmodelled each :
        Stream.concat(Stream.of(own), Stream.of(PASSES, REPEATS, ROAMING_BREAKS)).toList()) {
      if (each.present.test(day)) {
        throw new InvalidInputException(
            engine, "cannot model " + each.feature + "; leave out the engine or this problem");
      }
    }
  }
}
