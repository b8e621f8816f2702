package io.parkplan.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A route, timed and scored.
 *
 * @param feasible whether it keeps every rule, must-do, break and required booking
 * @param fitness the objective's value; higher is better
 * @param provenOptimal whether an engine proved that no route is better
 * @param upperBound a fitness that no route exceeds, if an engine found one
 * @param park the park's name
 * @param party the party that was planned for
 * @param route the stops in order, ready to be evaluated again
 * @param stops the times of each stop of the route
 * @param totals sums over the day
 * @param skipped the attractions left out, and why
 * @param score what each constraint adds to the score
 * @param violations each rule that is broken, in words
 * @param warnings doubts about the input
 * @param run how it was found; null for a hand-made route
 */
public record Plan(
    boolean feasible,
    double fitness,
    boolean provenOptimal,
    @Nullable Double upperBound,
    String park,
    Party party,
    List<Stop> route,
    List<PlannedStop> stops,
    Totals totals,
    List<Skipped> skipped,
    List<ScorePart> score,
    List<String> violations,
    List<String> warnings,
    @Nullable Run run) {
  /** Copies the lists. */
  public Plan {
    route = List.copyOf(route);
    stops = List.copyOf(stops);
    skipped = List.copyOf(skipped);
    score = List.copyOf(score);
    violations = List.copyOf(violations);
    warnings = List.copyOf(warnings);
  }

  /** Sums over the day. {@code attractions} counts first visits; walking includes the way out. */
  public record Totals(
      int attractions,
      double satisfaction,
      double walkMinutes,
      double queueMinutes,
      double freeMinutes,
      double spent,
      ParkTime exit) {}

  /** An attraction that the route leaves out. */
  public record Skipped(String id, String name, String reason) {}

  /** The search that found a plan. {@code millis} leaves out the solver's set-up. */
  public record Run(String engine, long seed, long millis, long evaluations) {}
}
