package io.parkplan.engine.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.analysis.ScoreAnalysis;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.timefold.model.DayChanges;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.model.ParkConstraints;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Wish;
import io.parkplan.schedule.Day;
import io.parkplan.testing.Parks;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The supported model under a host's own solver. */
@Timeout(120)
public class OwnSolverTest {
  private static final Problem PROBLEM = RandomParks.generate(30, 1);
  private static final Day DAY = Day.of(PROBLEM);
  private static final List<Stop> START = Parks.route("a7", "a3");

  /** Reads two stops ahead, in the way that is safe under any solver. */
  public static final class FarSighted extends ParkConstraints {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      Constraint ahead =
          ExtraConstraints.inContext(factory)
              .filter(visit -> visit.next() != null && visit.next().next() != null)
              .penalize(Scores.fitness(0.01), visit -> visit.next().next().stop().id().length())
              .asConstraint("Ahead");
      return Stream.concat(Arrays.stream(super.defineConstraints(factory)), Stream.of(ahead))
          .toArray(Constraint[]::new);
    }
  }

  private static SolverConfig config(String engine) {
    SolverConfig config =
        SolverConfig.createFromXmlResource("io/parkplan/solver-config/" + engine + ".xml")
            .withEnvironmentMode(EnvironmentMode.NON_INTRUSIVE_FULL_ASSERT)
            .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(1500L));
    if (config.getPhaseConfigList() != null
        && config.getPhaseConfigList().get(0) instanceof CustomPhaseConfig kernel) {
      // The clock then ends the kernel only where it asks Timefold too seldom to use up the count.
      kernel.setCustomProperties(Map.of("seconds", "0.2"));
    }
    return config;
  }

  private static DayPlan solve(SolverConfig config, DayPlan start, ProblemChange<DayPlan> change)
      throws Exception {
    if (change == null) {
      try (SolverManager<DayPlan, Integer> manager = SolverManager.create(config)) {
        return manager.solve(1, start).getFinalBestSolution();
      }
    }
    // A listener on the solver's own thread makes the change come at the same moment in every run.
    AtomicBoolean changed = new AtomicBoolean();
    Solver<DayPlan> solver = SolverFactory.<DayPlan>create(config).buildSolver();
    solver.addEventListener(
        event -> {
          if (!changed.getAndSet(true)) {
            solver.addProblemChange(change);
          }
        });
    return solver.solve(start);
  }

  private static Plan judged(DayPlan solution) {
    Plan plan = Planner.create().evaluate(solution.day().problem(), solution.stops());
    assertThat(solution.score().isFeasible()).isEqualTo(plan.violations().isEmpty());
    assertThat(solution.score().softScore() / 1e6).isCloseTo(plan.fitness(), within(1e-5));
    return plan;
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native", "timefold-stock", "timefold-apga"})
  void pinnedStopsStayAndTheRestIsPlanned(String engine) throws Exception {
    Plan plan = judged(solve(config(engine), DayPlan.of(DAY, START).withPinned(2), null));

    assertThat(plan.route()).startsWith(START.toArray(Stop[]::new)).hasSizeGreaterThan(5);
    assertThat(plan.feasible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native", "timefold-stock", "timefold-apga"})
  void aWarmStartEndsNoWorseAndARideThatClosesLeavesTheRoute(String engine) throws Exception {
    Plan best = Planner.create().plan(PROBLEM, PlanOptions.defaults().withEngine("exact"));
    DayPlan start = DayPlan.of(DAY, best.route());
    String closing = best.route().get(3).id();

    assertThat(judged(solve(config(engine), start, null)).fitness())
        .isCloseTo(best.fitness(), within(1e-6));
    Plan after = judged(solve(config(engine), start.withPinned(1), DayChanges.close(closing)));
    assertThat(after.route())
        .extracting(Stop::id)
        .startsWith(best.route().get(0).id())
        .doesNotContain(closing);
    assertThat(after.feasible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native"})
  void aPinnedVisitToARideThatClosesCountsAsMade(String engine) throws Exception {
    Problem twice =
        PROBLEM.withParty(
            Party.builder().wish("a7", Wish.builder().times(3).satisfaction(9.0).build()).build());

    Plan plan =
        judged(
            solve(
                config(engine),
                DayPlan.of(Day.of(twice), Parks.route("a7", "a7")).withPinned(1),
                DayChanges.close("a7")));

    assertThat(plan.route()).extracting(Stop::id).startsWith("a7").containsOnlyOnce("a7");
    assertThat(plan.feasible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native"})
  void aVisitThatAHostRemovesItselfIsNotUsed(String engine) throws Exception {
    String wanted =
        Planner.create()
            .plan(PROBLEM, PlanOptions.defaults().withEngine("exact"))
            .route()
            .get(3)
            .id();
    DayPlan start = DayPlan.of(DAY);
    start.visits().removeIf(visit -> visit.stop().id().equals(wanted));

    assertThat(judged(solve(config(engine), start, null)).route())
        .extracting(Stop::id)
        .isNotEmpty()
        .doesNotContain(wanted);
  }

  @Test
  void stopsAreMadeAndTheDayShortensWhileItRuns() throws Exception {
    SolverConfig config = config("timefold-native");
    DayPlan made = solve(config, DayPlan.of(DAY, Parks.route("a3", "a9")), DayChanges.pin(START));
    DayPlan shorter =
        solve(
            config,
            made,
            DayChanges.of(
                problem -> problem.withParty(Party.builder().leave(LocalTime.of(15, 0)).build())));

    assertThat(shorter.itinerary().pinned()).isEqualTo(2);
    assertThat(judged(shorter).route()).startsWith(START.toArray(Stop[]::new));
    assertThat(judged(shorter).totals().exit().minutes()).isLessThanOrEqualTo(15 * 60);
  }

  @Test
  void aScoreAnalysisNamesTheStopsAtFault() {
    Party party = Party.builder().wish("a5", Wish.builder().mustDo(true).build()).build();
    DayPlan plan = DayPlan.of(Day.of(PROBLEM.withParty(party)), Parks.route("a1", "a2@23:00"));
    SolutionManager<DayPlan, HardMediumSoftLongScore> manager =
        SolutionManager.create(SolverFactory.create(config("timefold-native")));

    ScoreAnalysis<HardMediumSoftLongScore> analysis = manager.analyze(plan);

    assertThat(analysis.getConstraintAnalysis("Stop reached too late").matches())
        .singleElement()
        .asString()
        .contains("a2");
    assertThat(analysis.getConstraintAnalysis("Must-do or break missed").matches())
        .singleElement()
        .asString()
        .contains("a5");
  }

  @Test
  void visitsInContextNeverGoStale() throws Exception {
    DayPlan solved =
        solve(
            config("timefold-native").withConstraintProviderClass(FarSighted.class),
            DayPlan.of(DAY),
            null);

    int letters = solved.stops().stream().skip(2).mapToInt(stop -> stop.id().length()).sum();
    assertThat(solved.score().softScore() / 1e6)
        .isCloseTo(
            Planner.create().evaluate(PROBLEM, solved.stops()).fitness() - 0.01 * letters,
            within(1e-5));
  }
}
