package io.parkplan.model;

import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the party gets about.
 *
 * @param speeds in order of time; the first also holds before its start
 * @param detourFactor how much longer a path is than the straight line
 * @param distances measured paths, which replace positions and the detour factor
 * @param extensions the host's own data
 */
public record Walking(
    List<Speed> speeds, double detourFactor, @Nullable Distances distances, Extensions extensions) {
  /** The same, with no extensions. */
  public Walking(List<Speed> speeds, double detourFactor, @Nullable Distances distances) {
    this(speeds, detourFactor, distances, Extensions.NONE);
  }

  /** Copies the speeds. */
  public Walking {
    speeds = List.copyOf(speeds);
  }

  /** One speed all day, in straight lines. */
  public static Walking at(double metresPerMinute) {
    return new Walking(List.of(new Speed(LocalTime.of(4, 0), metresPerMinute)), 1, null);
  }
}
