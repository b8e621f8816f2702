package io.parkplan.crowd;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to fit, and to what. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * CalibrationOptions.defaults().withGateCount(31_400).withHeld(Unknown.REPEATS)
 * }</pre>
 */
public final class CalibrationOptions {
  /** What a calibration fits, unless it is held. */
  public enum Unknown {
    /** How much each ride is liked. */
    SATISFACTIONS,
    /** How many parties each group has, and how many are at the gate when it opens. */
    ATTENDANCE,
    /** How often a party would take each ride. */
    REPEATS,
    /** The time spent away from rides, beyond the breaks that are given. */
    AWAY;

    /** The one with that name, in any letter case. */
    @Internal
    public static Optional<Unknown> named(String name) {
      return Arrays.stream(values())
          .filter(each -> each.name().equalsIgnoreCase(name.strip()))
          .findFirst();
    }
  }

  private final CrowdOptions crowd;
  private final Set<Unknown> held;
  private final @Nullable Long gateCount;
  private final @Nullable LocalTime until;

  private CalibrationOptions(
      CrowdOptions crowd, Set<Unknown> held, @Nullable Long gateCount, @Nullable LocalTime until) {
    this.crowd = crowd;
    this.held = held;
    this.gateCount = gateCount;
    this.until = until;
  }

  /** Fits everything to the whole day, for forecasts with the default options. */
  public static CalibrationOptions defaults() {
    return new CalibrationOptions(CrowdOptions.defaults(), Set.of(), null, null);
  }

  /**
   * The options of the forecasts that the fit is for. A what-if among them is forecast once, on the
   * fitted park.
   */
  public CalibrationOptions withCrowd(CrowdOptions value) {
    return new CalibrationOptions(value, held, gateCount, until);
  }

  /** Keeps this as the input gives it. */
  public CalibrationOptions withHeld(Unknown known) {
    Set<Unknown> more = EnumSet.of(known);
    more.addAll(held);
    return new CalibrationOptions(crowd, more, gateCount, until);
  }

  /**
   * Holds the day's guests at this number. Their shares among the groups are still fitted, unless
   * held too.
   */
  public CalibrationOptions withGateCount(long guests) {
    if (guests < 1 || guests > Guests.MOST) {
      throw new InvalidInputException(
          "gateCount", guests + " is out of range; give 1 to " + Guests.MOST);
    }
    return new CalibrationOptions(crowd, held, guests, until);
  }

  /** Fits to the waits before this time alone, and tests the fit on the later ones. */
  public CalibrationOptions withUntil(LocalTime time) {
    return new CalibrationOptions(crowd, held, gateCount, time);
  }

  public CrowdOptions crowd() {
    return crowd;
  }

  public boolean holds(Unknown unknown) {
    return held.contains(unknown);
  }

  public @Nullable Long gateCount() {
    return gateCount;
  }

  public @Nullable LocalTime until() {
    return until;
  }
}
