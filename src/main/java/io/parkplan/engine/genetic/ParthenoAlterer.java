package io.parkplan.engine.genetic;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import io.parkplan.engine.paper.Operator;
import io.parkplan.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Reorders an individual's genes by permutation, shift or inversion. It needs one parent only, and
 * a permutation stays a permutation. Immutable; chance comes from {@link RandomRegistry}.
 *
 * <pre>{@code
 * builder.alterers(ParthenoAlterer.inversion(0.3), ParthenoAlterer.shift(0.2))
 * }</pre>
 */
public final class ParthenoAlterer<G extends Gene<?, G>, C extends Comparable<? super C>>
    implements Alterer<G, C> {
  static final double DEFAULT_MULTI_POINT_PROBABILITY = 0.5;

  private final Operator operator;
  private final double probability;
  private final double multiPointProbability;
  private final int mostPoints;

  private ParthenoAlterer(Operator operator, double probability) {
    this(operator, probability, DEFAULT_MULTI_POINT_PROBABILITY, Operator.DEFAULT_MOST_POINTS);
  }

  private ParthenoAlterer(
      Operator operator, double probability, double multiPointProbability, int mostPoints) {
    if (mostPoints < 2) {
      throw new InvalidInputException("mostPoints", mostPoints + " is too few; give 2 or more");
    }
    this.operator = operator;
    this.probability = checked(probability);
    this.multiPointProbability = checked(multiPointProbability);
    this.mostPoints = mostPoints;
  }

  private static double checked(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new InvalidInputException("probability", probability + " is out of range; give 0 to 1");
    }
    return probability;
  }

  /** Swaps genes, in that share of the individuals. */
  public static <G extends Gene<?, G>, C extends Comparable<? super C>>
      ParthenoAlterer<G, C> permutation(double probability) {
    return new ParthenoAlterer<>(Operator.PERMUTATION, probability);
  }

  /** Moves a substring's last gene to its front, in that share of the individuals. */
  public static <G extends Gene<?, G>, C extends Comparable<? super C>> ParthenoAlterer<G, C> shift(
      double probability) {
    return new ParthenoAlterer<>(Operator.SHIFT, probability);
  }

  /** Reverses a substring, in that share of the individuals. */
  public static <G extends Gene<?, G>, C extends Comparable<? super C>>
      ParthenoAlterer<G, C> inversion(double probability) {
    return new ParthenoAlterer<>(Operator.INVERSION, probability);
  }

  /**
   * A copy that takes the multi-point form with the given probability, and then acts on 2 to {@code
   * points} pairs of positions. The defaults are 0.5 and 3.
   */
  public ParthenoAlterer<G, C> withMultiPoint(double chance, int points) {
    return new ParthenoAlterer<>(operator, probability, chance, points);
  }

  @Override
  public AltererResult<G, C> alter(Seq<Phenotype<G, C>> population, long generation) {
    RandomGenerator random = RandomRegistry.random();
    MSeq<Phenotype<G, C>> altered = MSeq.of(population);
    int alterations = 0;
    for (int i = 0; i < altered.size(); i++) {
      if (random.nextDouble() < probability) {
        altered.set(i, Phenotype.of(reorder(altered.get(i).genotype(), random), generation));
        alterations++;
      }
    }
    return new AltererResult<>(altered.toISeq(), alterations);
  }

  private Genotype<G> reorder(Genotype<G> genotype, RandomGenerator random) {
    List<Chromosome<G>> chromosomes = new ArrayList<>(genotype.length());
    for (Chromosome<G> chromosome : genotype) {
      int[] order = new int[chromosome.length()];
      Arrays.setAll(order, position -> position);
      if (random.nextDouble() < multiPointProbability) {
        operator.multiPoint(order, mostPoints, random);
      } else {
        operator.singlePoint(order, random);
      }
      MSeq<G> genes = MSeq.ofLength(order.length);
      for (int position = 0; position < order.length; position++) {
        genes.set(position, chromosome.get(order[position]));
      }
      chromosomes.add(chromosome.newInstance(genes.toISeq()));
    }
    return Genotype.of(chromosomes);
  }
}
