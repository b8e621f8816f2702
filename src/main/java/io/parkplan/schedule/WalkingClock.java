package io.parkplan.schedule;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Speed;
import java.util.Arrays;
import java.util.List;

/** Turns metres into minutes under a walking speed that steps with the clock. */
final class WalkingClock implements LegClock {
  private final double[] starts;
  private final double[] ends;
  private final double[] minutesPerMetre;
  private final double leastMinutesPerMetre;
  private final PeriodIndex periods;

  WalkingClock(List<Speed> speeds, double pace) {
    starts = speeds.stream().mapToDouble(speed -> ParkTime.minutesOf(speed.from())).toArray();
    starts[0] = Double.NEGATIVE_INFINITY;
    periods = new PeriodIndex(starts);
    ends = periods.ends();
    minutesPerMetre =
        speeds.stream().mapToDouble(speed -> 1 / (speed.metresPerMinute() * pace)).toArray();
    leastMinutesPerMetre = Arrays.stream(minutesPerMetre).min().orElseThrow();
  }

  @Override
  public double arrival(double departure, double metres) {
    if (starts.length == 1) {
      return departure + metres * minutesPerMetre[0];
    }
    int period = periods.of(departure);
    double arrival = departure + metres * minutesPerMetre[period];
    while (arrival > ends[period]) {
      double metresLeft = (arrival - ends[period]) / minutesPerMetre[period];
      period++;
      arrival = starts[period] + metresLeft * minutesPerMetre[period];
    }
    return arrival;
  }

  @Override
  public double departure(double arrival, double metres) {
    if (starts.length == 1) {
      return arrival - metres * minutesPerMetre[0];
    }
    int period = periods.of(arrival);
    double departure = arrival - metres * minutesPerMetre[period];
    while (departure < starts[period]) {
      double metresLeft = (starts[period] - departure) / minutesPerMetre[period];
      period--;
      departure = ends[period] - metresLeft * minutesPerMetre[period];
    }
    return departure;
  }

  @Override
  public double leastMinutes(double metres) {
    return metres * leastMinutesPerMetre;
  }

  boolean isSteady() {
    return Arrays.stream(minutesPerMetre).distinct().count() == 1;
  }
}
