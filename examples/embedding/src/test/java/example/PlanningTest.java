package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.timefold.TimefoldEngine;
import io.parkplan.io.BundledParks;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Break;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.ScorePart;
import io.parkplan.model.Stop;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanningTest {
  private static final PlanOptions QUICK = PlanOptions.defaults().withBudget(Budget.effort(5_000));

  private final Planner planner = Planner.create();
  private final Problem harbour = Problem.of(HarbourPark.build());

  private static List<String> ids(Plan plan) {
    return plan.route().stream().map(Stop::id).toList();
  }

  @Test
  void plansADay() {
    Party party =
        Party.builder()
            .size(4)
            .addBreak(new Break("lunch", "Lunch", LocalTime.NOON, LocalTime.of(13, 0), 45, null))
            .build();

    Plan plan = planner.plan(Problem.of(HarbourPark.build(), party), QUICK.withSeed(7));

    assertThat(ids(plan)).containsExactlyInAnyOrder("coaster", "flume", "rapids", "lunch");
    assertThat(PlanFiles.toJson(plan)).contains("\"feasible\": true");
  }

  @Test
  void obeysAndExplainsAHostsConstraint() {
    Planner dry = planner.withEngine(TimefoldEngine.tuned().withConstraints(new StayDry()));

    Plan plan = dry.plan(harbour, QUICK);

    // The wet rides stand side by side, so only the constraint puts the coaster between them.
    assertThat(ids(planner.plan(harbour, QUICK)).get(1)).isNotEqualTo("coaster");
    assertThat(ids(plan)).hasSize(3).element(1).isEqualTo("coaster");
    assertThat(plan.score()).contains(new ScorePart(StayDry.NAME, ScorePart.Level.HARD, 0));
  }

  @Test
  void aPlannersRuleBindsEveryEngine() {
    Planner dry = planner.withConstraints(new StayDry());

    assertThat(ids(dry.plan(harbour, QUICK.withEngine("timefold-native"))))
        .element(1)
        .isEqualTo("coaster");
    assertThat(dry.plan(harbour, QUICK.withEngine("exact")).feasible()).isFalse();
  }

  @Test
  void findsAHostsEngine() {
    Plan plan = planner.plan(harbour, QUICK.withEngine("greedy"));

    assertThat(plan.run().engine()).isEqualTo("greedy");
    assertThat(plan.route()).hasSize(3);
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    AtomicBoolean goodEnough = new AtomicBoolean();
    PlanOptions options =
        PlanOptions.defaults()
            .withBudget(Budget.time(Duration.ofHours(1)))
            .withListener(progress -> goodEnough.set(progress.score().fitness() > 20))
            .withCancellation(goodEnough::get);

    assertThat(planner.plan(BundledParks.load("tokyo-disneysea"), options).fitness())
        .isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "timefold-stock", "timefold-apga", "pga", "apga", "exact"})
  void threadsShareAPlannerAndGetThePlanOfTheirSeed(String engine) {
    Problem problem = RandomParks.generate(20, 1);
    PlanOptions options = QUICK.withEngine(engine);

    List<List<Stop>> together =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(i -> planner.plan(problem, options).route())
            .toList();

    assertThat(together).containsOnly(planner.plan(problem, options).route());
  }
}
