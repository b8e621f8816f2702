package io.parkplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.Planner;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.testing.Parks;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Opens what release 1.0 stored. */
class StoredFilesTest {
  @Test
  void aProblemKeepsItsMeaning() {
    List<Stop> route = Parks.route("coaster:paid", "dinner", "coaster:booked", "fireworks");

    Plan plan = Planner.create().evaluate(Samples.problem(), route);

    // Two first visits, worth 1 + 0.5 + 0.8, for 10 + 10 + 15 minutes in line and 25 euros.
    // Walking: 2 + 2 + 2 + 3 minutes, and 8 to the exit at night speed, all counted twice.
    assertThat(plan.fitness()).isCloseTo(0.4 + 11.5 - 0.03 * (35 + 34) - 0.25, within(1e-9));
    assertThat(plan.feasible()).isTrue();
    assertThat(plan.totals().exit()).hasToString("24:58:00");
  }

  @Test
  void aPartyFileReplacesThePartyAndTheObjective() {
    Problem problem =
        ProblemFiles.withParty(Samples.problem(), Samples.parse(Samples.text("party")), "");

    assertThat(problem.party().size()).isEqualTo(4);
    assertThat(problem.party().breaks()).isEmpty();
    assertThat(problem.objective().walkVersusQueue()).isEqualTo(3);
    assertThat(problem.objective().costPerMoney()).isZero();
  }

  @Test
  void aPlanOpensAndLosesNothing() {
    JsonNode stored = Samples.parse(Samples.text("plan"));

    Plan plan = PlanFiles.read(stored, "");

    assertThat(plan.party()).isEqualTo(Samples.problem().party());
    assertThat(plan.stops().get(3).start()).isEqualTo(new ParkTime(24 * 60 + 30));
    assertThat(Samples.parse(PlanFiles.toJson(plan))).isEqualTo(stored);
  }
}
