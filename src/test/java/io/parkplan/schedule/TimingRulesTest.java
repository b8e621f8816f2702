package io.parkplan.schedule;

import static io.parkplan.schedule.Examples.arriving;
import static io.parkplan.schedule.Examples.curve;
import static io.parkplan.schedule.Examples.point;
import static io.parkplan.schedule.Examples.show;
import static io.parkplan.schedule.Examples.starts;
import static io.parkplan.schedule.Examples.walk;
import static io.parkplan.schedule.Examples.window;
import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.model.Attraction;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.ScorePart;
import io.parkplan.model.Speed;
import io.parkplan.model.Walking;
import io.parkplan.model.Wish;
import io.parkplan.testing.Parks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules 1 to 4 and 6: walking, joining, queueing, shows and riding. */
class TimingRulesTest {
  private static final Walking SLOWING =
      new Walking(List.of(new Speed(at("10:00"), 100), new Speed(at("10:10"), 50)), 1, null);

  @Test
  void aWalkCoversEachPartAtThatPeriodsSpeed() {
    // 500 m in the five minutes to 10:10, and the other 500 m in ten.
    Plan plan = walk(park(ride("a", 0, 1).at(1000, 0)).walking(SLOWING), arriving("10:05"), "a");

    assertThat(starts(plan)).containsExactly("10:20");
    assertThat(plan.totals().walkMinutes()).isCloseTo(15 + 20, within(1e-9));
  }

  @Test
  void theFirstSpeedHoldsBeforeItsStartAndPaceScalesIt() {
    Park.Builder park = park(ride("a", 0, 1).at(1000, 0)).walking(SLOWING);

    assertThat(starts(walk(park, Party.builder().pace(0.5), "a"))).containsExactly("09:20");
  }

  @Test
  void theDetourFactorStretchesTheStraightLine() {
    Walking winding = new Walking(List.of(new Speed(at("09:00"), 50)), 1.5, null);

    assertThat(starts(walk(park(ride("a", 0, 1).at(300, 400)).walking(winding), "a")))
        .containsExactly("09:15");
  }

  @Test
  void aPartyThatIsEarlyWaitsForTheNextWindowAtNoCost() {
    Park.Builder park =
        park(ride("a", 5, 1).open(List.of(window("09:00", "10:00"), window("11:00", "12:00"))));

    Plan plan = walk(park, arriving("10:30"), "a");

    assertThat(starts(plan)).containsExactly("11:00");
    assertThat(plan.totals().freeMinutes()).isEqualTo(30);
    assertThat(plan.fitness()).isCloseTo(0.2 + 5, within(1e-9));
  }

  @Test
  void theEndOfAWindowBelongsToItAndWhoeverHasJoinedRides() {
    Park.Builder park =
        park(ride("a", 5, 1).waitMinutes(40).open(List.of(window("09:00", "10:00"))));

    assertThat(starts(walk(park, arriving("10:00"), "a"))).containsExactly("10:40");
    assertThat(walk(park, arriving("10:00"), "a").feasible()).isTrue();
    assertThat(walk(park, arriving("10:00:01"), "a").violations())
        .containsExactly(
            "stop 1, a: its line must be joined by 10:00, and the party gets there at 10:01");
  }

  @Test
  void roundingErrorDoesNotMakeAPartyLate() {
    Park.Builder park = park(ride("a", 0.1, 1));
    Party.Builder party =
        Party.builder().leave(at("09:01")).wish("a", Wish.builder().times(10).build());

    assertThat(walk(park, party, "a,".repeat(10).split(",")).violations()).isEmpty();
  }

