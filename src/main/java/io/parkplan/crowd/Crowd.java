package io.parkplan.crowd;

import io.parkplan.crowd.calibration.FitMark;
import io.parkplan.crowd.calibration.Fitting;
import io.parkplan.crowd.equilibrium.Settlement;
import io.parkplan.crowd.equilibrium.Workers;
import io.parkplan.crowd.staffing.ForecastWarnings;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;

/**
 * Forecasts load and staffing when a whole crowd follows the planner's advice. It is thread-safe
 * and prints nothing.
 *
 * <pre>{@code
 * Window morning = new Window(LocalTime.of(9, 0), LocalTime.of(11, 0));
 * Guests guests = Guests.of(new GuestGroup("families", 4000, morning, Party.builder().size(4).build()));
 * Forecast forecast = Crowd.forecast(Problem.of(park), guests, CrowdOptions.defaults());
 * double hours = forecast.base().staffHours();
 * }</pre>
 */
public final class Crowd {
  private Crowd() {}

  /**
   * Plans the guests in cohorts, and re-plans them on the queues that they make until those settle.
   * The problem gives the park and the usual objective; its own party plays no part.
   *
   * @throws InvalidInputException if {@link #check} does
   * @throws java.util.concurrent.CancellationException if cancelled, or the thread is interrupted
   */
  public static Forecast forecast(Problem problem, Guests guests, CrowdOptions options) {
    WhatIf change = options.whatIf();
    check(problem, guests, change);
    boolean both = !change.equals(WhatIf.NONE);
    double baseShare = both ? 0.5 : 1;
    try (Workers workers = new Workers(options.threads(), options.cancellation())) {
      Settlement.Listener first =
          (share, round) ->
              options.listener().accept(new CrowdProgress(baseShare * share, false, round));
      Park start = FitMark.firstExpected(guests, problem.park());
      Scenario base =
          new Settlement(problem, start, guests, options, workers, first).run("Base case");
      Scenario whatIf = null;
      if (both) {
        Settlement.Listener second =
            (share, round) ->
                options.listener().accept(new CrowdProgress((1 + share) / 2, true, round));
        Problem changed = problem.withPark(change.applyTo(problem.park()));
        whatIf =
            new Settlement(
                    changed,
                    change.applyTo(start),
                    change.applyTo(guests),
                    options,
                    workers,
                    second)
                .run(change.describe(problem.park()));
      }
      return new Forecast(
          options.seed(),
          base,
          whatIf,
          ForecastWarnings.about(base, whatIf),
          FitMark.errorMinutes(guests, problem.park()));
    }
  }

  /**
   * Checks the input of a forecast without making it.
   *
   * @throws InvalidInputException with every error that was found
   */
  public static void check(Problem problem, Guests guests, WhatIf whatIf) {
    new CrowdChecks(problem).check(guests, whatIf);
  }

  /**
   * Fits satisfactions, attendance, repeats and time away from rides, so that a forecast gives the
   * queues in the park's own waits. It takes about as long as eight forecasts.
   *
   * @param guests who comes when; their numbers are only a first guess, unless held
   * @throws InvalidInputException if {@link #checkCalibration} does
   * @throws java.util.concurrent.CancellationException if cancelled, or the thread is interrupted
   */
  public static Calibration calibrate(Problem problem, Guests guests, CalibrationOptions options) {
    Fitting fitting = firstGuess(problem, guests, options);
    CrowdOptions crowd = options.crowd();
    try (Workers workers = new Workers(crowd.threads(), crowd.cancellation())) {
      return fitting.run(workers, crowd.listener());
    }
  }

  /**
   * Checks the input of a calibration without making it.
   *
   * @throws InvalidInputException if a forecast's check does, or no ride has a wait to fit to
   */
  public static void checkCalibration(Problem problem, Guests guests, CalibrationOptions options) {
    firstGuess(problem, guests, options);
  }

  private static Fitting firstGuess(Problem problem, Guests guests, CalibrationOptions options) {
    check(problem, guests, options.crowd().whatIf());
    return new Fitting(problem, guests, options);
  }
}
