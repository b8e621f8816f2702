package io.parkplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.comparison.experiment.BestKnownFile;
import io.parkplan.comparison.experiment.Instance;
import io.parkplan.comparison.experiment.Instances;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each engine's mean gap at a fixed effort, on the paper's sizes and on days with hourly queues.
 * The runs repeat exactly, but any change to a search redraws its luck, so each ceiling leaves room
 * above what other seeds give. If one fails, find out what made the search worse.
 */
class PlanQualityTest {
  private static final Path PROBLEMS = Path.of("comparison", "problems");
  private static final List<String> PROVEN =
      List.of("disneysea-28", "field-60-1", "field-60-2", "field-60-3");
  private static final List<String> HOURLY =
      List.of("disneysea-28-hourly", "curves-30-1", "curves-60-1");
  private static final int SEEDS = 3;
  private static final long FIRST_SEED = Long.getLong("parkplan.quality.seed", 0);

  @ParameterizedTest
  @CsvSource({
    "timefold, 3000, 0.05",
    "timefold-native, 20000, 0.5",
    "timefold-stock, 20000, 11",
    "timefold-apga, 60000, 3",
    "pga, 30000, 4",
    "apga, 30000, 4"
  })
  void staysNearTheProvenOptima(String engine, long effort, double mostGapPercent)
      throws IOException {
    assertThat(meanGapPercent(engine, effort, PROVEN)).isBetween(-0.001, mostGapPercent);
  }

  @ParameterizedTest
  @CsvSource({"timefold, 3000, 0.35", "timefold-native, 40000, 2"})
  void staysNearTheBestKnownOnHourlyQueues(String engine, long effort, double mostGapPercent)
      throws IOException {
    assertThat(meanGapPercent(engine, effort, HOURLY)).isLessThan(mostGapPercent);
  }

  @Test
  void exactProvesThem() throws IOException {
    for (Instance each : load(PROVEN)) {
      Plan plan =
          Planner.create()
              .plan(
                  each.problem(),
                  PlanOptions.defaults().withEngine("exact").withBudget(Budget.effort(1_000_000)));

      assertThat(plan.provenOptimal()).as(each.name()).isTrue();
      assertThat(plan.fitness()).isCloseTo(each.bestKnown().fitness(), within(1e-3));
    }
  }

  private static double meanGapPercent(String engine, long effort, List<String> names)
      throws IOException {
    double sum = 0;
    for (Instance each : load(names)) {
      for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
        Plan plan =
            Planner.create()
                .plan(
                    each.problem(),
                    PlanOptions.defaults()
                        .withEngine(engine)
                        .withSeed(seed)
                        .withBudget(Budget.effort(effort)));
        assertThat(plan.feasible()).isTrue();
        sum += 100 * (1 - plan.fitness() / each.bestKnown().fitness());
      }
    }
    return sum / (names.size() * SEEDS);
  }

  private static List<Instance> load(List<String> names) throws IOException {
    return Instances.load(
        names.stream()
            .map(
                name ->
                    BundledParks.names().contains(name)
                        ? name
                        : PROBLEMS.resolve(name + ".json").toString())
            .toList(),
        BestKnownFile.read(PROBLEMS.resolve("reference.csv")));
  }
}
