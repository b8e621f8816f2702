package io.parkplan.comparison.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An experiment as it is saved: enough to report on its runs without the problem files, and to tell
 * whether two sets of runs belong together.
 */
public record Design(
    String title, List<ComparedProblem> problems, List<Competitor> engines, List<Long> seeds) {
  /** A problem. {@code digest} stands for its content, and {@code map} is what the report draws. */
  public record ComparedProblem(
      String name,
      String set,
      String digest,
      int attractions,
      @Nullable BestKnown bestKnown,
      JsonNode map,
      List<ParkCredit> credits) {}

  public record ParkCredit(String text, @Nullable String url) {}

  /**
   * A variant. A parameter that names a file has the file's name and digest as its value. {@code
   * search} says in a line whose search the engine is.
   */
  public record Competitor(
      String name, String engine, Map<String, String> parameters, String budget, String search) {
    public String settings() {
      return engine + (parameters.isEmpty() ? "" : " " + parameters) + " with " + budget;
    }
  }

  public int runCount() {
    return problems.size() * engines.size() * seeds.size();
  }

  /** Every run, by problem, variant and seed. */
  public Stream<RunResult.Key> keys() {
    return problems.stream()
        .flatMap(task -> engines.stream().flatMap(engine -> keys(task.name(), engine.name())));
  }

  Stream<RunResult.Key> keys(String problem, String engine) {
    return seeds.stream().map(seed -> new RunResult.Key(problem, engine, seed));
  }

  /** Where a name means one thing here and another in a later design, if it does anywhere. */
  public Optional<String> conflictWith(Design later) {
    Map<String, ComparedProblem> tasks = byName(problems, ComparedProblem::name);
    for (ComparedProblem task : later.problems) {
      if (!tasks.getOrDefault(task.name(), task).digest().equals(task.digest())) {
        return Optional.of("the problem " + task.name() + " had other content");
      }
    }
    Map<String, Competitor> competitors = byName(engines, Competitor::name);
    for (Competitor engine : later.engines) {
      Competitor earlier = competitors.getOrDefault(engine.name(), engine);
      if (!earlier.engine().equals(engine.engine())
          || !earlier.parameters().equals(engine.parameters())
          || !earlier.budget().equals(engine.budget())) {
        return Optional.of(
            "\"%s\" was %s, not %s"
                .formatted(engine.name(), earlier.settings(), engine.settings()));
      }
    }
    return Optional.empty();
  }

  /** The problems, variants and seeds of both. */
  public Design union(Design other) {
    return new Design(
        title,
        union(problems, other.problems, ComparedProblem::name),
        union(engines, other.engines, Competitor::name),
        Stream.concat(seeds.stream(), other.seeds.stream()).distinct().sorted().toList());
  }

  private static <T> List<T> union(List<T> first, List<T> second, Function<T, String> name) {
    return List.copyOf(
        byName(Stream.concat(first.stream(), second.stream()).toList(), name).values());
  }

  private static <T> Map<String, T> byName(List<T> items, Function<T, String> name) {
    Map<String, T> map = new LinkedHashMap<>();
    items.forEach(item -> map.putIfAbsent(name.apply(item), item));
    return map;
  }
}
