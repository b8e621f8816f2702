package io.parkplan.backtest;

import io.parkplan.io.importer.WaitHistory;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.model.Attraction;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import io.parkplan.schedule.Day;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits a forecast on the early days of a history, and walks each later day with each strategy. */
@Internal
public final class Backtest {
  private final NavigableMap<LocalDate, RealDay> days;
  private final LocalDate split;
  private final Problem forecast;
  private final List<String> warnings;

  /**
   * Fits the forecast. The problem's own waits and ride hours play no part.
   *
   * @param split the first day to walk; null for the middle of the history
   * @param fitting the step and the percentile of the curves
   * @throws InvalidInputException if that leaves no day to fit on, or none to walk
   */
  public Backtest(
      Problem problem, WaitHistory history, @Nullable LocalDate split, ImportOptions fitting) {
    days = RealDay.allIn(history.postings());
    if (days.size() < 2) {
      throw new InvalidInputException(
          "",
          "the history has waits of "
              + problem.park().name()
              + " on "
              + days.size()
              + " days; give at least two, or name the right park with --problem");
    }
    LocalDate firstWalked = split == null ? middle(days.firstKey(), days.lastKey()) : split;
    if (!firstWalked.isAfter(days.firstKey()) || firstWalked.isAfter(days.lastKey())) {
      throw new InvalidInputException(
          "--split",
          firstWalked
              + " leaves nothing on one side; give a day after "
              + days.firstKey()
              + ", up to "
              + days.lastKey());
    }
    this.split = firstWalked;
    warnings = new ArrayList<>(history.warnings());
    Predicate<LocalDate> early = day -> day.isBefore(firstWalked);
    Problem blank =
        withRides(
            standbyOnly(problem),
            ride -> {
              boolean known =
                  !ride.isShow()
                      && history.postings().getOrDefault(ride.id(), List.of()).stream()
                          .anyMatch(posting -> posting.isOpen() && early.test(posting.day()));
              return ride.toBuilder()
                  .open(List.of())
                  .waitMinutes(0)
                  .closed(ride.closed() || !known)
                  .build();
            });
    forecast = history.fit(blank, early, fitting);
    List<String> leftOut =
        forecast.park().attractions().stream()
            .filter(Attraction::closed)
            .map(Attraction::name)
            .toList();
    if (!leftOut.isEmpty()) {
      warnings.add(
          "left out as closed, as shows, or for lack of waits before "
              + firstWalked
              + ": "
              + String.join("; ", leftOut));
    }
  }

  /** A year splits into half-years of whole months. */
  private static LocalDate middle(LocalDate first, LocalDate last) {
    long months = ChronoUnit.MONTHS.between(first, last.plusDays(1));
    boolean whole = months % 2 == 0 && first.plusMonths(months).isAfter(last);
    return whole
        ? first.plusMonths(months / 2)
        : first.plusDays((ChronoUnit.DAYS.between(first, last) + 1) / 2);
  }

  /** A log says nothing of fast lanes, and a guest without a plan has no rule for breaks. */
  private Problem standbyOnly(Problem problem) {
    Party party = problem.party();
    if (!party.breaks().isEmpty()
        || !party.booked().isEmpty()
        || party.passBudget() > 0
        || !party.done().isEmpty()) {
      warnings.add(
          "the back-test walks standby lines only; it ignores the party's breaks, bookings, pass"
              + " budget and stops done");
    }
    return Problem.of(
            problem.park(),
            party.toBuilder()
                .breaks(List.of())
                .booked(List.of())
                .passBudget(0)
                .done(List.of())
                .build())
        .withObjective(problem.objective());
  }

  /** The days that can be walked, in order. */
  public List<LocalDate> testDays() {
    return List.copyOf(days.tailMap(split).keySet());
  }

  /**
   * Walks those days, side by side on the machine's cores.
   *
   * @param planner must be thread-safe
   * @param finished hears of each day, on any thread
   */
  public BacktestResults run(
      List<LocalDate> dates, Function<Problem, Plan> planner, Consumer<LocalDate> finished) {
    Plan fixed =
        planner.apply(
            withRides(forecast, ride -> ride.toBuilder().waitMinutes(meanWait(ride)).build()));
    Plan hourly = planner.apply(forecast);
    Day ground = Day.of(withRides(forecast, ride -> ride.toBuilder().open(List.of()).build()));
    List<Outcome> outcomes =
        dates.parallelStream()
            .flatMap(
                date -> {
                  RealDay signs = Objects.requireNonNull(days.get(date));
                  Stream<Outcome> day =
                      Stream.of(
                          new Outing(ground, signs)
                              .walk(Strategy.FIXED, Strategies.following(fixed)),
                          new Outing(ground, signs)
                              .walk(Strategy.HOURLY, Strategies.following(hourly)),
                          new Outing(ground, signs)
                              .walk(Strategy.REPLANNED, Strategies.replanning(forecast, planner)),
                          new Outing(ground, signs)
                              .walk(Strategy.GREEDY, Strategies.greedy(forecast.park())));
                  finished.accept(date);
                  return day;
                })
            .toList();
    return new BacktestResults(
        forecast.park().name(),
        List.copyOf(days.headMap(split).keySet()),
        dates,
        outcomes,
        List.copyOf(warnings));
  }

  private static double meanWait(Attraction ride) {
    return ride.standby() instanceof Wait.Curve curve
        ? curve.points().stream().mapToDouble(Wait.Point::minutes).average().orElseThrow()
        : ((Wait.Fixed) ride.standby()).minutes();
  }

  private static Problem withRides(Problem problem, UnaryOperator<Attraction> change) {
    Park park = problem.park();
    return problem.withPark(
        park.toBuilder().attractions(park.attractions().stream().map(change).toList()).build());
  }
}
