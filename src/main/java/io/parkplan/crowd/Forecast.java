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
 */
public record Forecast(long seed, Scenario base, @Nullable Scenario whatIf, List<String> warnings) {
  /** Copies the warnings. */
  public Forecast {
    warnings = List.copyOf(warnings);
  }
}
