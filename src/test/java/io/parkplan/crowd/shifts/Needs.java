package io.parkplan.crowd.shifts;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.model.ParkTime;
import io.parkplan.testing.Parks;
import java.time.Duration;
import java.util.stream.IntStream;

/** Loads that state only their staff. */
final class Needs {
  private Needs() {}

  static AttractionLoad from(String time, int... staff) {
    double first = ParkTime.minutesOf(Parks.at(time));
    return new AttractionLoad(
        "ride",
        "Ride",
        false,
        IntStream.range(0, staff.length)
            .mapToObj(
                i ->
                    new AttractionLoad.Quarter(new ParkTime(first + 15 * i), 10.5, 10, 0, staff[i]))
            .toList(),
        0);
  }

  static int[] steady(int staff, int quarters) {
    return IntStream.range(0, quarters).map(any -> staff).toArray();
  }

  static Duration quarters(int count) {
    return Duration.ofMinutes(15L * count);
  }
}
