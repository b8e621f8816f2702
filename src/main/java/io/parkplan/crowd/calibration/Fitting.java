package io.parkplan.crowd.calibration;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.Calibration;
import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.CrowdProgress;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.RideFit;
import io.parkplan.crowd.Scenario;
import io.parkplan.crowd.WhatIf;
import io.parkplan.crowd.equilibrium.Settlement;
import io.parkplan.crowd.equilibrium.Workers;
import io.parkplan.crowd.simulation.QuarterCounts;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Corrects a {@link Guess} by one trial forecast after another: first by rough ones, which are
 * cheap, and then by finer ones, with shrinking steps that average out their noise. Each has a seed
 * of its own.
 */
public final class Fitting {
  private static final int ROUGH_TRIALS = 12;
  private static final int HALF_TRIALS = 4;
  private static final int FULL_TRIALS = 2;

  /**
   * A rough trial has a third of the cohorts and half the rounds, so about this much of the work.
   */
  private static final double ROUGH_WORK = 0.2;

  /** A half trial has half the cohorts, which adds noise but, unlike fewer rounds, little bias. */
  private static final double HALF_WORK = 0.55;

  /** The crowd finds its size first, and only then may spend time away. */
  private static final int AWAY_AFTER = 3;

  /** Repeats are a last resort, tried after so many rough trials have not lengthened a queue. */
  private static final Set<Integer> REPEATS_AFTER = Set.of(5, 9);

  private final Problem given;
  private final CalibrationOptions options;
  private final List<GivenQueue> queues;
  private final double until;
  private final Guess guess;
  private final Random seeds;
  private double workDone;
  private int trials;

  /**
   * Makes the first guess.
   *
   * @throws InvalidInputException if there is no queue to fit to
   */
  public Fitting(Problem problem, Guests guests, CalibrationOptions options) {
    this.options = options;
    given = problem.withPark(Capacities.estimated(problem.park()));
    until = options.until() == null ? Double.MAX_VALUE : ParkTime.minutesOf(options.until());
    Park seen = given.park().withEach(ride -> GivenQueue.cutAt(until, ride));
    queues = GivenQueue.of(seen, until);
    if (queues.stream().allMatch(queue -> queue.mean() == 0)) {
      throw options.until() == null
          ? new InvalidInputException(
              "park.attractions",
              "no running ride has a \"wait\" above 0 to fit to; get the waits with forecast or import history")
          : new InvalidInputException(
              "until",
              "no ride has a wait above 0 before " + options.until() + "; give a later time");
    }
    guess = new Guess(given.withPark(seen), guests, queues, options);
    seeds = new Random(~options.crowd().seed());
  }

  public Calibration run(Workers workers, Consumer<CrowdProgress> listener) {
    CrowdOptions full = options.crowd();
    CrowdOptions rough =
        full.withCohorts(Math.max(Math.min(full.cohorts(), 24), full.cohorts() / 3))
            .withRounds((full.rounds() + 1) / 2);
    for (int trial = 0; trial < ROUGH_TRIALS; trial++) {
      List<Misfit> misfits = trial(rough, ROUGH_WORK, workers, listener);
      if (trial == AWAY_AFTER) {
        guess.turnout.considerTimeAway(misfits);
      }
      guess.correct(misfits, 0.8);
      if (REPEATS_AFTER.contains(trial) && !options.holds(CalibrationOptions.Unknown.REPEATS)) {
        guess.appeal.allowRepeats(misfits);
      }
    }
    CrowdOptions half = full.withCohorts(Math.max(rough.cohorts(), full.cohorts() / 2));
    for (int trial = 0; trial < HALF_TRIALS + FULL_TRIALS; trial++) {
      List<Misfit> misfits =
          trial < HALF_TRIALS
              ? trial(half, HALF_WORK, workers, listener)
              : trial(full, 1, workers, listener);
      guess.correct(misfits, 0.7 / (1 + 0.3 * trial));
    }
    Problem problem = guess.problem();
    Guests guests = guess.guests();
    Forecast check =
        Crowd.forecast(
            problem,
            guests,
            full.withListener(
                progress ->
                    listener.accept(
                        new CrowdProgress(
                            share(progress.share() * finalWork()),
                            progress.whatIf(),
                            trials + 1))));
    List<RideFit> rides = rideFits(check.base());
    double error =
        Math.rint(10 * new Calibration(problem, guests, check, rides, List.of()).errorMinutes())
            / 10;
    return new Calibration(
        problem,
        FitMark.put(guests, problem.park(), error),
        new Forecast(check.seed(), check.base(), check.whatIf(), check.warnings(), error),
        rides,
        new FitDoubts(guess, guess.misfits(check.base()), rides).list());
  }

  private List<Misfit> trial(
      CrowdOptions crowd, double work, Workers workers, Consumer<CrowdProgress> listener) {
    trials++;
    Problem problem = guess.problem();
    Guests guests = guess.guests();
    Scenario day =
        new Settlement(
                problem,
                FitMark.firstExpected(guests, problem.park()),
                guests,
                crowd.withSeed(seeds.nextLong()),
                workers,
                (share, round) ->
                    listener.accept(new CrowdProgress(share(share * work), false, trials)))
            .sketch();
    workDone += work;
    return guess.misfits(day);
  }

  private double finalWork() {
    return options.crowd().whatIf().equals(WhatIf.NONE) ? 1 : 2;
  }

  private double share(double workSince) {
    return Math.min(
        1,
        (workDone + workSince)
                / (ROUGH_TRIALS * ROUGH_WORK + HALF_TRIALS * HALF_WORK + FULL_TRIALS + finalWork())
            + 1e-9);
  }

  private List<RideFit> rideFits(Scenario day) {

    List<RideFit> rides = new ArrayList<>();
    for (GivenQueue whole : GivenQueue.of(given.park(), Double.MAX_VALUE)) {
      double[] fitted = whole.in(day, AttractionLoad.Quarter::queueMinutes);
      List<RideFit.Pair> pairs = new ArrayList<>();
      for (int i = 0; i < fitted.length; i++) {
        int quarter = whole.quarters()[i];
        pairs.add(
            new RideFit.Pair(
                new ParkTime((double) quarter * QuarterCounts.QUARTER_MINUTES),
                whole.minutes()[i],
                fitted[i],
                GivenQueue.middle(quarter) >= until));
      }
      rides.add(new RideFit(whole.ride().id(), Capacities.isEstimated(whole.ride()), pairs));
    }
    return rides;
  }
}
