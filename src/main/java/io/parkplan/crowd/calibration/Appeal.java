package io.parkplan.crowd.calibration;

import io.parkplan.model.Attraction;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Wish;
import io.parkplan.model.check.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What each ride is worth to a guest, and how often. In a settled crowd a ride's queue grows until
 * the time that it takes is in proportion to its worth, so worths follow the given waits.
 */
final class Appeal {

  /**
   * At first a minute is worth at least so many times the objective's cost, so that days are full.
   */
  private static final double LEAST_PRICE_OF_TIME = 1.7;

  /** The share of a shortfall common to all rides that is left to attendance to make up. */
  private static final double LEFT_TO_ATTENDANCE = 0.5;

  /** The limit on worth follows the common shortfall, up to so many times its first value. */
  private static final double MOST_RISE = 2;

  /**
   * The rise in log worth that takes a ride from no guest to all, at the usual spread of tastes.
   */
  private static final double TASTE_RANGE = 0.8;

  /** No ride is worth more than so many times the first guess for the one that takes longest. */
  private static final double MOST_WORTH = 1.4;

  /** A queue so much too long is no reason to think less of a ride that nearly everyone takes. */
  private static final double SURPLUS_MINUTES = 2;

  private static final double LONGEST_STEP = 0.35;

  private final List<GivenQueue> queues;
  private final Objective objective;
  private final double highestCeiling;
  private double ceiling;

  /**
   * By queue: the logarithm of what a first visit adds to fitness, and the least visits allowed.
   */
  private final double[] logWorths;

  private final int[] times;
  private final boolean held;

  Appeal(List<GivenQueue> queues, Objective objective, boolean held) {
    this.queues = queues;
    this.objective = objective;
    this.held = held || objective.satisfaction().coefficient() == 0;

    double longest = queues.stream().mapToDouble(GivenQueue::minutesTaken).max().orElseThrow();
    double perMinute =
        Math.max(
            (objective.count().coefficient() + objective.satisfaction().coefficient()) / longest,
            LEAST_PRICE_OF_TIME * objective.time().coefficient());
    logWorths =
        queues.stream()
            .mapToDouble(queue -> StrictMath.log(perMinute * queue.minutesTaken()))
            .toArray();
    ceiling = StrictMath.log(MOST_WORTH * perMinute * longest);
    highestCeiling = ceiling + StrictMath.log(MOST_RISE);
    times = new int[queues.size()];
    Arrays.fill(times, 1);
  }

  /**
   * Raises the rides whose queues fell short. Most of what they have in common is left to
   * attendance, which alone decides it when guests have no time to spare.
   */
  void correct(List<Misfit> misfits, double gain) {
    double[] steps = new double[queues.size()];
    double level = 0;
    double weights = 1e-9;
    for (int i = 0; i < steps.length; i++) {
      Misfit ride = misfits.get(i);
      steps[i] =
          (ride.meanShortfall() + SURPLUS_MINUTES * ride.exhaustion())
                  / (ride.queue.minutesTaken() - ride.meanShortfall() / 2)
              + TASTE_RANGE * ride.emptySeats;
      double weight = ride.queue.forms() ? ride.queue.minutesTaken() * (1 - ride.exhaustion()) : 0;
      level += weight * steps[i];
      weights += weight;
    }
    ceiling = Math.min(highestCeiling, ceiling + gain * (1 - LEFT_TO_ATTENDANCE) * level / weights);
    for (int i = 0; i < steps.length; i++) {
      double step = steps[i] - (queues.get(i).forms() ? LEFT_TO_ATTENDANCE * level / weights : 0);
      // Where all ride, more worth draws nobody, and it takes much less to turn anyone away.
      step *= step > 0 ? misfits.get(i).roomToGrow() : 1 + misfits.get(i).exhaustion();
      logWorths[i] =
          Math.min(
              ceiling, logWorths[i] + gain * Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step)));
    }
  }

  /** Allows one more visit to each ride whose queue is well short though nearly everyone rides. */
  void allowRepeats(List<Misfit> misfits) {
    for (int i = 0; i < times.length; i++) {
      Misfit ride = misfits.get(i);
      if (ride.exhaustion() > 0.5 && ride.meanShortfall() > Math.max(4, 0.2 * ride.queue.mean())) {
        times[i]++;
      }
    }
  }

  boolean isHeld() {
    return held;
  }

  private double satisfaction(int i) {
    double exact =
        (StrictMath.exp(logWorths[i]) - objective.count().coefficient())
            / objective.satisfaction().coefficient();
    return held ? queues.get(i).ride().satisfaction() : rounded(Math.max(0, exact));
  }

  private static double rounded(double satisfaction) {
    return Math.min(Limits.NUMBER, Math.rint(1000 * satisfaction) / 1000);
  }

  Park applyTo(Park park) {
    List<Attraction> all = new ArrayList<>(park.attractions());
    for (int i = 0; i < queues.size(); i++) {
      int index = queues.get(i).index();
      all.set(index, all.get(index).toBuilder().satisfaction(satisfaction(i)).build());
    }
    return park.toBuilder().attractions(all).build();
  }

  /** A party's own satisfaction with a ride keeps its ratio to the park's. */
  Party applyTo(Party party) {
    Party.Builder fitted = party.toBuilder();
    for (int i = 0; i < queues.size(); i++) {
      Attraction ride = queues.get(i).ride();
      Wish wish = party.wish(ride.id());
      Wish.Builder changed =
          wish.toBuilder().times(wish.skip() ? wish.times() : Math.max(wish.times(), times[i]));
      if (!held && wish.satisfaction() != null && ride.satisfaction() > 0) {
        changed.satisfaction(rounded(wish.satisfaction() * satisfaction(i) / ride.satisfaction()));
      }
      if (!changed.build().equals(wish)) {
        fitted.wish(ride.id(), changed.build());
      }
    }
    return fitted.build();
  }
}
