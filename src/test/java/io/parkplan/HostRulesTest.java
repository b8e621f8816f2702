package io.parkplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.parkplan.engine.Budget;
import io.parkplan.engine.timefold.TimefoldEngine;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.engine.timefold.model.Visit;
import io.parkplan.io.PlanFiles;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.ScorePart;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.Parks;
import io.parkplan.testing.SampleRule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A host's constraints and facts, given to the planner. */
class HostRulesTest {
  private static final HardMediumSoftLongScore HARD = HardMediumSoftLongScore.ONE_HARD;
  private static final Problem TWO_WET =
      Problem.of(
          Parks.park(
                  Parks.ride("a", 5, 1).tags(List.of("wet")),
                  Parks.ride("b", 5, 0.8).tags(List.of("wet")))
              .build());
  private static final Planner DRY =
      Planner.create().withConstraints(SampleRule.NO_WET_NEIGHBOURS.weighing(HARD));

  private static PlanOptions options(String engine, long effort) {
    return PlanOptions.defaults().withEngine(engine).withBudget(Budget.effort(effort));
  }

  @ParameterizedTest
  @EnumSource
  void bothTunedEnginesFindTheOptimumOfTinyParksUnderEachRule(SampleRule rule) {
    int park = 1000 + 10 * rule.ordinal();
    for (HardMediumSoftLongScore weight : SampleRule.WEIGHTS) {
      Planner planner =
          Planner.create()
              .withConstraints(rule.weighing(weight))
              .withFacts(List.of(SampleRule.shift()));
      Problem problem = SampleRule.problem(7, park++);
      RouteScore best = rule.bruteForce(problem, weight);
      for (String engine : List.of("timefold", "timefold-native")) {
        Plan plan = planner.plan(problem, options(engine, 15_000));

        assertThat(SampleRule.gapPercent(rule.score(problem, plan.route(), weight), best))
            .as("%s with %s", engine, weight)
            .isCloseTo(0, within(1e-4));
        assertThat(plan.softTotal()).isCloseTo(best.fitness(), within(1e-4));
        assertThat(plan.feasible()).isEqualTo(best.isFeasible());
      }
    }
  }

  @Test
  void aMustDoThatNeedsAnotherStopBeforeItIsKeptOnEverySeed() {
    Planner planner =
        Planner.create().withConstraints(SampleRule.FITTING_STRAIGHT_BEFORE.weighing(HARD));
    for (int seed = 0; seed < 10; seed++) {
      assertThat(
              planner
                  .plan(SampleRule.problem(30, 2), options("timefold", 3000).withSeed(seed))
                  .violations())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native", "timefold-stock", "timefold-apga"})
  void aTimefoldEngineObeysThem(String engine) {
    Plan plan = DRY.plan(TWO_WET, options(engine, 1000));

    assertThat(plan.route()).isEqualTo(Parks.route("a"));
    assertThat(plan.score()).contains(new ScorePart("NO_WET_NEIGHBOURS", ScorePart.Level.HARD, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pga", "apga", "exact"})
  void anyOtherListsWhatItBreaksAndProvesNothing(String engine) {
    Plan plan = DRY.plan(TWO_WET, options(engine, 1000));

    assertThat(plan.feasible()).isFalse();
    assertThat(plan.provenOptimal()).isFalse();
    assertThat(plan.violations()).containsExactly("the constraint \"NO_WET_NEIGHBOURS\" is broken");
    assertThat(plan.warnings()).singleElement().asString().contains(engine, "does not search by");
  }

  @Test
  void aSoftRuleAlsoEndsAProofAndCountsInTheTotal() {
    Plan plan =
        Planner.create()
            .withConstraints(SampleRule.NO_WET_NEIGHBOURS.weighing(Scores.fitness(1.5)))
            .plan(TWO_WET, options("exact", 1000));

    assertThat(plan.feasible()).isTrue();
    assertThat(plan.provenOptimal()).isFalse();
    assertThat(plan.fitness()).isCloseTo(9.4, within(1e-9));
    assertThat(plan.softTotal()).isCloseTo(7.9, within(1e-9));
    assertThat(PlanFiles.toTree(plan).get("softTotal").asDouble()).isEqualTo(7.9);
    assertThat(PlanFiles.read(PlanFiles.toTree(plan), "").softTotal()).isCloseTo(7.9, within(1e-9));
  }

  @Test
  void anEngineThatIsAddedLaterGetsThemAndAnEnginesOwnStayItsOwn() {
    ExtraConstraints fee =
        factory ->
            List.of(factory.forEach(Visit.class).penalize(Scores.fitness(1)).asConstraint("Fee"));
    Planner planner = DRY.withEngine(TimefoldEngine.tuned().withConstraints(fee));

    assertThat(planner.plan(TWO_WET, options("timefold", 500)).score())
        .extracting(ScorePart::constraint)
        .contains("Fee", "NO_WET_NEIGHBOURS");
    assertThat(planner.plan(TWO_WET, options("pga", 500)).score())
        .extracting(ScorePart::constraint)
        .doesNotContain("Fee");
  }

  @Test
  void evaluateJudgesByTheTimesThatARouteAsksFor() {
    Planner planner =
        Planner.create().withConstraints(SampleRule.WET_ONLY_IN_A_SHIFT.weighing(HARD));
    Planner staffed = planner.withFacts(List.of(SampleRule.shift()));

    assertThat(staffed.evaluate(TWO_WET, Parks.route("a")).feasible()).isFalse();
    assertThat(staffed.evaluate(TWO_WET, Parks.route("a@10:30", "b")).feasible()).isTrue();
    assertThat(planner.evaluate(TWO_WET, Parks.route("a@10:30", "b")).feasible()).isFalse();
  }

  @Test
  void aConstraintReachesTheParty() {
    Planner planner =
        Planner.create()
            .withConstraints(
                factory ->
                    List.of(
                        factory
                            .forEach(Visit.class)
                            .join(Party.class)
                            .filter((visit, party) -> party.equals(visit.party()))
                            .penalize(Scores.fitness(0.1), (visit, party) -> party.size())
                            .asConstraint("Ponchos")));

    Plan plan =
        planner.evaluate(TWO_WET.withParty(Party.builder().size(3).build()), Parks.route("a", "b"));

    assertThat(plan.score()).contains(new ScorePart("Ponchos", ScorePart.Level.SOFT, -0.6));
  }
}
