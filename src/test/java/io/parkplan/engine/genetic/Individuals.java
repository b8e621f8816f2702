package io.parkplan.engine.genetic;

import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Populations in which only the fitness matters. */
final class Individuals {
  private Individuals() {}

  static ISeq<Phenotype<IntegerGene, Double>> withFitness(double... values) {
    Genotype<IntegerGene> genotype = Genotype.of(IntegerChromosome.of(IntegerGene.of(0, 0, 1)));
    return Arrays.stream(values)
        .mapToObj(value -> Phenotype.of(genotype, 1, (Double) value))
        .collect(ISeq.toISeq());
  }

  static List<Double> fitness(Seq<Phenotype<IntegerGene, Double>> population) {
    return population.stream().map(Phenotype::fitness).toList();
  }

  static <T> T seeded(long seed, Supplier<T> action) {
    return RandomRegistry.with(new SplittableRandom(seed), random -> action.get());
  }
}
