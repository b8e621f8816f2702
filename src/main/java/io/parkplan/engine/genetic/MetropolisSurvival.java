package io.parkplan.engine.genetic;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.EvolutionStream;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.parkplan.engine.paper.Metropolis;
import io.parkplan.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * What turns PGA into APGA. After each generation the old and the new population are pooled. The
 * best is kept, and the others are drawn at random until the population is full: one that is no
 * worse than the pool's mean stays, and a worse one stays by the Metropolis rule. Immutable.
 *
 * <pre>{@code
 * new MetropolisSurvival(90, 0.99, Reference.MEAN).stream(engine).limit(200)
 * }</pre>
 */
public final class MetropolisSurvival {
  /** What the loss of an individual below the mean is measured from. */
  public enum Reference {
    /** The mean fitness of the pool. */
    MEAN,

    /**
     * The fitness of its parent. A member of the old population has lost nothing. This needs an
     * engine that a {@link FamilyAlterer} has set up.
     */
    PARENT
  }

  private final Metropolis schedule;
  private final Reference reference;

  /** The first generation has that temperature, and each multiplies it by {@code cooling}. */
  public MetropolisSurvival(double temperature, double cooling, Reference reference) {
    this.schedule = new Metropolis(temperature, cooling);
    this.reference = reference;
  }

  /** The engine's evolution from a random population, with this step after every generation. */
  public <G extends Gene<?, G>, C extends Number & Comparable<? super C>>
      EvolutionStream<G, C> stream(Engine<G, C> engine) {
    return stream(engine, families -> {}, share -> {});
  }

  /**
   * The same, watched.
   *
   * @param onBred hears of each generation's families
   * @param onDrawn then hears of the share of those drawn that stayed
   */
  <G extends Gene<?, G>, C extends Number & Comparable<? super C>> EvolutionStream<G, C> stream(
      Engine<G, C> engine, Consumer<ISeq<Phenotype<G, C>>> onBred, DoubleConsumer onDrawn) {
    int familySize = reference == Reference.PARENT ? familySize(engine) : 1;
    return EvolutionStream.ofEvolution(
        () -> randomStart(engine),
        start -> {
          ISeq<Phenotype<G, C>> old = engine.eval(start.population());
          EvolutionResult<G, C> bred = engine.evolve(EvolutionStart.of(old, start.generation()));
          onBred.accept(bred.population());
          double temperature = temperature(start.generation());
          return EvolutionResult.of(
              bred.optimize(),
              survivors(old, bred.population(), familySize, temperature, bred.optimize(), onDrawn),
              bred.generation(),
              bred.durations(),
              bred.killCount(),
              bred.invalidCount(),
              bred.alterCount());
        });
  }

  /** The temperature of a generation, counted from 1. */
  double temperature(long generation) {
    return schedule.temperature(generation - 1.0);
  }

  private static int familySize(Engine<?, ?> engine) {
    if (engine.alterer() instanceof FamilyAlterer<?, ?> family && engine.survivorsSize() == 0) {
      return family.familySize();
    }
    throw new InvalidInputException(
        "reference",
        "PARENT needs to know each child's parent; set the engine up with a FamilyAlterer, or"
            + " choose MEAN");
  }

  private static <G extends Gene<?, G>, C extends Comparable<? super C>>
      EvolutionStart<G, C> randomStart(Engine<G, C> engine) {
    MSeq<Phenotype<G, C>> population = MSeq.ofLength(engine.populationSize());
    population.fill(() -> Phenotype.of(engine.genotypeFactory().newInstance(), 1));
    return EvolutionStart.of(population.toISeq(), 1);
  }

  /** Chooses as many as were bred. In {@code bred}, every family starts with its parent. */
  <G extends Gene<?, G>, C extends Number & Comparable<? super C>> ISeq<Phenotype<G, C>> survivors(
      ISeq<Phenotype<G, C>> old,
      ISeq<Phenotype<G, C>> bred,
      int familySize,
      double temperature,
      Optimize goal,
      DoubleConsumer onDrawn) {
    ISeq<Phenotype<G, C>> pool = bred.append(old);
    double sign = goal == Optimize.MAXIMUM ? 1 : -1;
    double[] fitness =
        pool.stream().mapToDouble(each -> sign * each.fitness().doubleValue()).toArray();
    int best = 0;
    for (int i = 1; i < fitness.length; i++) {
      best = fitness[i] > fitness[best] ? i : best;
    }
    // Rounding can lift the mean of equal values above them all, and then nobody would pass.
    double mean = Math.min(fitness[best], Arrays.stream(fitness).average().orElseThrow());
    RandomGenerator random = RandomRegistry.random();
    int[] urn = IntStream.range(0, pool.size()).toArray();
    List<Phenotype<G, C>> kept = new ArrayList<>(bred.size());
    int left = urn.length;
    kept.add(pool.get(take(urn, best, left--)));
    int draws = 1;
    for (; kept.size() < bred.size(); draws++) {
      // A cold pool can run out before the population is full. Then all go back in.
      left = left == 0 ? urn.length : left;
      int drawn = take(urn, random.nextInt(left), left--);
      int parent = drawn < bred.size() ? drawn - drawn % familySize : drawn;
      double gain = fitness[drawn] - (reference == Reference.MEAN ? mean : fitness[parent]);
      if (!(fitness[drawn] < mean) || Metropolis.accepts(gain, temperature, random)) {
        kept.add(pool.get(drawn));
      }
    }
    onDrawn.accept((double) kept.size() / draws);
    return ISeq.of(kept);
  }

  /** Moves an entry behind those that are left to draw, and returns it. */
  private static int take(int[] urn, int index, int left) {
    int taken = urn[index];
    urn[index] = urn[left - 1];
    urn[left - 1] = taken;
    return taken;
  }
}
