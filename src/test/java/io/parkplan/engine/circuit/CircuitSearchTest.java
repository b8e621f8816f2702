package io.parkplan.engine.circuit;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.edit.Dice;
import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Walking;
import io.parkplan.model.Wish;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CircuitSearchTest {
  /** Rides a minute's walk apart on a square grid, with the gate at a corner. */
  private static Park.Builder grid(int side, double minutes) {
    return park(
        IntStream.range(1, side * side)
            .mapToObj(i -> ride("r" + i, minutes, 1).at(60 * (i % side), 60 * (i / side)))
            .toArray(Attraction.Builder[]::new));
  }

  private static Plan plan(Problem problem, long effort) {
    return Planner.create().plan(problem, PlanOptions.defaults().withBudget(Budget.effort(effort)));
  }

  @Property(tries = 40, seed = "1")
  void kicksKeepTheTotalsTrueAndCanBeTakenBack(@ForAll long seed) {
    Random random = new Random(seed);
    Park park =
        park(IntStream.range(0, 60)
                .mapToObj(
                    i ->
                        ride("r" + i, random.nextInt(3), random.nextDouble())
                            .at(200 * random.nextInt(12), 200 * random.nextInt(12)))
                .toArray(Attraction.Builder[]::new))
            .exit("r0")
            .build();
    Day day = Day.of(Problem.of(park));
    CircuitMap map = CircuitMap.of(day).orElseThrow();
    Circuit circuit = new Circuit(map);
    TimePrice price = new TimePrice(150);
    price.level = 0.3;
    price.width = 40;
    Descent descent = new Descent(map, circuit, price);
    Kicks kicks = new Kicks(map, circuit, descent, new Dice(seed));
    for (int i = 0; i < 300; i++) {
      int[] before = circuit.nodes();
      kicks.apply();
      double kicked = descent.value();
      descent.run();
      assertThat(descent.value()).isGreaterThanOrEqualTo(kicked - 1e-9);
      int[] route = Arrays.stream(circuit.nodes()).map(node -> map.stops[node]).toArray();
      assertThat(circuit.fitness())
          .isCloseTo(new Evaluator(day).score(route, route.length).fitness(), within(1e-4));
      if (random.nextBoolean()) {
        circuit.commit();
      } else {
        circuit.rollBack();
        assertThat(circuit.nodes()).isEqualTo(before);
      }
    }
  }

  @Test
  void findsAPerfectTourOfAGrid() {
    // 540 minutes allow 540 legs, and a grid has a round of any even length.
    Plan plan = plan(Problem.of(grid(30, 0).build()), 20_000);
    assertThat(plan.feasible()).isTrue();
    assertThat(plan.route()).hasSizeBetween(535, 539);
    assertThat(plan.run().evaluations()).isEqualTo(20_000);
  }

  @Test
  void keepsAFarMustDoAndMakesRoomForABreak() {
    Party party =
        Party.builder()
            .wish("r399", Wish.builder().mustDo(true).build())
            .breaks(List.of(new Break("lunch", "Lunch", at("12:00"), at("13:00"), 45, null)))
            .build();
    Plan plan = plan(Problem.of(grid(20, 2).build(), party), 10_000);
    assertThat(plan.feasible()).isTrue();
    // The 495 minutes beside lunch hold 164 rides and their 165 legs.
    assertThat(plan.totals().attractions()).isBetween(160, 164);
  }

  @Test
  void mustDosThatClashStillGiveAPlanInTime() {
    Party party =
        Party.builder()
            .leave(at("09:30"))
            .wish("r399", Wish.builder().mustDo(true).build())
            .build();
    Plan plan = plan(Problem.of(grid(20, 2).build(), party), 3000);
    assertThat(plan.feasible()).isFalse();
    assertThat(plan.route()).hasSize(9);
  }

  @Test
  void anyEffortGivesAPlan() {
    assertThat(plan(Problem.of(grid(10, 5).build()), 1).route()).isNotEmpty();
  }

  @Test
  void walksThatChangeWithTheClockHaveNoMap() {
    Walking slower =
        new Walking(List.of(new Speed(at("09:00"), 60), new Speed(at("12:00"), 50)), 1, null);
    assertThat(CircuitMap.of(Day.of(Problem.of(grid(10, 1).walking(slower).build())))).isEmpty();
  }
}
