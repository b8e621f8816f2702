package io.parkplan.guest;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.ride;
import static io.parkplan.testing.Parks.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.Planner;
import io.parkplan.model.Break;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.testing.Parks;
import org.junit.jupiter.api.Test;

class RemainderTest {
  private final Planner planner = Planner.create();
  private final Problem problem =
      Problem.of(
          Parks.park(
                  ride("train", 10, 1).endsAt("far"),
                  ride("far", 10, 1).at(600, 0),
                  ride("near", 10, 1))
              .build(),
          Party.builder()
              .addBreak(new Break("tea", "Tea", at("09:00"), at("12:00"), 10, null))
              .build());
  // The stops end at 09:10, 09:20, 09:30 and 09:50.
  private final Plan plan = planner.evaluate(problem, route("train", "tea", "far@09:15", "near"));

  @Test
  void thePartyStandsWhereItsLastRideSetItDown() {
    Party party = Remainder.of(problem, plan, 2, at("13:10")).party();

    assertThat(party.done()).isEqualTo(route("train", "tea"));
    assertThat(party.startAt()).isEqualTo("far");
    assertThat(party.arrive()).isEqualTo(at("13:10"));
  }

  @Test
  void theCountAndTheTimeFollowFromEachOther() {
    assertThat(Remainder.of(problem, plan, 3, null).arrive()).isEqualTo(at("09:30"));
    assertThat(Remainder.of(problem, plan, null, at("09:45")).party().done())
        .isEqualTo(route("train", "tea", "far"));
  }

  @Test
  void aRemainderCanBeCutShortAgain() {
    Plan rest = planner.evaluate(Remainder.of(problem, plan, 1, null), route("near", "tea"));

    assertThat(Remainder.of(problem, rest, 1, null).party().done())
        .isEqualTo(route("train", "near"));
  }

  @Test
  void refusesMoreStopsThanWerePlannedAndATimeAfterLeaving() {
    assertThatThrownBy(() -> Remainder.of(problem, plan, 5, null))
        .hasMessageContaining("give 0 to 4");
    assertThatThrownBy(() -> Remainder.of(problem, plan, 1, at("18:01")))
        .hasMessageContaining("after the party leaves, at 18:00");
  }
}
