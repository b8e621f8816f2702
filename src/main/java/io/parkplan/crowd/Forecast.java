package io.parkplan.crowd;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Crowd} expects of a day.
 *
 * @param seed the seed that it was made with
 * @param base the day as given
 * @param whatIf the changed day, if one was asked for
 * @param warnings doubts about the input and the result
 * @param fitErrorMinutes how closely {@link Crowd#calibrate} fitted this park and these guests;
 *     null if it has not
 */
public record Forecast(
    long seed,
    Scenario base,
    @Nullable Scenario whatIf,
    List<String> warnings,
    @Nullable Double fitErrorMinutes) {
  /** Copies the warnings. */
  public Forecast {
    warnings = List.copyOf(warnings);
  }

  /** An uncalibrated forecast. */
  public Forecast(long seed, Scenario base, @Nullable Scenario whatIf, List<String> warnings) {
    this(seed, base, whatIf, warnings, null);
  }
}