  @Test
  void aWishedWindowAndAHandMadeTimeNarrowTheJoining() {
    Party.Builder party =
        Party.builder().wish("a", Wish.builder().between(window("14:00", "15:00")).build());

    assertThat(starts(walk(park(ride("a", 5, 1)), party, "a"))).containsExactly("14:00");
    assertThat(starts(walk(park(ride("a", 5, 1)), party, "a@14:30"))).containsExactly("14:30");
    assertThat(walk(park(ride("a", 5, 1)), party, "a@15:30").feasible()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"09:00,09:20", "10:30,11:05", "11:00,11:50", "13:00,13:50"})
  void aCurveIsLinearBetweenItsPointsAndFlatOutside(String join, String board) {
    Park.Builder park =
        park(ride("a", 5, 1).standby(curve(point("10:00", 20), point("11:00", 50))));

    assertThat(starts(walk(park, arriving(join), "a"))).containsExactly(board);
  }

  @Test
  void nobodyWhoJoinsLaterBoardsEarlier() {
    Park.Builder park =
        park(ride("a", 5, 1).standby(curve(point("10:59", 60), point("11:00", 10))));

    assertThat(starts(walk(park, arriving("10:58"), "a"))).containsExactly("11:10");
  }

  @ParameterizedTest
  @CsvSource({"09:00,11:30", "11:15,11:30", "11:16,16:00"})
  void thePartyTakesTheFirstShowItCanMakeAndQueuesOnlyForTheLead(String arrive, String start) {
    Attraction.Builder parade =
        show("parade", 25, "11:30", "16:00")
            .waitMinutes(15)
            .open(List.of(window("09:00", "09:01")));

    Plan plan = walk(park(parade), arriving(arrive), "parade");

    assertThat(starts(plan)).containsExactly(start);
    assertThat(plan.totals().queueMinutes()).isEqualTo(15);
    assertThat(plan.feasible()).isTrue();
  }

  @Test
  void aWishedWindowHoldsAShowsStartAndNotItsQueue() {
    Party.Builder party =
        Party.builder().wish("parade", Wish.builder().between(window("16:00", "16:05")).build());
    Park.Builder park = park(show("parade", 25, "11:30", "16:00").waitMinutes(15));

    assertThat(starts(walk(park, party, "parade"))).containsExactly("16:00");
  }

  @Test
  void aRideSetsThePartyDownWhereItEnds() {
    Park.Builder park = park(ride("train", 6, 1).endsAt("far"), ride("far", 4, 1).at(600, 0));

    Plan plan = walk(park, "train", "far");

    assertThat(starts(plan)).containsExactly("09:00", "09:06");
    assertThat(plan.totals().exit()).hasToString("09:20:00");
  }

  @Test
  void closingAtOrAfterMidnightFallsOnTheNextDay() {
    Park.Builder evening = park(ride("a", 5, 1)).opens(at("18:00")).closes(at("00:00"));
    Park.Builder night = park(show("fire", 20, "00:30")).opens(at("16:00")).closes(at("01:00"));

    assertThat(walk(evening, "a@23:55").feasible()).isTrue();
    assertThat(walk(evening, "a@23:56").feasible()).isFalse();
    assertThat(starts(walk(night, "fire"))).containsExactly("24:30");
    assertThat(walk(night, "fire").feasible()).isTrue();
  }

  @Test
  void fitnessWeighsCountSatisfactionTimeAndMoney() {
    Objective objective =
        new Objective(
            new Objective.Term(0.2, 1),
            new Objective.Term(0.5, 10),
            new Objective.Term(0.3, 0.1),
            2,
            0.01);
    Park park = park(ride("a", 5, 0.8).at(600, 0).pass(new Pass(10, 20.0))).build();
    Problem problem = new Problem(park, Party.builder().size(2).passBudget(40).build(), objective);

    Plan plan = walk(problem, Parks.route("a:paid"));

    // Ten minutes in the fast lane, and twenty of walking that count double.
    assertThat(plan.fitness()).isCloseTo(0.2 + 4 - 0.03 * (10 + 2 * 20) - 0.4, within(1e-9));
    assertThat(plan.score())
        .filteredOn(part -> part.level() == ScorePart.Level.SOFT)
        .extracting(part -> part.constraint() + " " + Math.round(part.value() * 10))
        .containsExactly(
            "Attractions visited 2", "Satisfaction 40", "Time spent -15", "Money spent -4");
  }
}
