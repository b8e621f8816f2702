package io.parkplan.comparison.experiment;

import io.parkplan.engine.Budget;
import io.parkplan.model.InvalidInputException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to compare: every variant runs on every problem with every seed.
 *
 * @param title the report's heading
 * @param problems what to solve
 * @param engines who solves it
 * @param runs how many seeds
 * @param firstSeed where the seeds start; they count up by one
 * @param budget for each run; null for each engine's own
 * @param warmUp how long each variant runs unmeasured first, so that its code is compiled
 */
public record Experiment(
    String title,
    List<Instance> problems,
    List<Variant> engines,
    int runs,
    long firstSeed,
    @Nullable Budget budget,
    Duration warmUp) {
  /** The number of seeds in Yang, Li and Li (2020). */
  public static final int DEFAULT_RUNS = 15;

  public static final Duration DEFAULT_WARM_UP = Duration.ofSeconds(2);

  private static final int MOST_SEEDS = 10_000;
  private static final int MOST_ENGINES = 50;
  private static final long MOST_RUNS = 1_000_000;

  /** Checks the sizes, and that no two problems or variants share a name. */
  public Experiment {
    problems = List.copyOf(problems);
    engines = List.copyOf(engines);
    checkNames("problems", problems.stream().map(Instance::name).toList());
    checkNames("engines", engines.stream().map(Variant::name).toList());
    if (runs < 1 || runs > MOST_SEEDS) {
      throw new InvalidInputException("runs", runs + " is out of range; give 1 to " + MOST_SEEDS);
    }
    if (firstSeed > Long.MAX_VALUE - runs) {
      throw new InvalidInputException("firstSeed", firstSeed + " is too large; give less");
    }
    if (engines.size() > MOST_ENGINES) {
      throw new InvalidInputException(
          "engines", engines.size() + " are too many; give at most " + MOST_ENGINES);
    }
    long total = (long) problems.size() * engines.size() * runs;
    if (total > MOST_RUNS) {
      throw new InvalidInputException(
          "runs", total + " in all are too many; split the experiment at " + MOST_RUNS);
    }
  }

  private static void checkNames(String place, List<String> names) {
    if (names.isEmpty()) {
      throw new InvalidInputException(place, "there are none; give at least one");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (name.isBlank()) {
        throw new InvalidInputException(place, "a name is blank; give each one a name");
      }
      if (!seen.add(name)) {
        throw new InvalidInputException(
            place, "\"" + name + "\" is there twice; drop one, or name it differently");
      }
    }
  }

  /** Problems times variants times seeds. */
  public int runCount() {
    return problems.size() * engines.size() * runs;
  }
}
