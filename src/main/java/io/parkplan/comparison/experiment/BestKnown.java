package io.parkplan.comparison.experiment;

import org.jspecify.annotations.Nullable;

/**
 * The best fitness that anyone has reported for a problem.
 *
 * @param fitness the value
 * @param proven whether it is known to be the optimum
 * @param published another heuristic's result, to show beside ours
 */
public record BestKnown(double fitness, boolean proven, @Nullable Published published) {
  /** A result from the literature. Its seconds were measured on its authors' machine. */
  public record Published(String heuristic, double fitness, @Nullable Double seconds) {}
}
