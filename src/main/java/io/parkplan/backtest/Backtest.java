package io.parkplan.backtest;

import io.parkplan.io.importer.WaitHistory;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.model.Attraction;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import io.parkplan.schedule.Day;
import io.parkplan.waits.Margin;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts each later day of a history from the days before it, and walks it with each strategy.
 */
@Internal
public final class Backtest {

  /** What one day showed: how each guest fared, and how good its forecast was. */
  private record Walked(
      List<Outcome> outcomes, ForecastErrors errors, BacktestResults.Coverage coverage) {}

  private final NavigableMap<LocalDate, RealDay> days;
  private final LocalDate split;
  private final double marginShare;
  private final Problem problem;
  private final WaitHistory history;
  private final ImportOptions fitting;
  private final List<String> warnings;

  /**
   * Prepares the days.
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
    marginShare = problem.party().margin() > 0 ? problem.party().margin() : Margin.USUAL;
    this.history = history;
    this.fitting = fitting;
    warnings = new ArrayList<>(history.warnings());
    this.problem =
        withRides(
            standbyOnly(problem),
            ride ->
                ride.toBuilder()
                    .closed(
                        ride.closed()
                            || ride.isShow()
                            || !history.postings().containsKey(ride.id()))
                    .build());
    List<String> leftOut =
        this.problem.park().attractions().stream()
            .filter(Attraction::closed)
            .map(Attraction::name)
            .toList();
    if (!leftOut.isEmpty()) {
      warnings.add(
          "left out as closed, as shows, or as not in the logs: " + String.join("; ", leftOut));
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
                .singleRider(false)
                .signFactor(1)
                .margin(0)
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
    List<Walked> walked =
        dates.parallelStream()
            .map(
                date -> {
                  Walked day = walk(date, planner);
                  finished.accept(date);
                  return day;
                })
            .toList();
    return new BacktestResults(
        problem.park().name(),
        List.copyOf(days.headMap(split).keySet()),
        dates,
        walked.stream().flatMap(day -> day.outcomes().stream()).toList(),
        walked.stream().map(Walked::errors).reduce(ForecastErrors::plus).orElseThrow(),
        walked.stream().map(Walked::coverage).reduce(BacktestResults.Coverage::plus).orElseThrow(),
        List.copyOf(warnings));
  }

  private Walked walk(LocalDate date, Function<Problem, Plan> planner) {
    RealDay signs = Objects.requireNonNull(days.get(date));
    Problem forecast = history.forecast(problem, date, fitting).problem();
    Day ground = Day.of(withRides(forecast, ride -> ride.toBuilder().open(List.of()).build()));
    Plan hourly = planner.apply(forecast);
    Map<Strategy, Outcome> outcomes = new EnumMap<>(Strategy.class);
    for (Strategy strategy : Strategy.values()) {
      Guest guest =
          switch (strategy) {
            case FIXED ->
                Strategies.following(
                    planner.apply(
                        withRides(
                            forecast,
                            ride -> ride.toBuilder().waitMinutes(meanWait(ride)).build())));
            case HOURLY -> Strategies.following(hourly);
            case REPLANNED -> Strategies.replanning(forecast, planner);
            case GREEDY -> Strategies.greedy(forecast.park());
            case MARGIN ->
                Strategies.following(
                    planner.apply(
                        forecast.withParty(
                            forecast.party().toBuilder().margin(marginShare).build())));
            case HINDSIGHT ->
                Strategies.foreseeing(
                    planner.apply(
                        problem.withPark(
                            signs.asItWas(problem.park()).toBuilder().history(null).build())),
                    signs);
          };
      outcomes.put(strategy, new Outing(ground, signs).walk(strategy, guest));
    }
    return new Walked(
        List.copyOf(outcomes.values()),
        ForecastErrors.of(forecast, signs, days.lowerEntry(date).getValue()),
        BacktestResults.Coverage.of(hourly, Objects.requireNonNull(outcomes.get(Strategy.HOURLY))));
  }

  private static double meanWait(Attraction ride) {
    return ride.standby() instanceof Wait.Curve curve
        ? curve.points().stream().mapToDouble(Wait.Point::minutes).average().orElseThrow()
        : ((Wait.Fixed) ride.standby()).minutes();
  }

  private static Problem withRides(Problem problem, UnaryOperator<Attraction> change) {
    return problem.withPark(problem.park().withEach(change));
  }
}
