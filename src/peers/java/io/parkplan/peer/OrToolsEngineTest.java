package io.parkplan.peer;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static io.parkplan.testing.Parks.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrToolsEngineTest {
  private static final Party ONE_HOUR = Party.builder().leave(at("10:00")).build();

  @Test
  void usesTheDayToItsLastInstant() {
    // 600 m there and back take 20 minutes, and the ride the other 40.
    assertThat(plan(ONE_HOUR, ride("far", 40, 1).at(600, 0)).route()).isEqualTo(route("far"));
    assertThat(plan(ONE_HOUR, ride("far", 40.001, 1).at(600, 0)).route()).isEmpty();
  }

  @Test
  void waitsForASecondWindow() {
    Window first = new Window(at("09:00"), at("09:00"));
    Window later = new Window(at("09:40"), at("09:45"));

    Plan plan =
        plan(
            ONE_HOUR,
            ride("a", 20, 1).open(List.of(first, later)),
            ride("b", 20, 1).open(List.of(first)));

    assertThat(plan.route()).isEqualTo(route("b", "a"));
  }

  @Test
  void keepsAMustDoAtTheCostOfABetterRide() {
    Party party =
        Party.builder()
            .leave(at("10:00"))
            .wish("dull", Wish.builder().mustDo(true).build())
            .build();

    assertThat(plan(party, ride("dull", 40, 0.1), ride("great", 40, 9)).route())
        .isEqualTo(route("dull"));
  }

  @Test
  void refusesWhatItCannotModel() {
    assertThatThrownBy(() -> plan(BundledParks.load("disneysea-28")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("walking speeds that change");
  }

  private static Plan plan(Party party, Attraction.Builder... rides) {
    return plan(Problem.of(park(rides).build(), party));
  }

  private static Plan plan(Problem problem) {
    return Planner.create()
        .plan(
            problem, PlanOptions.defaults().withEngine("or-tools").withBudget(Budget.effort(500)));
  }
}
