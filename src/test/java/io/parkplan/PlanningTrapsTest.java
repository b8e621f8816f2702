package io.parkplan;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static io.parkplan.testing.Parks.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.io.RandomParks;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Wish;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that other planners get wrong, put to every engine. */
class PlanningTrapsTest {
  private static final Planner PLANNER = Planner.create();

  static Stream<String> engines() {
    return PLANNER.engines().stream().map(Engine::name);
  }

  /** Timefold's stock moves cannot trade several stops for one, which is why the others exist. */
  static Stream<String> enginesWithOwnMoves() {
    return engines().filter(name -> !name.equals("timefold-stock"));
  }

  private static Plan plan(String engine, Park.Builder park, Party.Builder party) {
    return PLANNER.plan(
        Problem.of(park.build(), party.build()),
        PlanOptions.defaults().withEngine(engine).withBudget(Budget.effort(2000)));
  }

  private static Party.Builder forAnHour() {
    return Party.builder().leave(at("10:00"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void theOneReachableRideIsPlanned(String engine) {
    Park.Builder park = park(ride("far", 5, 1).at(9000, 0), ride("near", 5, 1));

    assertThat(plan(engine, park, forAnHour()).route()).isEqualTo(route("near"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void noReachableRideGivesAnEmptyPlanWithReasons(String engine) {
    Plan plan = plan(engine, park(ride("far", 5, 1).at(9000, 0)), forAnHour());

    assertThat(plan.feasible()).isTrue();
    assertThat(plan.route()).isEmpty();
    assertThat(plan.skipped().get(0).reason()).contains("245 more minutes");
  }

  @Test
  void aParkWithNoAttractionsIsAClearError() {
    assertThatThrownBy(() -> Problem.of(park().build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("park.attractions");
  }

  @ParameterizedTest
  @MethodSource("enginesWithOwnMoves")
  void oneGreatRideBeatsThreeFairOnes(String engine) {
    Park.Builder park =
        park(ride("a", 20, 3), ride("b", 20, 3), ride("c", 20, 3), ride("great", 60, 10));

    assertThat(plan(engine, park, forAnHour()).route()).isEqualTo(route("great"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aShowThatCannotBeMadeIsSkippedAndTheRestPlanned(String engine) {
    Park.Builder park = park(ride("show", 20, 5).showTimes(List.of(at("15:00"))), ride("a", 5, 1));

    Plan plan = plan(engine, park, forAnHour());

    assertThat(plan.route()).isEqualTo(route("a"));
    assertThat(plan.skipped().get(0).reason()).startsWith("no show can be made");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aShowAfterMidnightIsPlanned(String engine) {
    Park.Builder park =
        park(ride("fire", 20, 1).showTimes(List.of(at("00:30"))))
            .opens(at("16:00"))
            .closes(at("01:00"));

    assertThat(plan(engine, park, Party.builder()).totals().exit()).hasToString("24:50:00");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void onlyTheRemainderIsPlanned(String engine) {
    Wish must = Wish.builder().mustDo(true).build();
    Party.Builder party = Party.builder().wish("a", must).wish("b", must);
    Park.Builder open = park(ride("a", 5, 1), ride("b", 5, 1));
    Park.Builder shut = park(ride("a", 5, 1).closed(true), ride("b", 5, 1));

    List<Plan> plans =
        List.of(
            plan(engine, open, party),
            plan(engine, shut, party.done(route("a"))),
            plan(engine, shut, party.done(route("a", "b"))));

    assertThat(plans).allMatch(Plan::feasible);
    assertThat(plans).extracting(each -> each.route().size()).containsExactly(2, 1, 0);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aSeedAndEffortGiveOnePlanAndHistoryAloneOrBesideAnotherJob(String engine) {
    List<String> alone = history(engine, 1);

    CompletableFuture<List<String>> other = CompletableFuture.supplyAsync(() -> history(engine, 2));
    List<String> beside = history(engine, 1);
    other.join();

    assertThat(beside).hasSizeGreaterThan(1).isEqualTo(alone);
  }

  private static List<String> history(String engine, long seed) {
    List<String> history = new ArrayList<>();
    PlanOptions options =
        PlanOptions.defaults()
            .withEngine(engine)
            .withSeed(seed)
            .withBudget(Budget.effort(5000))
            .withListener(progress -> history.add(progress.evaluations() + " " + progress.score()));
    String route = PLANNER.plan(RandomParks.generate(15, 1), options).route().toString();
    history.add(route);
    return history;
  }

  @ParameterizedTest
  @ValueSource(strings = {"pga", "apga"})
  void aLongRunOfASmallPopulationReturnsTheBestEverSeen(String engine) {
    List<Double> seen = new ArrayList<>();
    PlanOptions options =
        PlanOptions.defaults()
            .withEngine(engine)
            .withParameter("generations", "300")
            .withParameter("population", "10")
            .withListener(progress -> seen.add(progress.score().fitness()));

    Plan plan = PLANNER.plan(RandomParks.generate(20, 1), options);

    assertThat(seen).hasSizeGreaterThan(2);
    assertThat(plan.fitness()).isEqualTo(Collections.max(seen));
  }
}
