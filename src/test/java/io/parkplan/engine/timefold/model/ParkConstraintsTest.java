package io.parkplan.engine.timefold.model;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import ai.timefold.solver.test.api.score.stream.SingleConstraintAssertion;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import io.parkplan.schedule.Day;
import io.parkplan.testing.Parks;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** The default objective gives 0.2 an attraction, 5 a unit of satisfaction and -0.03 a minute. */
class ParkConstraintsTest {
  private static final ConstraintVerifier<ParkConstraints, DayPlan> VERIFIER =
      ConstraintVerifier.build(new ParkConstraints(), DayPlan.class, Itinerary.class, Visit.class);

  private static final Park PARK =
      park(
              ride("near", 30, 0.8).waitMinutes(20).pass(new Pass(5, 100.0)),
              ride("far", 10, 0.4).at(600, 0).open(List.of(new Window(at("09:00"), at("09:10")))))
          .build();

  private static SingleConstraintAssertion verify(
      BiFunction<ParkConstraints, ConstraintFactory, Constraint> constraint,
      Problem problem,
      String... route) {
    Day day = Day.of(problem);
    DayPlan plan = DayPlan.of(day, Parks.route(route).stream().mapToInt(day::indexOf).toArray());
    return VERIFIER.verifyThat(constraint).givenSolution(plan).settingAllShadowVariables();
  }

  private static Problem with(Party.Builder party) {
    return Problem.of(PARK, party.build());
  }

  @Test
  void aLineThatHasShutIsTooLate() {
    // The walk takes ten minutes, so only a party that goes straight there is on time.
    verify(ParkConstraints::stopTooLate, Problem.of(PARK), "far", "near").penalizesBy(0);
    verify(ParkConstraints::stopTooLate, Problem.of(PARK), "near", "far").penalizesBy(1);
  }

  @Test
  void allLinesOfARideCountTowardsItsVisits() {
    Party.Builder party = Party.builder().passBudget(100);
    verify(ParkConstraints::tooManyVisits, with(party), "near", "near:paid").penalizesBy(1);
    party.wish("near", Wish.builder().times(2).build());
    verify(ParkConstraints::tooManyVisits, with(party), "near", "near:paid").penalizesBy(0);
  }

  @Test
  void passesArePaidForTheWholeParty() {
    verify(ParkConstraints::passBudget, with(Party.builder().size(2).passBudget(200)), "near:paid")
        .penalizesBy(0);
    verify(ParkConstraints::passBudget, with(Party.builder().size(2).passBudget(199)), "near:paid")
        .penalizesBy(1);
  }

  @Test
  void aLateExitCostsItsSeconds() {
    // Ten minutes there, ten on the ride and ten back.
    verify(ParkConstraints::exitTooLate, with(Party.builder().leave(at("09:30"))), "far")
        .penalizesBy(0);
    verify(ParkConstraints::exitTooLate, with(Party.builder().leave(at("09:28"))), "far")
        .penalizesBy(120);
  }

  @Test
  void evenAnEmptyDayCanEndTooLate() {
    verify(ParkConstraints::exitTooLate, with(Party.builder().startAt("far").leave(at("09:09"))))
        .penalizesBy(60);
  }

  @Test
  void mustDosAndBreaksAreRequired() {
    Problem problem =
        with(
            Party.builder()
                .wish("far", Wish.builder().mustDo(true).build())
                .addBreak(new Break("lunch", "Lunch", at("12:00"), at("13:00"), 30, null)));
    verify(ParkConstraints::requiredItem, problem, "near").penalizesBy(2);
    verify(ParkConstraints::requiredItem, problem, "far", "lunch").penalizesBy(0);
  }

  @Test
  void theStandbyLineDoesNotUseARequiredBooking() {
    Problem problem =
        with(Party.builder().addBooking(new Booking("near", at("10:00"), at("11:00"), true)));
    verify(ParkConstraints::requiredBooking, problem, "near").penalizesBy(1);
    verify(ParkConstraints::requiredBooking, problem, "near:booked").penalizesBy(0);
  }

  @Test
  void anAttractionCountsOnceADay() {
    Party.Builder party = Party.builder().wish("near", Wish.builder().times(3).build());
    verify(ParkConstraints::attractionsVisited, with(party), "far", "near", "near")
        .rewardsWith(400_000);
    verify(ParkConstraints::attractionsVisited, with(party.done(Parks.route("near"))), "near")
        .rewardsWith(0);
  }

  @Test
  void aRepeatIsWorthHalf() {
    Problem problem = with(Party.builder().wish("near", Wish.builder().times(2).build()));
    verify(ParkConstraints::satisfaction, problem, "near").rewardsWith(4_000_000);
    verify(ParkConstraints::satisfaction, problem, "near", "near").rewardsWith(6_000_000);
  }

  @Test
  void timeIsWalkingAndQueueingWithTheWayOut() {
    verify(ParkConstraints::timeSpent, Problem.of(PARK), "far", "near").penalizesBy(40 * 30_000);
    verify(ParkConstraints::timeSpent, Problem.of(PARK), "far").penalizesBy(20 * 30_000);
    verify(ParkConstraints::timeSpent, with(Party.builder().startAt("far")))
        .penalizesBy(10 * 30_000);
  }

  @Test
  void moneyCostsWhatTheObjectiveSays() {
    Objective usual = Objective.DEFAULT;
    Problem problem =
        with(Party.builder().size(2).passBudget(200))
            .withObjective(
                new Objective(usual.count(), usual.satisfaction(), usual.time(), 1, 0.01));
    verify(ParkConstraints::moneySpent, problem, "near:paid").penalizesBy(2_000_000);
    verify(ParkConstraints::moneySpent, problem, "near").penalizesBy(0);
  }
}
