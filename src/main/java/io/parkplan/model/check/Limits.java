package io.parkplan.model.check;

import io.parkplan.model.Internal;

/** The largest input that is accepted. Each limit is far above real use. */
@Internal
public final class Limits {
  /** Attractions in a park. */
  public static final int ATTRACTIONS = 2_000;

  /** Places in a park. */
  public static final int PLACES = 500;

  /** Walking speeds, and one attraction's curve points, windows or shows: one a minute. */
  public static final int TIMES_OF_DAY = 1_440;

  /** Entries in {@code walking.paths}: one for each leg between 141 spots. */
  public static final int PATHS = 20_000;

  /** Entries in {@code walking.profiles}. */
  public static final int PROFILES = 1_000;

  /** The points of all paths' curves and the speeds of all profiles, together. */
  public static final int PATH_POINTS = 750_000;

  /** Visits to one attraction. */
  public static final int REPEATS = 100;

  /** Visits wished for, or done, in all. */
  public static final int VISITS = 10_000;

  /** Entries in {@code observed}. */
  public static final int OBSERVATIONS = 5_000;

  /** The minutes on a sign. */
  public static final int SIGN_MINUTES = 1_440;

  /** The days of a forecast's history. */
  public static final int HISTORY_DAYS = 120;

  /** The waits of a forecast's history, which keeps its file under a megabyte. */
  public static final int HISTORY_WAITS = 150_000;

  /** Breaks in a day. */
  public static final int BREAKS = 50;

  /** Guests in a party. */
  public static final int PARTY_SIZE = 10_000;

  /** Characters in an id. */
  public static final int ID_LENGTH = 200;

  /** Any other number. */
  public static final double NUMBER = 1e9;

  private Limits() {}
}
