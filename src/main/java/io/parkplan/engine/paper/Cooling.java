package io.parkplan.engine.paper;

import io.parkplan.model.Internal;
import io.parkplan.schedule.Day;
import java.util.Arrays;

/**
 * How the temperature of a search with one route falls: by a constant factor, at the end of each
 * generation's worth of moves.
 *
 * @param schedule with one step for each generation, or if {@code overBudget}, for the whole budget
 */
@Internal
public record Cooling(Metropolis schedule, long movesPerGeneration, boolean overBudget) {
  /** The first temperature and the one it falls towards, as shares of what a good stop earns. */
  private static final double HOT = 0.09;

  private static final double COLD = 0.035;

  /**
   * The last share of the budget, in which the temperature runs down to 0 so that the route
   * settles.
   */
  private static final double SETTLING = 0.15;

  /** Fitted to a day's scale of fitness, and spread over the budget. */
  public static Cooling fittedTo(Day day, long movesPerGeneration) {
    double[] rewards =
        Arrays.stream(day.candidates())
            .distinct()
            .mapToDouble(stop -> day.reward(stop, 0))
            .filter(reward -> reward > 0)
            .sorted()
            .toArray();
    // A route is mostly made of the better half.
    double reward = Arrays.stream(rewards, rewards.length / 2, rewards.length).average().orElse(1);
    return new Cooling(new Metropolis(HOT * reward, COLD / HOT), movesPerGeneration, true);
  }

  /** The temperature after so many generations, with that share of the budget spent. */
  public double temperature(long generations, double shareSpent) {
    return overBudget
        ? schedule.temperature(shareSpent) * Math.min(1, Math.max(0, 1 - shareSpent) / SETTLING)
        : schedule.temperature((double) generations);
  }
}
