package io.parkplan.model;

import java.time.LocalTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the party gets about.
 *
 * @param speeds in order of time; the first also holds before its start
 * @param detourFactor how much longer a leg is than the straight line
 * @param distances measured legs, which replace positions and the detour factor
 * @param profiles other speeds by name, for paths to use
 * @param paths the legs that {@code speeds} do not time
 * @param extensions the host's own data
 */
public record Walking(
    List<Speed> speeds,
    double detourFactor,
    @Nullable Distances distances,
    Map<String, List<Speed>> profiles,
    List<WalkingPath> paths,
    Extensions extensions) {
  /** The same, with no paths. */
  public Walking(
      List<Speed> speeds,
      double detourFactor,
      @Nullable Distances distances,
      Extensions extensions) {
    this(speeds, detourFactor, distances, Map.of(), List.of(), extensions);
  }

  /** The same, with no paths and no extensions. */
  public Walking(List<Speed> speeds, double detourFactor, @Nullable Distances distances) {
    this(speeds, detourFactor, distances, Extensions.NONE);
  }

  /** Copies the collections. */
  public Walking {
    speeds = List.copyOf(speeds);
    Map<String, List<Speed>> copied = new LinkedHashMap<>();
    profiles.forEach((name, own) -> copied.put(name, List.copyOf(own)));
    profiles = Collections.unmodifiableMap(copied);
    paths = List.copyOf(paths);
  }

  /** One speed all day, in straight lines. */
  public static Walking at(double metresPerMinute) {
    return new Walking(List.of(new Speed(LocalTime.of(4, 0), metresPerMinute)), 1, null);
  }

  /** The same, with these profiles and paths in place of its own. */
  public Walking withPaths(Map<String, List<Speed>> newProfiles, List<WalkingPath> newPaths) {
    return new Walking(speeds, detourFactor, distances, newProfiles, newPaths, extensions);
  }
}
