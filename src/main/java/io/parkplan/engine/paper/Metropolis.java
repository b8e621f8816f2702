package io.parkplan.engine.paper;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.util.random.RandomGenerator;

/**
 * The Metropolis rule under geometric cooling. It uses {@link StrictMath}, so that a seed gives the
 * same decisions on every machine.
 *
 * @param startTemperature the temperature before any cooling, in units of fitness
 * @param cooling what each step multiplies the temperature by
 */
@Internal
public record Metropolis(double startTemperature, double cooling) {
  /** The paper's schedule. */
  public static final Metropolis PAPER = new Metropolis(90, 0.99);

  /** Checks the schedule. */
  public Metropolis {
    if (!(startTemperature >= 0 && Double.isFinite(startTemperature))) {
      throw new InvalidInputException(
          "temperature", startTemperature + " is out of range; give 0 or more");
    }
    if (!(cooling >= 0 && cooling <= 1)) {
      throw new InvalidInputException("cooling", cooling + " is out of range; give 0 to 1");
    }
  }

  /** The temperature after so many cooling steps. */
  public double temperature(double steps) {
    return startTemperature * StrictMath.pow(cooling, steps);
  }

  /** The chance that a change in fitness is accepted: 1 unless the gain is negative. */
  public static double probability(double gain, double temperature) {
    return gain >= 0 ? 1 : StrictMath.exp(gain / temperature);
  }

  /** Decides on a change in fitness. Only a loss draws a random number. */
  public static boolean accepts(double gain, double temperature, RandomGenerator random) {
    return gain >= 0 || random.nextDouble() < probability(gain, temperature);
  }
}
