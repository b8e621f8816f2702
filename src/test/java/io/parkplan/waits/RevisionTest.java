package io.parkplan.waits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.Planner;
import io.parkplan.guest.ParkChanges;
import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.model.signs.Observation;
import io.parkplan.model.signs.Sign;
import io.parkplan.testing.Logs;
import io.parkplan.testing.Parks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RevisionTest {
  private static final Problem PLAIN =
      Problem.of(
          Parks.park(Parks.ride("a", 4, 1).waitMinutes(20), Parks.ride("b", 4, 1).waitMinutes(40))
              .build());

  private static Problem at(String time, Problem problem, Observation... signs) {
    return problem
        .withParty(problem.party().toBuilder().arrive(Parks.at(time)).build())
        .withObserved(List.of(signs));
  }

  private static Attraction revised(Problem problem, String id) {
    return Revision.of(problem).problem().park().attraction(id).orElseThrow();
  }

  private static double wait(Problem problem, String id, String time) {
    return revised(problem, id).standby().minutesAt(ParkTime.of(Parks.at(time)));
  }

  private static Plan evaluate(Problem problem, String... route) {
    return Planner.create().evaluate(problem, Parks.route(route));
  }

  @Test
  void aSignHoldsAtFaceValueAndThenFades() {
    Problem day = at("10:00", PLAIN, Logs.sign("10:00", "a", 120));
    // Were the curve to drop faster than the clock runs, the rule against overtaking would cut this
    // short.
    assertThat(evaluate(day, "a@10:29").stops().get(0).queueMinutes()).isCloseTo(120, within(1e-6));
    assertThat(wait(day, "a", "16:00")).isStrictlyBetween(20.0, 80.0);
  }

  @Test
  void aBusySignRaisesOtherRidesToo() {
    assertThat(wait(at("10:00", PLAIN, Logs.sign("10:00", "a", 60)), "b", "14:00"))
        .isStrictlyBetween(41.0, 80.0);
  }

  @Test
  void aFactorScalesSignsAndForecastAlike() {
    Problem day =
        at(
            "10:00",
            PLAIN.withParty(Party.builder().signFactor(0.5).build()),
            Logs.sign("10:00", "a", 20));
    assertThat(evaluate(day, "a", "b").stops())
        .extracting(PlannedStop::queueMinutes)
        .containsExactly(10.0, 20.0);
    assertThat(evaluate(day).party().signFactor()).isEqualTo(0.5);
  }

  @Test
  void aClosedRideIsExpectedBackButNotAtOnce() {
    assertThat(revised(at("10:00", PLAIN, Logs.sign("10:00", "a", Double.NaN)), "a").open())
        .containsExactly(new Window(Parks.at("11:00"), Parks.at("18:00")));
    assertThat(
            revised(
                    at(
                        "12:00",
                        PLAIN,
                        Logs.sign("10:00", "a", Double.NaN),
                        Logs.sign("12:00", "a", Double.NaN)),
                    "a")
                .closed())
        .isTrue();
    assertThat(
            revised(at("09:00", PLAIN, Logs.sign("08:30", "a", Double.NaN)), "a")
                .open()
                .get(0)
                .from())
        .isEqualTo(Parks.at("09:00"));
  }

  @Test
  void laterSignsClosedRidesAndStaleSignsAreWarnedOf() {
    Problem later = at("10:00", PLAIN, Logs.sign("10:01", "a", 200));
    assertThat(wait(later, "a", "10:30")).isEqualTo(20);
    assertThat(evaluate(later).warnings()).singleElement().asString().contains("ignored", "10:00");
    Problem closed =
        at(
            "10:00",
            PLAIN.withPark(ParkChanges.close(PLAIN.park(), List.of("a"))),
            Logs.sign("10:00", "a", 5));
    assertThat(revised(closed, "a").closed()).isTrue();
    assertThat(evaluate(closed).warnings())
        .singleElement()
        .asString()
        .startsWith("a: closed in the park");
    assertThat(evaluate(at("14:00", PLAIN, Logs.sign("09:00", "a", 25))).warnings())
        .singleElement()
        .asString()
        .contains("stale");
  }

  @Test
  void forOneRideAndTimeTheLaterSourceWins() {
    assertThat(
            at(
                    "10:00",
                    PLAIN,
                    Logs.sign("10:00", "a", 5),
                    Logs.sign("10:00", "b", 6),
                    Logs.sign("10:00", "a", 7))
                .observed())
        .containsExactly(
            new Observation(Parks.at("10:00"), Map.of("a", Sign.of(7), "b", Sign.of(6))));
    assertThatThrownBy(() -> at("10:00", PLAIN, Logs.sign("10:00", "aa", 5)))
        .hasMessageContaining("observed[0].waits.aa");
  }

  /**
   * On every other day a long morning queue at a means a long one at b by evening, and an early end
   * to a.
   */
  private static Problem twoKindsOfDay() {
    return WaitForecast.of(
            PLAIN,
            Map.of(
                "a",
                Logs.of(60, (ago, minute) -> ago % 2 == 0 ? (minute < 900 ? 150 : Double.NaN) : 20),
                "b",
                Logs.of(60, (ago, minute) -> ago % 2 == 0 && minute >= 900 ? 100 : 20)),
            Logs.TODAY)
        .problem();
  }

  @Test
  void aHistoryTellsWhatKindOfDayItIs() {
    Problem busy =
        at("10:00", twoKindsOfDay(), Logs.sign("09:30", "a", 150), Logs.sign("10:00", "a", 150));
    Problem calm =
        at("10:00", twoKindsOfDay(), Logs.sign("09:30", "a", 20), Logs.sign("10:00", "a", 20));
    assertThat(wait(busy, "b", "16:30") - wait(calm, "b", "16:30"))
        .isGreaterThan(25 + wait(busy, "b", "12:00") - wait(calm, "b", "12:00"));
    assertThat(revised(busy, "a").open())
        .last()
        .extracting(Window::to)
        .isEqualTo(Parks.at("14:59"));
    assertThat(revised(calm, "a").open())
        .last()
        .extracting(Window::to)
        .isEqualTo(Parks.at("18:00"));
  }

  @Test
  void editedHoursOutrankTheHistory() {
    Problem day = twoKindsOfDay();
    List<Window> own = List.of(new Window(Parks.at("09:00"), Parks.at("12:00")));
    Problem edited = day.withPark(day.park().withEach(ride -> ride.toBuilder().open(own).build()));
    assertThat(revised(at("11:50", edited, Logs.sign("11:50", "b", 20)), "b").open())
        .isEqualTo(own);
  }

  @Test
  void noWayHomeHangsOnATrain() {
    // The walk to the far station takes half an hour, and the train back five minutes.
    Problem day =
        Problem.of(Parks.park(Parks.ride("train", 5, 1).at(1800, 0).endsAt("gate")).build());
    assertThat(revised(at("17:00", day, Logs.sign("17:00", "train", 0)), "train").open())
        .last()
        .extracting(Window::to)
        .isEqualTo(Parks.at("17:30"));
  }

  @Test
  void aLastRideDoesNotCountOnItsQueueFalling() {
    Problem far = Problem.of(Parks.park(Parks.ride("a", 5, 1).at(600, 0)).build());
    assertThat(
            evaluate(at("17:10", far, Logs.sign("16:45", "a", 30)), "a")
                .stops()
                .get(0)
                .queueMinutes())
        .isEqualTo(30);
  }
}
