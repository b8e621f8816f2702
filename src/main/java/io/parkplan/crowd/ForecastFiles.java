package io.parkplan.crowd;

import io.parkplan.model.Internal;
import java.util.Map;

/** Forwards to {@link io.parkplan.crowd.output.ForecastFiles}. */
@Internal
public final class ForecastFiles {
  private ForecastFiles() {}

  public static String toJson(Forecast forecast) {
    return io.parkplan.crowd.output.ForecastFiles.toJson(forecast);
  }

  public static Map<String, String> files(Forecast forecast) {
    return io.parkplan.crowd.output.ForecastFiles.files(forecast);
  }
}
