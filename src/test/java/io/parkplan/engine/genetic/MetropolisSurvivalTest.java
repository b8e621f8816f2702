package io.parkplan.engine.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.PermutationChromosome;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.parkplan.engine.genetic.MetropolisSurvival.Reference;
import io.parkplan.model.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MetropolisSurvivalTest {
  private static final int TRIALS = 20_000;

  @Test
  void acceptsALossFromTheMeanAtTheRateOfTheFormula() {
    // The pool is 8, 0, 6, 6, with mean 5. The 0 is drawn first in a third of the trials.
    assertThat(shareThatKeepsTheWorst(Reference.MEAN))
        .isCloseTo(Math.exp(-5 / 10.0) / 3, within(0.01));
  }

  @Test
  void acceptsALossFromTheParentAtTheRateOfTheFormula() {
    assertThat(shareThatKeepsTheWorst(Reference.PARENT))
        .isCloseTo(Math.exp(-8 / 10.0) / 3, within(0.01));
  }

  @Test
  void aColdPoolKeepsItsBestAndNobodyBelowTheMean() {
    double[] bred = {1, 2, 3, 4};
    double[] old = {1, 2, 50, 3};
    assertThat(survivors(0, Reference.MEAN, 0, Optimize.MAXIMUM, old, bred))
        .containsExactly(50.0, 50.0, 50.0, 50.0);
    assertThat(survivors(0, Reference.MEAN, 0, Optimize.MINIMUM, old, bred))
        .hasSize(4)
        .startsWith(1.0)
        .doesNotContain(50.0);
  }

  @Test
  void sortsNumbersInSomebodyElsesEngine() {
    Engine<EnumGene<Integer>, Integer> engine = sorter().setup(FamilyAlterer.paper()).build();
    for (Reference reference : Reference.values()) {
      MetropolisSurvival survival = new MetropolisSurvival(2, 0.9, reference);
      int misplaced =
          Individuals.seeded(
                  1,
                  () ->
                      survival.stream(engine).limit(150).collect(EvolutionResult.toBestPhenotype()))
              .fitness();
      assertThat(misplaced).isZero();
    }
  }

  @Test
  void theParentReferenceNeedsFamilies() {
    assertThatThrownBy(
            () -> new MetropolisSurvival(2, 0.9, Reference.PARENT).stream(sorter().build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("FamilyAlterer");
  }

  private static Engine.Builder<EnumGene<Integer>, Integer> sorter() {
    return Engine.builder(MetropolisSurvivalTest::misplaced, PermutationChromosome.ofInteger(10))
        .minimizing()
        .populationSize(40)
        .executor(Runnable::run);
  }

  private static Integer misplaced(Genotype<EnumGene<Integer>> order) {
    return (int)
        IntStream.range(0, 10).filter(i -> order.chromosome().get(i).allele() != i).count();
  }

  private static double shareThatKeepsTheWorst(Reference reference) {
    double[] old = {6, 6};
    double[] bred = {8, 0};
    return IntStream.range(0, TRIALS)
            .filter(
                seed -> survivors(seed, reference, 10, Optimize.MAXIMUM, old, bred).contains(0.0))
            .count()
        / (double) TRIALS;
  }

  private static List<Double> survivors(
      long seed,
      Reference reference,
      double temperature,
      Optimize goal,
      double[] old,
      double[] bred) {
    MetropolisSurvival survival = new MetropolisSurvival(temperature, 1, reference);
    return Individuals.fitness(
        Individuals.seeded(
            seed,
            () ->
                survival.survivors(
                    Individuals.withFitness(old),
                    Individuals.withFitness(bred),
                    2,
                    temperature,
                    goal,
                    share -> {})));
  }
}
