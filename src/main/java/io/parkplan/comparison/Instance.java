package io.parkplan.comparison;

import io.parkplan.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A problem in a comparison.
 *
 * @param name what tables call it
 * @param problem the day to plan
 * @param set the family that it is averaged with, such as its folder's name; empty for none
 * @param bestKnown the value to measure against; null to use the best that any run finds
 */
public record Instance(String name, Problem problem, String set, @Nullable BestKnown bestKnown) {
  /** A problem in no set, with no known value. */
  public Instance(String name, Problem problem) {
    this(name, problem, "", null);
  }
}
