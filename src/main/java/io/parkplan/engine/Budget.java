package io.parkplan.engine;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When a search ends: after a time, after an amount of work, or when the engine itself is done. */
public final class Budget {
  /** No limit, for engines that end by themselves. */
  public static final Budget UNLIMITED = new Budget(Long.MAX_VALUE, Long.MAX_VALUE);

  private static final Duration LONGEST = Duration.ofDays(365);

  private final long nanos;
  private final long evaluations;

  private final boolean mayEndEarly;

  private Budget(long nanos, long evaluations) {
    this(nanos, evaluations, false);
  }

  private Budget(long nanos, long evaluations, boolean mayEndEarly) {
    this.mayEndEarly = mayEndEarly;
    this.nanos = nanos;
    this.evaluations = evaluations;
  }

  /** Time on the clock, counted from the end of the solver's set-up. */
  public static Budget time(Duration time) {
    if (time.isNegative() || time.isZero() || time.compareTo(LONGEST) > 0) {
      throw new InvalidInputException(
          "time", time + " is out of range; give more than 0 and at most a year, such as 2s");
    }
    return new Budget(time.toNanos(), Long.MAX_VALUE);
  }

  /** A number of candidate routes. The same seed and effort give the same plan on any machine. */
  public static Budget effort(long evaluations) {
    if (evaluations < 1) {
      throw new InvalidInputException("effort", evaluations + " is too little; give 1 or more");
    }
    return new Budget(Long.MAX_VALUE, evaluations);
  }

  /** The same as a ceiling: the search may end once more of it no longer pays. */
  @Internal
  public Budget atMost() {
    return new Budget(nanos, evaluations, true);
  }

  @Internal
  public boolean mayEndEarly() {
    return mayEndEarly;
  }

  /** The limit on time, if that is what this budget sets. */
  public Optional<Duration> timeLimit() {
    return nanos == Long.MAX_VALUE ? Optional.empty() : Optional.of(Duration.ofNanos(nanos));
  }

  /** The limit on evaluations; {@link Long#MAX_VALUE} if there is none. */
  public long effortLimit() {
    return evaluations;
  }

  long nanos() {
    return nanos;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Budget that
        && nanos == that.nanos
        && evaluations == that.evaluations
        && mayEndEarly == that.mayEndEarly;
  }

  @Override
  public int hashCode() {
    return Objects.hash(nanos, evaluations, mayEndEarly);
  }

  @Override
  public String toString() {
    if (nanos != Long.MAX_VALUE) {
      return nanos / 1_000_000 + " ms";
    }
    return evaluations == Long.MAX_VALUE ? "unlimited" : "effort " + evaluations;
  }
}
