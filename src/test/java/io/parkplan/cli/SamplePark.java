package io.parkplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small problem file for tests of the commands. */
public final class SamplePark {
  private static final String JSON =
      """
      {"formatVersion": 1, "park": {
        "name": "Sample Park", "timeZone": "Asia/Tokyo", "currency": "JPY",
        "opens": "09:00", "closes": "18:00", "entrance": "gate",
        "places": [{"id": "gate", "name": "Main gate", "x": 0, "y": 0},
                   {"id": "cafe", "name": "Corner Café", "x": 0, "y": 60}],
        "walking": {"speeds": [{"from": "09:00", "metresPerMinute": 60}]},
        "attractions": [
          {"id": "coaster", "name": "Big Coaster", "x": 300, "y": 0, "minutes": 3, "wait": 40,
           "satisfaction": 0.9, "minHeightCm": 117, "pass": {"wait": 10, "price": 1500}},
          {"id": "sub", "name": "海底2万マイル", "x": 600, "y": 0, "minutes": 5, "wait": 20,
           "satisfaction": 0.6},
          {"id": "train", "x": 120, "y": 0, "minutes": 6, "satisfaction": 0.3, "wait": 10,
           "endsAt": "sub"},
          {"id": "dull", "name": "Dull Ride", "x": 0, "y": 0, "minutes": 5, "wait": 90,
           "satisfaction": 0.1}]}}
      """;

  private SamplePark() {}

  public static Path writeTo(Path folder) throws IOException {
    return Files.writeString(folder.resolve("park.json"), JSON);
  }
}
