package io.parkplan.comparison;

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
record Reference(double fitness, Kind kind, RouteScore bestRun) {
  /** Fitness values this close count as the same. Reference files give rounded ones. */
  static final double TOLERANCE = 0.001;

  /** The gap of a run that keeps fewer rules or requirements than the best one. */
  private static final double FAILED_GAP_PERCENT = 100;

  enum Kind {
    PROVEN("proven optimum"),
    BEST_KNOWN("best known"),
    BEST_FOUND("best found");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** A proven value if there is one, else the best known, else the best of at least one run. */
  static Reference of(@Nullable BestKnown known, List<Run> runs) {
    RouteScore best = runs.stream().map(Run::score).max(Comparator.naturalOrder()).orElseThrow();
    if (known != null && known.proven()) {
      return new Reference(known.fitness(), Kind.PROVEN, best);
    }
    OptionalDouble proven =
        runs.stream().filter(Run::provenOptimal).mapToDouble(Run::fitness).min();
    if (proven.isPresent()) {
      return new Reference(proven.getAsDouble(), Kind.PROVEN, best);
    }
    return known == null
        ? new Reference(best.fitness(), Kind.BEST_FOUND, best)
        : new Reference(known.fitness(), Kind.BEST_KNOWN, best);
  }

  /** Whether a route is as good as another before fitness is looked at. */
  static boolean keepsAsMuch(RouteScore route, RouteScore other) {
    return route.excess() <= other.excess() && route.missing() <= other.missing();
  }

  /** Whether a run's fitness means anything: dropping a must-do can raise it. */
  boolean counts(Run run) {
    return keepsAsMuch(run.score(), bestRun);
  }

  boolean isHit(Run run) {
    return counts(run) && run.fitness() >= fitness - TOLERANCE;
  }

  boolean isBeatenBy(Run run) {
    return run.score().isFeasible() && run.fitness() > fitness + TOLERANCE;
  }

  /** When a run first reached this value; positive infinity if it never did. */
  double millisToHit(Run run) {
    return run.history().stream()
        .filter(step -> counts(run) && step.fitness() >= fitness - TOLERANCE)
        .mapToDouble(Run.Step::millis)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  double gapPercent(Run run) {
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
