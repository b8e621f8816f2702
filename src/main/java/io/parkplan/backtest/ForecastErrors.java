package io.parkplan.backtest;

import io.parkplan.model.Attraction;
import io.parkplan.model.Internal;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.waits.Revision;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How far forecasts of a sign were off, beside two guesses that need no model. */
@Internal
public record ForecastErrors(Map<Horizon, Sums> byHorizon) {
  private static final int EVERY_MINUTES = 60;

  /** How long before a posting it was forecast. */
  public enum Horizon {
    ONE_HOUR(60),
    THREE_HOURS(180),
    DAY_BEFORE(0);

    private final int minutes;

    Horizon(int minutes) {
      this.minutes = minutes;
    }

    /** Its name in tables and files. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * Absolute errors in minutes, over the signs that all three could forecast. {@code signStays} is
   * NaN for the day before.
   */
  public record Sums(long count, double forecast, double yesterday, double signStays) {
    Sums plus(Sums other) {
      return new Sums(
          count + other.count,
          forecast + other.forecast,
          yesterday + other.yesterday,
          signStays + other.signStays);
    }
  }

  /** The errors of one day, each hour and for each open ride. */
  static ForecastErrors of(Problem forecast, RealDay today, RealDay yesterday) {
    Map<Horizon, Sums> sums = new EnumMap<>(Horizon.class);
    Park park = forecast.park();
    List<String> rides =
        park.attractions().stream().filter(ride -> !ride.closed()).map(Attraction::id).toList();
    double closes = ParkTime.minutesOf(park.closes());
    for (double now = ParkTime.minutesOf(park.opens()) + EVERY_MINUTES / 2.0;
        now < closes;
        now += EVERY_MINUTES) {
      Party party = Party.builder().arrive(new ParkTime(now).toLocalTime()).build();
      Park revised =
          Revision.of(forecast.withParty(party).withObserved(today.observedUpTo(now, rides)))
              .problem()
              .park();
      for (Horizon horizon : Horizon.values()) {
        double then = now + horizon.minutes;
        for (Attraction ride : (horizon == Horizon.DAY_BEFORE ? park : revised).attractions()) {
          OptionalDouble real = today.waitAt(ride.id(), then);
          OptionalDouble before = yesterday.waitAt(ride.id(), then);
          OptionalDouble sign = today.waitAt(ride.id(), now);
          if (then < closes
              && rides.contains(ride.id())
              && real.isPresent()
              && before.isPresent()
              && sign.isPresent()) {
            double truth = real.getAsDouble();
            sums.merge(
                horizon,
                new Sums(
                    1,
                    Math.abs(ride.standby().minutesAt(new ParkTime(then)) - truth),
                    Math.abs(before.getAsDouble() - truth),
                    horizon == Horizon.DAY_BEFORE
                        ? Double.NaN
                        : Math.abs(sign.getAsDouble() - truth)),
                Sums::plus);
          }
        }
      }
    }
    return new ForecastErrors(sums);
  }

  ForecastErrors plus(ForecastErrors other) {
    Map<Horizon, Sums> sums = new EnumMap<>(Horizon.class);
    Stream.of(byHorizon, other.byHorizon)
        .forEach(each -> each.forEach((horizon, more) -> sums.merge(horizon, more, Sums::plus)));
    return new ForecastErrors(sums);
  }
}
