package io.parkplan.schedule;

import static io.parkplan.schedule.Examples.arriving;
import static io.parkplan.schedule.Examples.lunch;
import static io.parkplan.schedule.Examples.show;
import static io.parkplan.schedule.Examples.starts;
import static io.parkplan.schedule.Examples.walk;
import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static io.parkplan.testing.Parks.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.model.Booking;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Place;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Position;
import io.parkplan.model.Wish;
import org.junit.jupiter.api.Test;

/** Rules 5 and 7 to 9: passes, breaks, wishes and re-planning. */
class PartyRulesTest {
  private final Park.Builder park =
      park(
              ride("a", 5, 1).waitMinutes(60).pass(new Pass(10, 15.0)),
              ride("b", 5, 1).waitMinutes(60).minHeightCm(120),
              show("parade", 20, "16:00"))
          .addPlace(new Place("cafe", "Cafe", new Position.Planar(600, 0)));
  private final Party.Builder keen = Party.builder().wish("a", Wish.builder().times(3).build());

  private static Booking booking(String id, boolean required) {
    return new Booking(id, at("15:00"), at("16:00"), required);
  }

  @Test
  void aBookingNarrowsTheWindowAndQueuesInTheFastLane() {
    keen.addBooking(booking("a", false)).addBooking(booking("b", false));

    // b has no fast lane of its own, so its queue is nothing.
    assertThat(starts(walk(park, keen, "a:booked", "b:booked"))).containsExactly("15:10", "15:15");
  }

  @Test
  void aBookingIsUsedOnce() {
    assertThat(
            walk(park, keen.addBooking(booking("a", false)), "a:booked", "a:booked").violations())
        .containsExactly("stop 2, a: its booking has already been used");
  }

  @Test
  void onlyARequiredBookingMustBeUsed() {
    assertThat(walk(park, Party.builder().addBooking(booking("a", false))).feasible()).isTrue();
    assertThat(walk(park, Party.builder().addBooking(booking("a", true)), "a").violations())
        .containsExactly("the required booking for a is not in the route");
  }

  @Test
  void passesCostTheirPriceForEachGuestWithinOneBudget() {
    keen.size(3).passBudget(90);

    assertThat(walk(park, keen, "a:paid", "a:paid").totals().spent()).isEqualTo(90);
    assertThat(walk(park, keen, "a:paid", "a:paid", "a:paid").violations())
        .containsExactly("stop 3, a: its pass brings the spending to 135, over the budget of 90");
  }

  @Test
  void everyBrokenRuleIsListed() {
    Party.Builder party = Party.builder().shortestCm(119.0).leave(at("16:00"));

    assertThat(walk(park, party, "a:booked", "a", "b:paid", "parade:paid").violations())
        .containsExactly(
            "stop 1, a: the party has no booking for it",
            "stop 2, a: this is visit 2, and the party wishes at most 1",
            "stop 3, b: too short: it needs 120 cm, and the shortest guest is 119 cm",
            "stop 3, b: no pass is for sale",
            "stop 4, parade: it is a show, and passes are for rides only",
            "the party reaches the exit at 16:20, 20 min late: it must leave by 16:00");
  }

  @Test
  void aBreakIsTakenAtItsPlaceOrWhereThePartyStands() {
    Plan there = walk(park, arriving("12:00").addBreak(lunch("11:00", "13:00", "cafe")), "lunch");
    Plan here = walk(park, Party.builder().addBreak(lunch("11:00", "13:00", null)), "lunch");

    assertThat(starts(there)).containsExactly("12:10");
    assertThat(starts(here)).containsExactly("11:00");
    assertThat(here.fitness()).isZero();
  }

  @Test
  void aBreakIsRequiredUnlessItsTimeIsPast() {
    Plan due = walk(park, arriving("13:00").addBreak(lunch("11:00", "13:00", null)));
    Plan past = walk(park, arriving("13:01").addBreak(lunch("11:00", "13:00", null)));

    assertThat(due.violations()).containsExactly("break lunch is not in the route");
    assertThat(past.feasible()).isTrue();
    assertThat(past.warnings()).anyMatch(warning -> warning.contains("lunch is dropped"));
  }

  @Test
  void eachRepeatIsWorthLessAndCountsNoMore() {
    Plan plan = walk(park, keen.repeatFactor(0.5), "a", "a", "a");

    assertThat(plan.stops()).extracting(PlannedStop::satisfaction).containsExactly(1.0, 0.5, 0.25);
    assertThat(plan.totals().attractions()).isEqualTo(1);
  }

  @Test
  void aGuestOfExactlyTheLeastHeightRidesButASkippedRideIsNeverVisited() {
    assertThat(walk(park, Party.builder().shortestCm(120.0), "b").feasible()).isTrue();
    assertThat(walk(park, keen.wish("b", Wish.builder().skip(true).build()), "b").violations())
        .containsExactly("stop 1, b: the party asked to skip it");
  }

  @Test
  void doneStopsCountAsEarlierVisitsAndAddNothing() {
    Plan plan = walk(park, keen.done(route("a")), "a");

    // A second visit: half the worth, no count, and an hour's queue.
    assertThat(plan.fitness()).isCloseTo(2.5 - 1.8, within(1e-9));
  }

  @Test
  void doneStopsUseUpMoneyBookingsAndRequirements() {
    keen.passBudget(20)
        .addBooking(booking("b", true))
        .addBreak(lunch("11:00", "13:00", null))
        .wish("b", Wish.builder().mustDo(true).times(2).build())
        .done(route("a:paid", "b:booked", "lunch"));

    assertThat(walk(park, keen).feasible()).isTrue();
    assertThat(walk(park, keen, "a:paid", "b:booked", "lunch").violations())
        .containsExactly(
            "stop 1, a: its pass brings the spending to 30, over the budget of 20",
            "stop 2, b: its booking has already been used",
            "stop 3, lunch: it must start by 13:00, and the party gets there at 15:05",
            "stop 3, lunch: this break has already been taken");
  }

  @Test
  void aPartyStartsAtTheVerySpotWhereverItsRideEnds() {
    Park.Builder railway = park(ride("train", 6, 1).at(600, 0).endsAt("gate"));

    assertThat(walk(railway, Party.builder().startAt("train")).totals().walkMinutes())
        .isEqualTo(10);
  }
}
