package io.parkplan.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import io.parkplan.testing.Parks;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdviceTest {
  private static final Planner PLANNER = Planner.create();
  private static final PlanOptions OPTIONS = PlanOptions.defaults().withBudget(Budget.effort(400));

  /** Two hours hold the star alone, or the three small rides. */
  private static final Problem DAY =
      Problem.of(
          Parks.park(
                  Parks.ride("star", 5, 1).waitMinutes(110).pass(new Pass(5, 10.0)),
                  Parks.ride("a", 5, 0.5).waitMinutes(25).pass(new Pass(25, 10.0)),
                  Parks.ride("b", 5, 0.4).waitMinutes(25),
                  Parks.ride("c", 5, 0.3).waitMinutes(25))
              .build(),
          Party.builder().size(3).arrive(Parks.at("10:00")).leave(Parks.at("12:00")).build());

  @Test
  void eachAnswerIsTheDifferenceOfTwoDays() {
    List<Answer> answers = new Advice(PLANNER, DAY, null, OPTIONS).answers();
    // The small rides earn 6.6 less 2.25. The star earns 5.2 less 3.3 in its line, or less 0.15
    // with a pass.
    assertThat(answers.get(0).text())
        .isEqualTo("2 fewer attractions, 35 min more queueing, fitness -2.45. Gives up a; b; c.");
    assertThat(answers.get(1).text())
        .isEqualTo("For 30: 1 more attraction, 5 min more queueing, fitness +5.05.");
    assertThat(answers.get(2).text()).startsWith("Not worth buying");
    assertThat(answers.get(3).subject()).isEqualTo("Arriving 30 min earlier");
  }

  @Test
  void theNextStopComesWithItsReasonAndTwoOthers() {
    Problem rising =
        DAY.withPark(
            DAY.park()
                .withEach(
                    ride ->
                        ride.id().equals("b")
                            ? ride.toBuilder()
                                .standby(
                                    new Wait.Curve(
                                        List.of(
                                            new Wait.Point(Parks.at("10:00"), 5),
                                            new Wait.Point(Parks.at("10:30"), 35))))
                                .build()
                            : ride));
    NextStop next = NextStop.of(PLANNER, rising, OPTIONS);
    assertThat(next.plan().route().get(0).id()).isEqualTo("b");
    assertThat(next.reason())
        .isEqualTo("Its queue is about 5 min now, and is expected to average 35 later.");
    assertThat(next.others())
        .extracting(other -> other.stop().id())
        .containsExactlyInAnyOrder("a", "c");
    assertThat(next.others())
        .allSatisfy(other -> assertThat(other.loss()).isCloseTo(0.9, within(1e-6)));
  }
}
