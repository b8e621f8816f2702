package io.parkplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.Planner;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.testing.MixedProblems;
import io.parkplan.testing.Parks;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlanFilesTest {
  @Property(tries = 50, seed = "2")
  void aWrittenPlanReadsBackAndWritesTheSame(@ForAll long seed) {
    Problem problem = MixedProblems.of(seed, 6);
    List<Stop> route =
        problem.park().attractions().stream()
            .map(each -> new Stop(each.id(), Via.STANDBY))
            .toList();
    Plan plan = Planner.create().evaluate(problem, route);
    String written = PlanFiles.toJson(plan);

    Plan read = PlanFiles.read(Samples.parse(written), "");

    assertThat(read.fitness()).isCloseTo(plan.fitness(), within(1e-9));
    assertThat(PlanFiles.toJson(read)).isEqualTo(written);
  }

  @Test
  void aRouteThatRunsOnForDaysReadsBack() {
    Problem problem = Problem.of(Parks.park(Parks.ride("cruise", 10_000, 1)).build());
    Plan plan = Planner.create().evaluate(problem, Parks.route("cruise"));

    assertThat(PlanFiles.read(PlanFiles.toTree(plan), "").totals()).isEqualTo(plan.totals());
  }

  @Test
  void aProblemIsNotTakenForAPlan() {
    assertThatThrownBy(() -> PlanFiles.read(Samples.problemWith(), "day.json"))
        .hasMessageStartingWith("day.json: this is not a plan");
  }
}
