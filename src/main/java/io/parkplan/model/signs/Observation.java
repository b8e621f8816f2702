package io.parkplan.model.signs;

import io.parkplan.model.Extensions;
import io.parkplan.model.Internal;
import io.parkplan.model.ParkTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What some signs showed at one moment of today.
 *
 * <pre>{@code
 * new Observation(LocalTime.of(9, 15), Map.of("coaster", Sign.of(45), "train", Sign.CLOSED))
 * }</pre>
 *
 * @param waits by attraction id; one that is left out is unknown at that moment
 */
public record Observation(LocalTime at, Map<String, Sign> waits, Extensions extensions) {
  /** Copies the signs. */
  public Observation {
    waits = Collections.unmodifiableMap(new LinkedHashMap<>(waits));
  }

  /** The same, with no extensions. */
  public Observation(LocalTime at, Map<String, Sign> waits) {
    this(at, waits, Extensions.NONE);
  }

  /** One entry for each moment, in order of time. For one ride and time, the later entry wins. */
  @Internal
  public static List<Observation> merged(List<Observation> entries) {
    Map<ParkTime, Observation> byTime = new TreeMap<>();
    entries.forEach(entry -> byTime.merge(ParkTime.of(entry.at), entry, Observation::under));
    return List.copyOf(byTime.values());
  }

  private Observation under(Observation later) {
    Map<String, Sign> both = new LinkedHashMap<>(waits);
    both.putAll(later.waits);
    return new Observation(
        at, both, later.extensions.value() == null ? extensions : later.extensions);
  }
}
