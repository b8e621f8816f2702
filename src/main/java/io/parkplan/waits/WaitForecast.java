package io.parkplan.waits;

import io.parkplan.model.Extensions;
import io.parkplan.model.Internal;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import io.parkplan.model.signs.History;
import io.parkplan.schedule.QueueSpread;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A problem for one day, with the waits and hours that earlier days' postings lead one to expect.
 * Its park carries those days, so that a planner can weigh today's signs without the logs.
 *
 * <pre>{@code
 * Problem day = WaitForecast.of(problem, postings, LocalDate.of(2027, 5, 1)).problem();
 * Plan plan = planner.plan(day.withObserved(signs));
 * }</pre>
 *
 * @param warnings where the history is thin, old or missing
 */
public record WaitForecast(Problem problem, List<String> warnings) {
  /** The length of a slot, unless another is asked for. */
  @Internal public static final int STEP_MINUTES = 30;

  private static final int THIN_DAYS = 7;
  private static final int OLD_DAYS = 14;

  /** Copies the warnings. */
  public WaitForecast {
    warnings = List.copyOf(warnings);
  }

  /**
   * Forecasts a day. Postings of that day and later ones play no part.
   *
   * @param postings by attraction id, in any order
   */
  public static WaitForecast of(
      Problem problem, Map<String, List<Posting>> postings, LocalDate date) {
    return of(problem, postings, date, STEP_MINUTES, null);
  }

  /**
   * The same, with slots of another length, and a percentile in place of the mean if one is given.
   */
  @Internal
  public static WaitForecast of(
      Problem problem,
      Map<String, List<Posting>> postings,
      LocalDate date,
      int stepMinutes,
      @Nullable Double percentile) {
    Park park = problem.park();
    List<String> warnings = new ArrayList<>();
    Remarks.add(
        warnings,
        "not in the park, so their postings are not used",
        postings.keySet().stream().filter(id -> park.attraction(id).isEmpty()).toList());
    History history = new HistoryBuilder(park, postings, date, stepMinutes).build().orElse(null);
    if (history == null) {
      warnings.add(
          "the logs have no waits within the park's hours before "
              + date
              + ", so its own waits are kept");
    } else {
      judge(history, warnings);
    }
    Park forecast =
        history == null
            ? park.toBuilder().history(null).build()
            : fitted(park, history, percentile, warnings);
    boolean ofAnotherDay = problem.party().date() != null && !date.equals(problem.party().date());
    if (ofAnotherDay && !problem.observed().isEmpty()) {
      warnings.add("the signs of " + problem.party().date() + " are left out");
    }
    return new WaitForecast(
        new Problem(
            forecast,
            problem.party().toBuilder().date(date).build(),
            problem.objective(),
            problem.extensions(),
            ofAnotherDay ? List.of() : problem.observed()),
        warnings);
  }

  private static void judge(History history, List<String> warnings) {
    int days = history.days().size();
    if (days < THIN_DAYS) {
      warnings.add(
          "the history is thin: "
              + days
              + (days == 1 ? " day" : " days")
              + " before "
              + history.date()
              + "; a few weeks forecast much better");
    }
    LocalDate newest = Collections.max(history.days());
    if (newest.plusDays(OLD_DAYS).isBefore(history.date())) {
      warnings.add(
          "the history ends on "
              + newest
              + ", long before "
              + history.date()
              + "; crowds and closures may have changed");
    }
  }

  private static Park fitted(
      Park park, History history, @Nullable Double percentile, List<String> warnings) {
    Slots slots = PastRide.slots(history);
    Map<String, PastRide> rides = PastRide.allOf(park, history);
    List<String> shut = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    Park fitted =
        park.withEach(
            ride -> {
              PastRide past = rides.get(ride.id());
              if (past == null) {
                if (!ride.isShow() && !ride.closed()) {
                  unknown.add(ride.id());
                }
                return ride;
              }
              UsualRide usual = new UsualRide(park, slots, past);
              if (usual.isExpectedShut() && !ride.closed()) {
                shut.add(ride.id());
              }
              return usual.hours().isEmpty()
                  ? ride
                  : ride.toBuilder()
                      .open(usual.hours().windows())
                      .standby(
                          percentile == null
                              ? usual.curve()
                              : usual.curve(slot -> past.quantile(slot, percentile / 100)))
                      .build();
            });
    Remarks.add(warnings, "not in the logs, so their own waits are kept", unknown);
    Remarks.add(warnings, Remarks.EXPECTED_SHUT, shut);
    return fitted.toBuilder()
        .history(
            new History(
                history.date(),
                history.from(),
                history.stepMinutes(),
                history.days(),
                history.waits(),
                shut,
                spread(history, rides.values()),
                Extensions.NONE))
        .build();
  }

  /**
   * How far the days' mean waits lay from the usual ones. A few days' worth of a guess steadies it.
   */
  private static double spread(History history, Collection<PastRide> rides) {
    double[] weights = PastRide.byAge(history, 30);
    double squares = THIN_DAYS * QueueSpread.USUAL * QueueSpread.USUAL;
    for (int day = 0; day < weights.length; day++) {
      double posted = 1;
      double usual = 1;
      for (PastRide ride : rides) {
        for (int slot = 0; slot < ride.usual.length; slot++) {
          if (ride.minutes[day][slot] >= 0) {
            posted += ride.minutes[day][slot];
            usual += LogScale.minutes(ride.usual[slot]);
          }
        }
      }
      squares += weights[day] * StrictMath.pow(StrictMath.log(posted / usual), 2);
    }
    return Math.min(
        1,
        Math.rint(1000 * Math.sqrt(squares / (THIN_DAYS + Arrays.stream(weights).sum()))) / 1000);
  }
}
