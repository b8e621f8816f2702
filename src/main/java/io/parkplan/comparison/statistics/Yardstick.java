package io.parkplan.comparison.statistics;

import io.parkplan.comparison.experiment.BestKnown;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.schedule.RouteScore;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the runs on one problem are measured against.
 *
 * @param fitness the value
 * @param kind how far it can be trusted
 * @param bestRun the score of the best run, which says how many requirements can be kept
 */
public record Yardstick(double fitness, Basis kind, RouteScore bestRun) {
  /** Fitness values this close count as the same. Reference files give rounded ones. */
  static final double TOLERANCE = 0.001;

  /** The gap of a run that keeps fewer rules or requirements than the best one. */
  private static final double FAILED_GAP_PERCENT = 100;

  public enum Basis {
    PROVEN("proven optimum"),
    BEST_KNOWN("best known"),
    BEST_FOUND("best found");

    private final String label;

    Basis(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** A proven value if there is one, else the best known, else the best of at least one run. */
  static Yardstick of(@Nullable BestKnown known, List<RunResult> runs) {
    RouteScore best =
        runs.stream().map(RunResult::score).max(Comparator.naturalOrder()).orElseThrow();
    if (known != null && known.proven()) {
      return new Yardstick(known.fitness(), Basis.PROVEN, best);
    }
    OptionalDouble proven =
        runs.stream().filter(RunResult::provenOptimal).mapToDouble(RunResult::fitness).min();
    if (proven.isPresent()) {
      return new Yardstick(proven.getAsDouble(), Basis.PROVEN, best);
    }
    return known == null
        ? new Yardstick(best.fitness(), Basis.BEST_FOUND, best)
        : new Yardstick(known.fitness(), Basis.BEST_KNOWN, best);
  }

  /** Whether a route is as good as another before fitness is looked at. */
  public static boolean keepsAsMuch(RouteScore route, RouteScore other) {
    return route.excess() <= other.excess() && route.missing() <= other.missing();
  }

  /** Whether a run's fitness means anything: dropping a must-do can raise it. */
  boolean counts(RunResult run) {
    return keepsAsMuch(run.score(), bestRun);
  }

  public boolean isHit(RunResult run) {
    return counts(run) && run.fitness() >= fitness - TOLERANCE;
  }

  boolean isBeatenBy(RunResult run) {
    return run.score().isFeasible() && run.fitness() > fitness + TOLERANCE;
  }

  /** When a run first reached this value; positive infinity if it never did. */
  double millisToHit(RunResult run) {
    return run.history().stream()
        .filter(step -> counts(run) && step.fitness() >= fitness - TOLERANCE)
        .mapToDouble(RunResult.Improvement::millis)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  public double gapPercent(RunResult run) {
    return counts(run) ? gapPercent(run.fitness()) : FAILED_GAP_PERCENT;
  }

  /** The shortfall as a share of this value; negative above it. Any miss of 0 is a full gap. */
  double gapPercent(double value) {
    double shortfall = fitness - value;
    if (Math.abs(shortfall) <= TOLERANCE) {
      return 0;
    }
    return Math.abs(fitness) <= TOLERANCE
        ? Math.copySign(FAILED_GAP_PERCENT, shortfall)
        : 100 * shortfall / Math.abs(fitness);
  }
}
