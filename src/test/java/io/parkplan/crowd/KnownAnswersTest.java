package io.parkplan.crowd;

import static io.parkplan.crowd.Crowds.forecast;
import static io.parkplan.crowd.Crowds.group;
import static io.parkplan.crowd.Crowds.guests;
import static io.parkplan.crowd.Crowds.quarter;
import static io.parkplan.crowd.Crowds.singles;
import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.model.Attraction;
import io.parkplan.model.Booking;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Staff;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import io.parkplan.model.Window;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KnownAnswersTest {
  private static Attraction.Builder boarding(String id, double guestsPerHour) {
    return ride(id, 5, 1).guestsPerHour(guestsPerHour).staff(new Staff(2, 250));
  }

  @Test
  void constantOverloadGrowsTheQueueEvenly() {
    // 900 an hour join for two hours and 600 board: the wait grows by half a minute a minute,
    // and the last of the 1,800 boards at noon.
    Problem problem = Problem.of(park(boarding("ride", 600)).build());
    Scenario day = forecast(problem, singles(1800, "09:00", "11:00").withTasteSpread(0));

    assertThat(quarter(day, "ride", "09:00").queueMinutes()).isCloseTo(3.75, within(0.2));
    assertThat(quarter(day, "ride", "10:45").queueMinutes()).isCloseTo(56.25, within(0.2));
    assertThat(quarter(day, "ride", "11:30").queueMinutes()).isCloseTo(22.5, within(0.2));
    assertThat(quarter(day, "ride", "10:00").joining()).isCloseTo(225, within(1.0));
    assertThat(quarter(day, "ride", "11:45").boarding()).isCloseTo(150, within(0.01));
    assertThat(quarter(day, "ride", "12:15").boarding()).isZero();
    assertThat(guests(day, "ride")).isCloseTo(1800, within(1e-6));
    assertThat(day.settled().queueMinutes()).isCloseTo(30, within(0.2));
    assertThat(day.convergence().isSettled()).isTrue();
  }

  @Test
  void aPathDelaysTheGuestsWhoWalkIt() {
    Walking slowWayIn =
        Walking.at(60)
            .withPaths(
                Map.of(), List.of(WalkingPath.withMinutes("gate", "ride", new Wait.Fixed(60))));
    Problem problem = Problem.of(park(boarding("ride", 6000)).walking(slowWayIn).build());
    Scenario day = forecast(problem, singles(400, "09:00", "10:00").withTasteSpread(0));

    assertThat(quarter(day, "ride", "09:45").joining()).isZero();
    assertThat(quarter(day, "ride", "10:00").joining()).isCloseTo(100, within(1.0));
    assertThat(day.settled().walkMinutes()).isCloseTo(60, within(1e-6));
  }

  @Test
  void guestsStayAwayOnceTheQueueCostsMoreThanTheRideIsWorth() {
    // The ride adds 0.2 + 5 x 0.2 = 1.2 to fitness and a minute costs 0.03: it is worth 40 minutes.
    Problem problem = Problem.of(park(boarding("ride", 600).satisfaction(0.2)).build());
    Guests guests = Guests.of(singles(7200, "09:00", "15:00").withTasteSpread(0));
    Scenario day = Crowd.forecast(problem, guests, CrowdOptions.defaults()).base();

    assertThat(quarter(day, "ride", "13:00").queueMinutes()).isCloseTo(40, within(6.0));
    assertThat(guests(day, "ride")).isCloseTo(600 * (6 + 40 / 60.0), within(100.0));
    assertThat(day.firstPlan().queueMinutes()).isGreaterThan(2 * day.settled().queueMinutes());
  }

  @Test
  void parkUnderCapacityHasNoQueuesWhateverItsGivenWaits() {
    Park park = park(boarding("a", 2000).waitMinutes(45), boarding("b", 2000).at(300, 0)).build();
    Scenario day = forecast(Problem.of(park), singles(1200, "09:00", "12:00"));

    for (AttractionLoad load : day.loads()) {
      assertThat(load.guests()).isCloseTo(1200, within(1e-6));
      assertThat(load.peakQueueMinutes()).isLessThan(0.1);
    }
    assertThat(day.convergence().isSettled()).isTrue();
  }

  @Test
  void twoIdenticalRidesShareTheCrowdEvenly() {
    // Each guest has time for one ride, and the given waits send everyone to the first.
    Park park =
        park(boarding("a", 500).minutes(300), boarding("b", 500).minutes(300).waitMinutes(20))
            .closes(at("18:55"))
            .build();
    Guests guests = Guests.of(singles(2400, "09:00", "11:00").withTasteSpread(0));
    Scenario day = Crowd.forecast(Problem.of(park), guests, CrowdOptions.defaults()).base();

    assertThat(guests(day, "a")).isCloseTo(1200, within(24.0));
    assertThat(guests(day, "a") + guests(day, "b")).isCloseTo(2400, within(1e-6));
    // 600 an hour against 500 make a mean wait of 12 minutes; 1,200 against 500 make 84.
    assertThat(day.settled().queueMinutes()).isCloseTo(12, within(1.5));
    assertThat(day.firstPlan().queueMinutes()).isCloseTo(84, within(1.0));
  }

  @Test
  void staffFollowsTheBoardingWhileTheRideRuns() {
    Window hours = new Window(at("09:00"), at("14:00"));
    Park park = park(boarding("ride", 600).open(List.of(hours))).build();
    Scenario day = forecast(Problem.of(park), singles(900, "09:00", "10:00"));

    assertThat(quarter(day, "ride", "09:30").staff()).as("2 + ceil(600 / 250)").isEqualTo(5);
    assertThat(quarter(day, "ride", "13:45").staff()).as("idle").isEqualTo(2);
    assertThat(quarter(day, "ride", "14:00").staff()).as("shut").isZero();
  }

  @Test
  void showsAndRidesWithoutCapacityKeepTheirGivenWaits() {
    Park park =
        park(
                ride("walk", 10, 1).waitMinutes(25),
                ride("show", 20, 1).waitMinutes(15).showTimes(List.of(at("14:00"))))
            .build();
    Scenario day = forecast(Problem.of(park), singles(5000, "09:00", "10:00"));

    assertThat(quarter(day, "walk", "09:30").queueMinutes()).isEqualTo(25);
    assertThat(quarter(day, "show", "13:45").joining()).isEqualTo(5000);
    assertThat(quarter(day, "show", "14:00").boarding()).isEqualTo(5000);
    assertThat(day.settled().queueMinutes()).isCloseTo(40, within(1e-6));
  }

  @Test
  void passHoldersBoardAheadOfTheStandbyLine() {
    // 300 an hour with bookings leave 300 of the 600 places to the 600 who stand by.
    Party booked =
        Party.builder().addBooking(new Booking("ride", at("09:00"), at("10:00"), true)).build();
    Problem problem = Problem.of(park(boarding("ride", 600)).build()).withObjective(Crowds.PATIENT);
    Scenario day =
        forecast(
            problem,
            singles(600, "09:00", "10:00"),
            group("booked", 300, "09:00", "10:00", booked));

    assertThat(quarter(day, "ride", "09:00").queueMinutes()).isCloseTo(7.5, within(0.5));
    assertThat(day.cohorts())
        .filteredOn(each -> each.group().equals("booked"))
        .isNotEmpty()
        .allSatisfy(each -> assertThat(each.plan().totals().queueMinutes()).isLessThan(0.5));
  }
}
