package io.parkplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.engine.Budget;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.SingleRider;
import io.parkplan.model.Stop;
import io.parkplan.model.Wait;
import io.parkplan.model.Wish;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.BruteForce;
import io.parkplan.testing.MixedProblems;
import io.parkplan.testing.Parks;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SingleRiderTest {
  private static final Planner PLANNER = Planner.create();
  private static final Problem TOGETHER =
      Problem.of(
          Parks.park(
                  Parks.ride("coaster", 4, 1)
                      .waitMinutes(60)
                      .singleRider(new SingleRider(new Wait.Fixed(10))),
                  Parks.ride("drop", 4, 1).noStandby(true).pass(new Pass(5, 20.0)))
              .build());
  private static final Problem APART =
      TOGETHER.withParty(Party.builder().singleRider(true).build());

  private static Plan plan(Problem problem, String engine, long effort) {
    return PLANNER.plan(
        problem, PlanOptions.defaults().withEngine(engine).withBudget(Budget.effort(effort)));
  }

  @Test
  void onlyAPartyThatChoosesItRidesApart() {
    assertThat(plan(TOGETHER, "timefold", 100).route()).isEqualTo(Parks.route("coaster"));
    Plan apart = plan(APART, "timefold", 100);
    assertThat(apart.route()).isEqualTo(Parks.route("coaster:single"));
    // 0.2 for the count and 5 for satisfaction, less 10 minutes at 0.03.
    assertThat(apart.fitness()).isCloseTo(4.9, within(1e-9));
  }

  @Test
  void aLineThatIsNotThereIsNamed() {
    assertThat(PLANNER.evaluate(TOGETHER, Parks.route("coaster:single", "drop")).violations())
        .containsExactly(
            "stop 1, coaster: the party has not chosen single-rider lines",
            "stop 2, drop: it has no standby line");
    assertThat(PLANNER.evaluate(APART, Parks.route("drop:single")).violations())
        .containsExactly("stop 1, drop: it has no single-rider line");
  }

  @Test
  void aMustDoWithNoStandbyLineNeedsAPass() {
    Party.Builder party = Party.builder().wish("drop", Wish.builder().mustDo(true).build());
    assertThat(plan(TOGETHER.withParty(party.build()), "timefold", 100).violations())
        .singleElement()
        .asString()
        .contains("no standby line");
    assertThat(plan(TOGETHER.withParty(party.passBudget(20).build()), "timefold", 100).route())
        .contains(Stop.parse("drop:paid"));
  }

  @Property(tries = 60, seed = "1")
  void enginesAgreeWithBruteForce(@ForAll long seed) {
    Problem problem = MixedProblems.withSideLines(seed, 5);
    RouteScore best = BruteForce.best(problem);
    assertThat(ProblemFiles.read(ProblemFiles.toJson(problem).getBytes(StandardCharsets.UTF_8), ""))
        .isEqualTo(problem);
    for (String engine : List.of("exact", "timefold", "timefold-native")) {
      Plan plan =
          plan(
              problem,
              engine,
              engine.equals("exact") ? 10_000_000 : engine.equals("timefold") ? 2000 : 10_000);
      assertThat(plan.feasible()).as(engine).isEqualTo(best.missing() == 0 && best.excess() == 0);
      if (plan.feasible()) {
        assertThat(plan.fitness()).as(engine).isCloseTo(best.fitness(), within(1e-5));
      }
    }
    for (String engine : List.of("pga", "timefold-stock", "timefold-apga")) {
      assertThat(plan(problem, engine, 1000).violations())
          .as(engine)
          .noneMatch(each -> each.startsWith("stop "));
    }
  }
}
