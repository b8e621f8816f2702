package io.parkplan.engine.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Settings;
import io.parkplan.engine.Trace;
import io.parkplan.engine.timefold.model.ParkConstraints;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.engine.timefold.model.Visit;
import io.parkplan.io.RandomParks;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.ScorePart;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.Parks;
import io.parkplan.testing.SampleRule;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solver files of the user's own: their terminations, acceptors and providers. */
public class SolverFileTest {
  private static final Problem PROBLEM = RandomParks.generate(30, 1);
  private static final long AMPLE = 200_000;

  @TempDir Path folder;

  /** Drops the cost of time, and charges a fee. */
  public static final class Patient extends ParkConstraints {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      return Stream.concat(
              Arrays.stream(super.defineConstraints(factory))
                  .filter(each -> !each.getConstraintRef().constraintName().equals("Time spent")),
              Stream.of(
                  factory.forEach(Visit.class).penalize(Scores.fitness(0.5)).asConstraint("Fee")))
          .toArray(Constraint[]::new);
    }
  }

  /** Knows nothing of the built-in constraints, but borrows a name. */
  public static final class Stranger implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      return new Constraint[] {
        factory.forEach(Visit.class).reward(Scores.fitness(2)).asConstraint("Satisfaction")
      };
    }
  }

  private PlanOptions edited(String engine, String pattern, String replacement) throws IOException {
    String xml = Files.readString(Path.of("solver-config", engine + ".xml"));
    assertThat(xml).containsPattern(pattern);
    Path file =
        Files.writeString(
            folder.resolve("mine.xml"),
            xml.replaceFirst(pattern, Matcher.quoteReplacement(replacement)));
    return PlanOptions.defaults()
        .withEngine(engine)
        .withParameter("solver-config", file.toString());
  }

  private PlanOptions terminated(String engine, String termination) throws IOException {
    return edited(
        engine,
        "</scoreDirectorFactory>",
        "</scoreDirectorFactory><termination>" + termination + "</termination>");
  }

  private static Plan plan(PlanOptions options, long effort) {
    return Planner.create().plan(PROBLEM, options.withBudget(Budget.effort(effort)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native", "timefold-apga"})
  void aScoreLimitEndsTheRun(String engine) throws IOException {
    Plan plan =
        plan(
            terminated(engine, "<bestScoreLimit>0hard/0medium/20000000soft</bestScoreLimit>"),
            AMPLE);

    assertThat(plan.fitness()).isGreaterThanOrEqualTo(20);
    assertThat(plan.run().evaluations()).isLessThan(AMPLE / 10);
  }

  @ParameterizedTest
  @CsvSource({
    "<unimprovedStepCountLimit>300</unimprovedStepCountLimit>, 300, 5000",
    "<stepCountLimit>400</stepCountLimit>, 400, 450",
    "<moveCountLimit>400</moveCountLimit>, 400, 450"
  })
  void theKernelObeysLimitsOnSteps(String termination, long least, long most) throws IOException {
    Plan plan =
        plan(
            edited(
                "timefold",
                "<customPhase>",
                "<customPhase><termination>" + termination + "</termination>"),
            AMPLE);

    assertThat(plan.run().evaluations()).isBetween(least, most);
    assertThat(plan.route()).isNotEmpty();
  }

  @Test
  @Timeout(60)
  void theKernelObeysALimitOnUnimprovedTime() throws IOException {
    assertThat(
            plan(
                    terminated(
                        "timefold",
                        "<unimprovedMillisecondsSpentLimit>1</unimprovedMillisecondsSpentLimit>"),
                    Long.MAX_VALUE / 2)
                .run()
                .evaluations())
        .isLessThan(AMPLE);
  }

  @Test
  void withNoBudgetGivenTheFilesTerminationIsTheBudget() throws IOException {
    Engine engine = TimefoldEngine.nativeSearch();

    assertThat(
            engine.defaultBudget(
                Settings.of(
                    engine,
                    terminated(engine.name(), "<secondsSpentLimit>5</secondsSpentLimit>")
                        .parameters())))
        .isEqualTo(Budget.time(Duration.ofSeconds(5)));
    assertThat(
            engine.defaultBudget(
                Settings.of(
                    engine,
                    terminated(engine.name(), "<moveCountLimit>5</moveCountLimit>").parameters())))
        .isEqualTo(Budget.UNLIMITED);
    assertThat(engine.defaultBudget(Settings.of(engine, Map.of())))
        .isEqualTo(Budget.time(Duration.ofSeconds(1)));
  }

  private static List<Trace.Generation> trace(PlanOptions options, long effort) {
    List<Trace.Generation> generations = new ArrayList<>();
    plan(options.withTraceListener(trace -> generations.addAll(trace.generations())), effort);
    return generations;
  }

  @Test
  void timefoldsOwnAnnealingCoolsOverTheBudget() throws IOException {
    PlanOptions options =
        edited(
            "timefold-native",
            "(?s)<acceptor>.*</forager>",
            "<acceptor><simulatedAnnealingStartingTemperature>0hard/0medium/4000000soft</simulatedAnnealingStartingTemperature></acceptor><forager><acceptedCountLimit>1</acceptedCountLimit></forager>");

    List<Trace.Generation> trace = trace(options, 10_000);

    assertThat(trace.get(0).temperature()).isCloseTo(4, within(0.1));
    assertThat(trace.get(24).temperature()).isCloseTo(2, within(0.1));
    assertThat(trace.get(trace.size() - 2).acceptance()).isLessThan(trace.get(2).acceptance() / 3);
  }

  @Test
  void apgasCoolingFitsTheBudgetUnlessThePapersIsAskedFor() {
    PlanOptions options = PlanOptions.defaults().withEngine("timefold-apga");
    List<Trace.Generation> brief = trace(options, 4000);
    List<Trace.Generation> longer = trace(options, 16_000);
    List<Trace.Generation> paper = trace(options.withParameter("temperature", "90"), 4000);

    assertThat(brief.get(0).temperature())
        .isEqualTo(longer.get(0).temperature())
        .isBetween(0.1, 1.0);
    // At the same share of the budget, here 95%, both are equally cold.
    assertThat(brief.get(19).temperature())
        .isCloseTo(longer.get(76).temperature(), within(0.01))
        .isLessThan(brief.get(0).temperature() / 5);
    assertThat(paper.get(10).temperature()).isCloseTo(90 * Math.pow(0.99, 10), within(1e-9));
  }

  @Test
  void stockRuinAndRecreateIsRefusedWithTheReason() throws IOException {
    PlanOptions options =
        edited(
            "timefold-native",
            "<unionMoveSelector>",
            "<unionMoveSelector><listRuinRecreateMoveSelector/>");

    assertThatThrownBy(() -> plan(options, 100))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("mine.xml", "unassigned", "TradeMoves");
  }

  @Test
  void theScoreShowsTheConstraintsOfTheFilesProvider() throws IOException {
    PlanOptions options =
        edited("timefold-native", ParkConstraints.class.getName(), Patient.class.getName());

    Plan plan = plan(options, 500);

    assertThat(plan.score())
        .extracting(ScorePart::constraint)
        .contains("Fee", "Satisfaction")
        .doesNotContain("Time spent");
    assertThat(plan.softTotal())
        .isCloseTo(
            plan.fitness()
                + 0.03 * (plan.totals().walkMinutes() + plan.totals().queueMinutes())
                - 0.5 * plan.route().size(),
            within(1e-5));
    assertThat(Planner.create().evaluate(PROBLEM, plan.route(), options).score())
        .isEqualTo(plan.score());
  }

  @Test
  void aProviderThatIgnoresThePlannersRulesIsStillJudgedByThem() throws IOException {
    Planner planner =
        Planner.create()
            .withConstraints(
                factory ->
                    List.of(
                        factory
                            .forEach(Visit.class)
                            .penalize(HardMediumSoftLongScore.ONE_HARD)
                            .asConstraint("Stay at home")));

    Plan plan =
        planner.evaluate(
            PROBLEM,
            Parks.route("a1"),
            edited("timefold-native", ParkConstraints.class.getName(), Stranger.class.getName()));

    assertThat(plan.score())
        .filteredOn(part -> part.level() == ScorePart.Level.SOFT)
        .containsExactly(new ScorePart("Satisfaction", ScorePart.Level.SOFT, 2));
    assertThat(plan.violations()).containsExactly("the constraint \"Stay at home\" is broken");
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native", "timefold-stock"})
  void aConstraintThatLooksTwoStopsAheadNeverGoesStale(String engine) throws IOException {
    Planner planner =
        Planner.create().withConstraints(SampleRule.NO_WET_TWO_APART.weighing(Scores.fitness(0.1)));
    Problem problem = SampleRule.problem(12, 1);
    List<RouteScore> claims = new ArrayList<>();

    Plan plan =
        planner.plan(
            problem,
            edited(engine, "NO_ASSERT", "NON_INTRUSIVE_FULL_ASSERT")
                .withBudget(Budget.effort(600))
                .withListener(best -> claims.add(best.score())));

    assertThat(claims.get(claims.size() - 1).fitness())
        .isCloseTo(
            SampleRule.NO_WET_TWO_APART.score(problem, plan.route(), Scores.fitness(0.1)).fitness(),
            within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-stock", "timefold-apga"})
  void theFilesOfRelease1StillRun(String engine) throws URISyntaxException {
    Path file = Path.of(getClass().getResource("version-1/" + engine + ".xml").toURI());

    Plan plan =
        plan(
            PlanOptions.defaults()
                .withEngine(engine)
                .withParameter("solver-config", file.toString()),
            3000);

    assertThat(plan.feasible()).isTrue();
    assertThat(plan.fitness()).isGreaterThan(15);
  }
}
