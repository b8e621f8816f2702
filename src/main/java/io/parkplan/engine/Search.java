package io.parkplan.engine;

import io.parkplan.model.Internal;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of an engine, on one thread: its input, its budget and the best route so far.
 *
 * <pre>{@code
 * while (!search.isOver()) {
 *   int[] route = nextCandidate();
 *   search.count(1);
 *   search.offer(route, route.length);
 * }
 * }</pre>
 */
public final class Search {
  private final Day day;
  private final long seed;
  private final Budget budget;
  private final Settings settings;
  private final Consumer<Progress> listener;
  private final BooleanSupplier cancelled;
  private final Evaluator evaluator;
  private final Trace trace = new Trace();
  private long startNanos = System.nanoTime();
  private long evaluations;
  private int[] bestRoute = new int[0];
  private @Nullable RouteScore bestScore;
  private double upperBound = Double.POSITIVE_INFINITY;
  private boolean provenOptimal;

  /** Starts the clock. The planner makes these; so can an engine's tests. */
  public Search(
      Day day,
      long seed,
      Budget budget,
      Settings settings,
      Consumer<Progress> listener,
      BooleanSupplier cancelled) {
    this.day = day;
    this.seed = seed;
    this.budget = budget;
    this.settings = settings;
    this.listener = listener;
    this.cancelled = cancelled;
    evaluator = new Evaluator(day);
  }

  public Day day() {
    return day;
  }

  /** The only source of chance that an engine may use. */
  public long seed() {
    return seed;
  }

  public Budget budget() {
    return budget;
  }

  public Settings settings() {
    return settings;
  }

  /** Starts the clock again. Call it once a solver is set up, before any work on the problem. */
  public void startClock() {
    startNanos = System.nanoTime();
  }

  /** Records that so many more candidate routes were tried. */
  public void count(long candidates) {
    evaluations += candidates;
  }

  /** Whether the budget is spent or the caller has cancelled. It reads the clock. */
  public boolean isOver() {
    return shareSpent() >= 1 || cancelled.getAsBoolean();
  }

  /** How much of the budget is gone, from 0 to 1 and beyond. */
  public double shareSpent() {
    return budget.nanos() == Long.MAX_VALUE
        ? (double) evaluations / budget.effortLimit()
        : (double) (System.nanoTime() - startNanos) / budget.nanos();
  }

  /** Scores the first {@code length} stops, and keeps a copy if they are the best so far. */
  public boolean offer(int[] route, int length) {
    return offer(route, length, evaluator.score(route, length));
  }

  /** The same, for an engine whose score includes constraints of its own. */
  public boolean offer(int[] route, int length, RouteScore score) {
    if (bestScore != null && score.compareTo(bestScore) <= 0) {
      return false;
    }
    bestRoute = Arrays.copyOf(route, length);
    bestScore = score;
    listener.accept(
        new Progress(
            Arrays.stream(bestRoute).mapToObj(day::stop).toList(), score, elapsed(), evaluations));
    return true;
  }

  /** Records the end of a generation in the {@link #trace}. Give NaN for what does not apply. */
  @Internal
  public void endGeneration(double meanFitness, double temperature, double acceptance) {
    trace.add(evaluations, bestScore().fitness(), meanFitness, temperature, acceptance);
  }

  /** What the search has done so far. */
  @Internal
  public Trace trace() {
    return trace;
  }

  /** Records that no route which keeps as many requirements as the best one has more fitness. */
  public void bound(double fitness) {
    upperBound = Math.min(upperBound, fitness);
  }

  /** Records that no route is better than the best one offered. */
  public void proveOptimal() {
    provenOptimal = true;
  }

  /** The best route offered; the empty route if there was none. */
  public int[] bestRoute() {
    return bestRoute.clone();
  }

  /** The score of {@link #bestRoute}. */
  public RouteScore bestScore() {
    return bestScore == null ? evaluator.score(bestRoute, 0) : bestScore;
  }

  /** The least bound recorded; positive infinity if there is none. */
  public double upperBound() {
    return upperBound;
  }

  public boolean isProvenOptimal() {
    return provenOptimal;
  }

  public long evaluations() {
    return evaluations;
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
