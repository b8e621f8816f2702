package io.parkplan.backtest;

import io.parkplan.model.Internal;
import io.parkplan.model.Plan;
import io.parkplan.model.Plan.Likely;
import io.parkplan.model.PlannedStop;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * What a back-test found.
 *
 * @param outcomes one for each day and strategy, in order of date
 */
@Internal
public record BacktestResults(
    String park,
    List<LocalDate> fitDays,
    List<LocalDate> testDays,
    List<Outcome> outcomes,
    ForecastErrors errors,
    Coverage coverage,
    List<String> warnings) {

  /**
   * How many of the hourly plan's rides were made, and how many of those started in their likely
   * range.
   */
  public record Coverage(long rides, long inRange) {
    static Coverage of(Plan plan, Outcome outcome) {
      Iterator<PlannedStop> stops = plan.stops().iterator();
      long inRange = 0;
      for (Outcome.Boarding boarding : outcome.boardings()) {
        PlannedStop stop = stops.next();
        while (!stop.id().equals(boarding.ride())) {
          stop = stops.next();
        }
        Likely likely =
            Objects.requireNonNullElse(stop.likely(), new Likely(stop.start(), stop.start()));
        inRange +=
            boarding.minute() >= likely.from().minutes()
                    && boarding.minute() <= likely.to().minutes()
                ? 1
                : 0;
      }
      return new Coverage(outcome.boardings().size(), inRange);
    }

    Coverage plus(Coverage other) {
      return new Coverage(rides + other.rides, inRange + other.inRange);
    }
  }

  /**
   * By how much re-planning beat another strategy, day by day.
   *
   * @param margin half the width of the mean's 95% interval; NaN for a single day
   */
  public record Lead(double mean, double margin, long daysAhead) {}

  /** A strategy's mean over the days. */
  public double mean(Strategy strategy, ToDoubleFunction<Outcome> measure) {
    return of(strategy).mapToDouble(measure).average().orElseThrow();
  }

  public long lateExits(Strategy strategy) {
    return of(strategy).filter(Outcome::isLate).count();
  }

  /** The mean lateness on the days with a late exit. */
  public double minutesLate(Strategy strategy) {
    return of(strategy)
        .filter(Outcome::isLate)
        .mapToDouble(Outcome::lateMinutes)
        .average()
        .orElse(0);
  }

  /** Re-planning's lead in fitness over the other strategy. */
  public Lead leadOver(Strategy other) {
    double[] ours = of(Strategy.REPLANNED).mapToDouble(Outcome::fitness).toArray();
    double[] theirs = of(other).mapToDouble(Outcome::fitness).toArray();
    double[] leads =
        IntStream.range(0, ours.length).mapToDouble(day -> ours[day] - theirs[day]).toArray();
    double margin =
        leads.length < 2
            ? Double.NaN
            : TDistribution.of(leads.length - 1).inverseCumulativeProbability(0.975)
                * StandardDeviation.of(leads).getAsDouble()
                / Math.sqrt(leads.length);
    return new Lead(
        Arrays.stream(leads).average().orElseThrow(),
        margin,
        Arrays.stream(leads).filter(lead -> lead > 1e-9).count());
  }

  private Stream<Outcome> of(Strategy strategy) {
    return outcomes.stream().filter(outcome -> outcome.strategy() == strategy);
  }
}
