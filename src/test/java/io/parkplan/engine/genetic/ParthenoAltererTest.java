package io.parkplan.engine.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.parkplan.model.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParthenoAltererTest {
  private static final Phenotype<EnumGene<Integer>, Double> PARENT =
      Phenotype.of(
          Genotype.of(Individuals.seeded(0, () -> PermutationChromosome.ofInteger(12))), 1, 0.0);

  @Test
  void everyChildOfAFamilyIsANewPermutationAndTheParentStays() {
    ISeq<Phenotype<EnumGene<Integer>, Double>> families =
        alter(FamilyAlterer.paper(), 402).population();
    for (int i = 0; i < families.size(); i++) {
      Phenotype<EnumGene<Integer>, Double> member = families.get(i);
      assertThat(genes(member)).containsExactlyInAnyOrderElementsOf(genes(PARENT));
      assertThat(member.isEvaluated()).isEqualTo(i % 4 == 0);
      assertThat(moved(member) == 0).isEqualTo(i % 4 == 0);
    }
  }

  @Test
  void altersTheShareThatItIsAskedTo() {
    AltererResult<EnumGene<Integer>, Double> result = alter(ParthenoAlterer.inversion(0.3), 4000);
    assertThat(result.alterations() / 4000.0).isCloseTo(0.3, within(0.03));
    assertThat(result.population().stream().filter(child -> moved(child) > 0))
        .hasSize(result.alterations());
  }

  @Test
  void theSinglePointFormSwapsOnePairAndTheMultiPointFormSeveral() {
    ParthenoAlterer<EnumGene<Integer>, Double> swap = ParthenoAlterer.permutation(1);
    assertThat(alter(swap.withMultiPoint(0, 3), 100).population().stream().map(c -> moved(c)))
        .containsOnly(2L);
    assertThat(alter(swap.withMultiPoint(1, 3), 100).population().stream().map(c -> moved(c)))
        .containsOnly(4L, 6L);
  }

  @Test
  void refusesAProbabilityAboveOne() {
    assertThatThrownBy(() -> ParthenoAlterer.shift(1.5))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("1.5");
  }

  private static AltererResult<EnumGene<Integer>, Double> alter(
      Alterer<EnumGene<Integer>, Double> alterer, int copies) {
    MSeq<Phenotype<EnumGene<Integer>, Double>> population = MSeq.ofLength(copies);
    return Individuals.seeded(1, () -> alterer.alter(population.fill(() -> PARENT), 2));
  }

  private static List<Integer> genes(Phenotype<EnumGene<Integer>, Double> individual) {
    return individual.genotype().chromosome().stream().map(EnumGene::allele).toList();
  }

  private static long moved(Phenotype<EnumGene<Integer>, Double> child) {
    List<Integer> before = genes(PARENT);
    List<Integer> after = genes(child);
    return IntStream.range(0, 12).filter(i -> !before.get(i).equals(after.get(i))).count();
  }
}
