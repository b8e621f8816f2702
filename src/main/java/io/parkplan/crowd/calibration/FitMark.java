package io.parkplan.crowd.calibration;

import io.parkplan.crowd.Guests;
import io.parkplan.crowd.simulation.Line;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Marks guests as fitted to a park, in their {@code extensions.calibrated}. The mark holds while
 * the park's satisfactions do, so that a ride can be closed or given more seats.
 */
public final class FitMark {
  private static final String KEY = "calibrated";
  private static final String SATISFACTIONS = "satisfactions";
  private static final String ERROR = "errorMinutes";

  private FitMark() {}

  /** Extensions that are no object have no room for it, and stay as they are. */
  static Guests put(Guests guests, Park park, double errorMinutes) {
    Map<Object, @Nullable Object> all = new LinkedHashMap<>();
    if (guests.extensions().value() instanceof Map<?, ?> own) {
      all.putAll(own);
    } else if (guests.extensions().value() != null) {
      return guests;
    }
    all.put(
        KEY,
        new TreeMap<String, Object>(Map.of(SATISFACTIONS, fingerprint(park), ERROR, errorMinutes)));
    return new Guests(guests.groups(), new Extensions(all));
  }

  static boolean isOn(Guests guests) {
    return guests.extensions().get(KEY) instanceof Map<?, ?> mark
        && mark.containsKey(SATISFACTIONS);
  }

  /**
   * The park as these guests expect it before they meet its queues. Fitted guests expect no queue
   * wherever one is simulated, so that the waits to which they were fitted have no say in their
   * day.
   */
  public static Park firstExpected(Guests guests, Park park) {
    return isOn(guests)
        ? park.withEach(
            ride ->
                Line.formsQueue(ride) && !ride.noStandby()
                    ? ride.toBuilder().waitMinutes(0).build()
                    : ride)
        : park;
  }

  /** The fit's error; null unless these guests were fitted to this park. */
  public static @Nullable Double errorMinutes(Guests guests, Park park) {
    return guests.extensions().get(KEY) instanceof Map<?, ?> mark
            && fingerprint(park).equals(mark.get(SATISFACTIONS))
            && mark.get(ERROR) instanceof Number error
        ? error.doubleValue()
        : null;
  }

  private static String fingerprint(Park park) {
    int hash =
        park.attractions().stream()
            .mapToInt(each -> (each.id() + "=" + Math.round(1000 * each.satisfaction())).hashCode())
            .sum();
    return Integer.toUnsignedString(hash, Character.MAX_RADIX);
  }
}
