package io.parkplan.engine.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.IntegerGene;
import io.jenetics.Optimize;
import io.parkplan.model.InvalidInputException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupSelectorTest {
  @Test
  void theBestOfAGroupTakesAllItsPlaces() {
    assertThat(select(0, Optimize.MAXIMUM, 3, 9, 1, 4)).containsExactly(9.0, 9.0, 9.0, 9.0);
    assertThat(select(0, Optimize.MINIMUM, 3, 9, 1, 4)).containsExactly(1.0, 1.0, 1.0, 1.0);
  }

  @Test
  void everyoneCompetesOnceSoTheBestSurvivesAndNobodyWinsTwice() {
    for (int size = 1; size <= 50; size++) {
      List<Double> selected =
          select(size, Optimize.MAXIMUM, IntStream.range(0, size).asDoubleStream().toArray());
      assertThat(selected).hasSize(size).contains(size - 1.0);
      assertThat(Set.copyOf(selected)).hasSize((size + 3) / 4);
      for (int place = 0; place < size; place++) {
        assertThat(selected.get(place)).isEqualTo(selected.get(place - place % 4));
      }
    }
  }

  @Test
  void theGroupsAreDrawnAtRandom() {
    // The second best of eight wins unless it is one of the best's three companions among seven.
    long wins =
        IntStream.range(0, 4000)
            .filter(seed -> select(seed, Optimize.MAXIMUM, 1, 2, 3, 4, 5, 6, 7, 8).contains(7.0))
            .count();
    assertThat(wins / 4000.0).isCloseTo(4 / 7.0, within(0.03));
  }

  @Test
  void refusesEmptyGroups() {
    assertThatThrownBy(() -> new GroupSelector<IntegerGene, Double>(0))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("groupSize");
  }

  private static List<Double> select(long seed, Optimize goal, double... fitness) {
    GroupSelector<IntegerGene, Double> selector = new GroupSelector<>(4);
    return Individuals.fitness(
        Individuals.seeded(
            seed, () -> selector.select(Individuals.withFitness(fitness), fitness.length, goal)));
  }
}
