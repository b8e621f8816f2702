package io.parkplan.engine.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.model.Itinerary;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.engine.timefold.model.Visit;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.model.ScorePart;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.BruteForce;
import io.parkplan.testing.MixedProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimefoldEngineTest {
  private final Planner planner = Planner.create();

  @TempDir Path folder;

  private static Search search(
      Engine engine, Problem problem, long effort, Map<String, String> settings) {
    Search search =
        new Search(
            Day.of(problem),
            1,
            Budget.effort(effort),
            Settings.of(engine, settings),
            progress -> {},
            () -> false);
    engine.search(search);
    return search;
  }

  private Map<String, String> edited(String engine, String from, String to) throws IOException {
    String xml = Files.readString(Path.of("solver-config", engine + ".xml"));
    assertThat(xml).contains(from);
    return Map.of(
        "solver-config",
        Files.writeString(folder.resolve("mine.xml"), xml.replace(from, to)).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native", "timefold-stock", "timefold-apga"})
  void passesFullAssertionAndAgreesWithTheEvaluator(String name) throws IOException {
    Map<String, String> settings = edited(name, "NO_ASSERT", "TRACKED_FULL_ASSERT");
    for (int seed = 0; seed < 25; seed++) {
      Search search =
          search(planner.engine(name), MixedProblems.of(seed, 2 + seed % 7), 150, settings);
      int[] route = search.bestRoute();
      RouteScore expected = new Evaluator(search.day()).score(route, route.length);
      assertThat(search.bestScore().excess() == 0).isEqualTo(expected.excess() == 0);
      assertThat(search.bestScore().missing()).isEqualTo(expected.missing());
      assertThat(search.bestScore().fitness()).isCloseTo(expected.fitness(), within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native", "timefold-stock", "timefold-apga"})
  void repeatsForASeedBesideOtherRuns(String name) {
    Problem problem = MixedProblems.of(11, 20);
    List<Search> searches =
        IntStream.range(0, 3)
            .parallel()
            .mapToObj(run -> search(planner.engine(name), problem, 3000, Map.of()))
            .toList();
    assertThat(searches.get(0).bestRoute()).isNotEmpty();
    assertThat(searches)
        .allSatisfy(each -> assertThat(each.bestRoute()).isEqualTo(searches.get(0).bestRoute()))
        .allSatisfy(each -> assertThat(each.evaluations()).isBetween(3000L, 3002L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-native", "timefold-stock", "timefold-apga"})
  void plansAParkOfOneRide(String name) {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = MixedProblems.of(seed, 1);
      RouteScore found = search(planner.engine(name), problem, 2000, Map.of()).bestScore();
      assertThat(found.fitness())
          .as("problem %d", seed)
          .isCloseTo(BruteForce.best(problem).fitness(), within(1e-4));
    }
  }

  @Test
  void obeysAHostsHardConstraintAndStillFindsTheBestRouteThatKeepsIt() {
    ExtraConstraints atMostTwo =
        factory ->
            List.of(
                factory
                    .forEach(Itinerary.class)
                    .filter(itinerary -> itinerary.visits().size() > 2)
                    .penalize(HardMediumSoftLongScore.ONE_HARD)
                    .asConstraint("Two stops at most"));
    Engine engine = TimefoldEngine.tuned().withConstraints(atMostTwo);
    for (int seed = 0; seed < 12; seed++) {
      Search search = search(engine, MixedProblems.of(seed, 6), 1500, Map.of());
      Evaluator evaluator = new Evaluator(search.day());
      RouteScore best = evaluator.score(new int[0], 0);
      for (int first : search.day().candidates()) {
        for (int second : search.day().candidates()) {
          int[] pair = {first, second};
          best = Collections.max(List.of(best, evaluator.score(pair, 1), evaluator.score(pair, 2)));
        }
      }
      assertThat(search.bestRoute()).hasSizeLessThanOrEqualTo(2);
      assertThat(search.bestScore().fitness())
          .as("problem %d", seed)
          .isCloseTo(best.fitness(), within(1e-4));
    }
  }

  @Test
  void explainsAHostsSoftConstraint() {
    ExtraConstraints fee =
        factory ->
            List.of(
                factory.forEach(Visit.class).penalize(Scores.fitness(0.25)).asConstraint("Fee"));
    Engine engine = TimefoldEngine.tuned().withConstraints(fee);
    Search search = search(engine, MixedProblems.of(11, 20), 300, Map.of());
    int[] route = search.bestRoute();
    assertThat(route).isNotEmpty();
    assertThat(engine.extraScore(search.day(), route))
        .containsExactly(new ScorePart("Fee", ScorePart.Level.SOFT, -0.25 * route.length));
    List<Stop> stops = Arrays.stream(route).mapToObj(search.day()::stop).toList();
    assertThat(planner.withEngine(engine).evaluate(search.day().problem(), stops).score())
        .contains(new ScorePart("Fee", ScorePart.Level.SOFT, -0.25 * route.length));
  }

  @Test
  void leavesAShareOfTheBudgetToALaterPhase() throws IOException {
    Map<String, String> settings = edited("timefold", "value=\"1\"", "value=\"0.5\"");
    assertThat(
            search(TimefoldEngine.tuned(), MixedProblems.of(11, 20), 4000, settings).evaluations())
        .isBetween(1900L, 2200L);
  }

  @Test
  void namesTheFileAndTheFaultInABadConfiguration() throws IOException {
    Problem problem = MixedProblems.of(1, 4);
    Map<String, String> misspelt = edited("timefold", "customPhase>", "customFase>");
    assertThatThrownBy(() -> search(TimefoldEngine.tuned(), problem, 10, misspelt))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("mine.xml", "customFase");
    Map<String, String> unknown = edited("timefold", "move.KernelPhase", "move.Nothing");
    assertThatThrownBy(() -> search(TimefoldEngine.tuned(), problem, 10, unknown))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("mine.xml", "customPhaseCommandClass");
  }
}
