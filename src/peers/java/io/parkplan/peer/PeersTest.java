package io.parkplan.peer;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.Window;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each peer must be given the very day that our engines get. */
class PeersTest {
  private static Problem day(Wait queue) {
    Park park =
        park(
                ride("a", 10, 1).at(600, 0).standby(queue),
                ride("b", 15, 0.9).at(0, 500),
                ride("c", 20, 0.8).at(-400, 100).standby(queue),
                ride("d", 5, 0.3).at(300, 300).open(List.of(new Window(at("09:50"), at("10:00")))))
            .walking(
                new Walking(
                    List.of(new Speed(at("09:00"), 80), new Speed(at("09:30"), 40)), 1, null))
            .build();
    return Problem.of(park, Party.builder().leave(at("10:45")).build());
  }

  private static Plan plan(Problem problem, String engine, long effort) {
    return Planner.create()
        .plan(problem, PlanOptions.defaults().withEngine(engine).withBudget(Budget.effort(effort)));
  }

  @Test
  void jspritFindsTheOptimumUnderChangingSpeeds() {
    Problem day = day(new Wait.Fixed(10));
    assertThat(plan(day, "jsprit", 500).fitness())
        .isCloseTo(plan(day, "exact", 1_000_000).fitness(), within(1e-9));
  }

  @Test
  void cpSatFindsAndBoundsTheOptimumUnderChangingQueues() {
    Problem day =
        day(
            new Wait.Curve(
                List.of(new Wait.Point(at("09:00"), 30), new Wait.Point(at("10:00"), 2))));
    double optimum = plan(day, "exact", 1_000_000).fitness();
    Plan plan = plan(day, "cp-sat", 10_000);
    assertThat(plan.fitness()).isCloseTo(optimum, within(1e-9));
    assertThat(plan.upperBound()).isBetween(optimum, optimum + 0.01);
  }
}
