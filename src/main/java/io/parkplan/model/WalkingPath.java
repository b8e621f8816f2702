package io.parkplan.model;

import org.jspecify.annotations.Nullable;

/**
 * A leg with timing of its own, in place of the park's speeds. It has a profile or minutes.
 *
 * <pre>{@code
 * walking.withPaths(
 *     Map.of("parade", speeds),
 *     List.of(WalkingPath.withProfile("coaster", "train", "parade").inBothDirections()));
 * }</pre>
 *
 * @param from the id of the place or attraction that it leaves
 * @param to the id of the one that it reaches
 * @param bothWays whether it also times the way back
 * @param profile the name of the speeds at which the leg's usual distance is covered
 * @param minutes how long the leg takes at pace 1, by the moment of leaving
 * @param extensions the host's own data
 */
public record WalkingPath(
    String from,
    String to,
    boolean bothWays,
    @Nullable String profile,
    @Nullable Wait minutes,
    Extensions extensions) {
  /** A one-way path that is walked at the speeds of one of {@link Walking#profiles()}. */
  public static WalkingPath withProfile(String from, String to, String profile) {
    return new WalkingPath(from, to, false, profile, null, Extensions.NONE);
  }

  /** A one-way path that takes so many minutes. Nobody arrives sooner by leaving later. */
  public static WalkingPath withMinutes(String from, String to, Wait minutes) {
    return new WalkingPath(from, to, false, null, minutes, Extensions.NONE);
  }

  /** This path, and the way back. */
  public WalkingPath inBothDirections() {
    return new WalkingPath(from, to, true, profile, minutes, extensions);
  }
}
