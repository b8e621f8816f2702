package io.parkplan.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Small inputs, and one server for the tests that need no settings of their own. */
public final class Samples {
  /** Three rides, all worth taking. */
  public static final String PROBLEM =
      """
      {"formatVersion": 1, "park": {"name": "Small Park", "opens": "09:00", "closes": "12:00",
        "timeZone": "Asia/Tokyo", "entrance": "gate", "places": [{"id": "gate", "x": 0, "y": 0}],
        "walking": {"speeds": [{"from": "09:00", "metresPerMinute": 100}]},
        "attractions": [
          {"id": "a", "x": 100, "y": 0, "minutes": 5, "satisfaction": 1, "wait": 10, "guestsPerHour": 600},
          {"id": "b", "x": 200, "y": 0, "minutes": 5, "satisfaction": 1, "wait": 10, "guestsPerHour": 600},
          {"id": "c", "x": 300, "y": 0, "minutes": 5, "satisfaction": 1, "wait": 10, "guestsPerHour": 600}]}}
      """;

  /** Three rides at 0.2 + 5 each, less 0.03 for each of 30 minutes in line and 6 on foot. */
  public static final double BEST_FITNESS = 3 * 5.2 - 0.03 * 36;

  public static final String DISNEYSEA = "{'park': 'tokyo-disneysea'}";
  public static final String QUICK_PLAN = "/api/plans?engine=pga&effort=2000";
  public static final String ENDLESS_PLAN = "/api/plans?engine=pga&time=100s&async=true";
  static final String ENDLESS_COMPARISON =
      "{'problems': ['disneysea-28'], 'engines': ['pga'], 'runs': 2000, 'time': '100ms'}";

  private static @Nullable Api shared;

  private Samples() {}

  /** It runs until the tests' JVM ends. */
  public static synchronized Api server() {
    if (shared == null) {
      try {
        Path data = Files.createTempDirectory(Path.of("target"), "served");
        ServerProcess server = new ServerProcess(data, Map.of("PARKPLAN_WARM_UP", "false"));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        shared = server.api();
      } catch (IOException | InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
    return shared;
  }
}
