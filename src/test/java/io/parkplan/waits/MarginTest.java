package io.parkplan.waits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.guest.ParkChanges;
import io.parkplan.model.Booking;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import io.parkplan.model.Wish;
import io.parkplan.testing.Parks;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarginTest {
  private static final Planner PLANNER = Planner.create();
  private static final PlanOptions OPTIONS = PlanOptions.defaults().withBudget(Budget.effort(500));

  private static Problem threeHours(Party.Builder party) {
    return Problem.of(
        Parks.park(
                Parks.ride("a", 5, 1).waitMinutes(45),
                Parks.ride("b", 5, 0.9).waitMinutes(45),
                Parks.ride("c", 5, 0.8).waitMinutes(45))
            .build(),
        party.leave(Parks.at("12:00")).build());
  }

  @Test
  void aMarginLeavesRoomAndSaysWhatThatCosts() {
    assertThat(PLANNER.plan(threeHours(Party.builder()), OPTIONS).route()).hasSize(3);
    Plan safe = PLANNER.plan(threeHours(Party.builder().margin(0.95)), OPTIONS);
    assertThat(safe.route()).containsExactlyInAnyOrderElementsOf(Parks.route("a", "b"));
    assertThat(safe.totals().queueMinutes()).isEqualTo(90);
    // The third ride's 4.2, less 45 minutes at 0.03.
    assertThat(safe.loss().fitness()).isCloseTo(2.85, within(1e-9));
  }

  @Test
  void aBookingHoldsOnABusyDay() {
    Problem day =
        Problem.of(
            Parks.park(
                    Parks.ride("a", 5, 1)
                        .standby(
                            new Wait.Curve(
                                List.of(
                                    new Wait.Point(Parks.at("09:00"), 50),
                                    new Wait.Point(Parks.at("10:00"), 120)))),
                    Parks.ride("b", 5, 1).waitMinutes(200))
                .build(),
            Party.builder()
                .addBooking(new Booking("b", Parks.at("09:50"), Parks.at("10:00"), true))
                .build());
    Problem busy = day.withPark(ParkChanges.scaleQueues(day.park(), 1.3));
    assertThat(PLANNER.evaluate(busy, PLANNER.plan(day, OPTIONS).route()).feasible()).isFalse();
    assertThat(
            PLANNER
                .evaluate(
                    busy,
                    PLANNER
                        .plan(day.withParty(day.party().toBuilder().margin(0.95).build()), OPTIONS)
                        .route())
                .feasible())
        .isTrue();
  }

  @Test
  void mustDosOutrankTheMargin() {
    Party.Builder party = Party.builder().margin(0.95);
    List.of("a", "b", "c").forEach(id -> party.wish(id, Wish.builder().mustDo(true).build()));
    Plan plan = PLANNER.plan(threeHours(party), OPTIONS);
    assertThat(plan.feasible()).isTrue();
    assertThat(plan.warnings()).singleElement().asString().contains("the margin is left out");
  }

  @Test
  void theLikelyRangeWidensThroughTheDay() {
    List<PlannedStop> stops =
        PLANNER.evaluate(threeHours(Party.builder()), Parks.route("a", "b", "c")).stops();
    assertThat(stops)
        .allSatisfy(
            stop ->
                assertThat(stop.start())
                    .isStrictlyBetween(stop.likely().from(), stop.likely().to()));
    assertThat(
            stops.stream()
                .map(stop -> stop.likely().to().minutes() - stop.likely().from().minutes())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
