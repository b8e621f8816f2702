package io.parkplan.model;

import io.parkplan.model.signs.Observation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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
 * @param conditions what planning again needs besides the park and the party, if it was recorded
 * @param loss what a hand-made route, or one with a margin, loses to the best, if they were
 *     compared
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
    @Nullable Run run,
    @Nullable Conditions conditions,
    @Nullable Loss loss) {
  /** Copies the lists. */
  public Plan {
    route = List.copyOf(route);
    stops = List.copyOf(stops);
    skipped = List.copyOf(skipped);
    score = List.copyOf(score);
    violations = List.copyOf(violations);
    warnings = List.copyOf(warnings);
  }

  /** The same, with no conditions and no loss. */
  public Plan(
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
    this(
        feasible,
        fitness,
        provenOptimal,
        upperBound,
        park,
        party,
        route,
        stops,
        totals,
        skipped,
        score,
        violations,
        warnings,
        run,
        null,
        null);
  }

  /**
   * The sum of the soft parts of its {@link #score}: fitness, with the soft terms of a host's
   * constraints or a solver file's. This is what a Timefold engine maximised.
   */
  public double softTotal() {
    double[] parts =
        score.stream()
            .filter(part -> part.level() == ScorePart.Level.SOFT)
            .mapToDouble(ScorePart::value)
            .toArray();
    double total = Arrays.stream(parts).sum();
    return parts.length == 0
            || Math.abs(total - fitness) <= 1e-9 * (1 + Arrays.stream(parts).map(Math::abs).sum())
        ? fitness
        : total;
  }

  /** This plan, with a record of its conditions. */
  public Plan withConditions(Conditions value) {
    return copy(warnings, value, loss);
  }

  /** This plan, as a search for that party found it. */
  @Internal
  public Plan foundBy(@Nullable Run search, Party asked, boolean proven, @Nullable Double bound) {
    return new Plan(
        feasible,
        fitness,
        proven,
        bound,
        park,
        asked,
        route,
        stops,
        totals,
        skipped,
        score,
        violations,
        warnings,
        search,
        conditions,
        loss);
  }

  /** This plan, with what it loses to another. */
  public Plan withLoss(Loss value) {
    return copy(warnings, conditions, value);
  }

  /** This plan, with more warnings after its own. */
  public Plan withWarnings(List<String> more) {
    return copy(
        Stream.concat(warnings.stream(), more.stream()).distinct().toList(), conditions, loss);
  }

  private Plan copy(List<String> warnings, @Nullable Conditions conditions, @Nullable Loss loss) {
    return new Plan(
        feasible,
        fitness,
        provenOptimal,
        upperBound,
        park,
        party,
        route,
        stops,
        totals,
        skipped,
        score,
        violations,
        warnings,
        run,
        conditions,
        loss);
  }

  /** Sums over the day. {@code attractions} counts first visits; walking includes the way out. */
  public record Totals(
      int attractions,
      double satisfaction,
      double walkMinutes,
      double queueMinutes,
      double freeMinutes,
      double spent,
      ParkTime exit,
      @Nullable Likely likelyExit) {
    /** The same, with no likely range. */
    public Totals(
        int attractions,
        double satisfaction,
        double walkMinutes,
        double queueMinutes,
        double freeMinutes,
        double spent,
        ParkTime exit) {
      this(attractions, satisfaction, walkMinutes, queueMinutes, freeMinutes, spent, exit, null);
    }
  }

  /** The times between which something happens on about eight days in ten. */
  public record Likely(ParkTime from, ParkTime to) {}

  /** An attraction that the route leaves out: the kind of reason, and the reason in words. */
  public record Skipped(String id, String name, Cause cause, String reason) {}

  /** Why an attraction is left out. The first that applies is given. */
  public enum Cause {
    /** The party had been there before this route. */
    DONE,
    /** It is shut. */
    CLOSED,
    /** Someone is below its height limit. */
    TOO_SHORT,
    /** The party asked to skip it. */
    UNWANTED,
    /**
     * Its line or its shows cannot be reached in the party's hours, even by going straight there.
     */
    OUT_OF_HOURS,
    /** It fits into the route, but the queue, the walk or the pass costs more than it is worth. */
    NOT_WORTH_IT,
    /** Wherever it is put in the route, a window or the exit is missed. */
    NO_TIME,
    /** It fits and would add fitness: the route is hand-made, or the search did not take it. */
    FITS
  }

  /** The search that found a plan. {@code millis} leaves out the solver's set-up. */
  public record Run(String engine, long seed, long millis, long evaluations) {}

  /**
   * How the day differed from the park's file.
   *
   * @param objective what the plan was scored by
   * @param crowd the factor on the standby queues
   * @param closed the ids of the attractions that were closed on top of the park's own
   * @param observed the signs that were known
   */
  public record Conditions(
      Objective objective, double crowd, List<String> closed, List<Observation> observed) {
    /** Copies the lists. */
    public Conditions {
      closed = List.copyOf(closed);
      observed = List.copyOf(observed);
    }

    /** The same, with no signs. */
    public Conditions(Objective objective, double crowd, List<String> closed) {
      this(objective, crowd, closed, List.of());
    }
  }

  /**
   * What a hand-made route loses to a planned one.
   *
   * @param fitness the planned fitness less the hand-made one; negative if the hand-made is higher
   * @param plannedFitness the fitness of the planned route
   * @param plannedRoute its stops
   * @param plannedTotals its sums
   */
  public record Loss(
      double fitness, double plannedFitness, List<Stop> plannedRoute, Totals plannedTotals) {
    /** Copies the route. */
    public Loss {
      plannedRoute = List.copyOf(plannedRoute);
    }

    /** Compares two plans for one problem. */
    public static Loss between(Plan handMade, Plan planned) {
      return new Loss(
          planned.fitness - handMade.fitness, planned.fitness, planned.route, planned.totals);
    }
  }
}
