package io.parkplan.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.Planner;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.testing.Parks;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class OutingTest {
  /** The ride is a minute from the gate and takes 4; the park shuts at 18:00. */
  private static final Problem PROBLEM =
      Problem.of(Parks.park(Parks.ride("drop", 4, 1).at(60, 0)).build());

  /** Waits for each half hour from 09:00; the last is repeated to the end of the day. */
  private static RealDay signs(double... waits) {
    RealDay day = new RealDay(LocalDate.of(2027, 5, 1));
    for (int i = 0; i < 18; i++) {
      day.post("drop", 540 + 30 * i, waits[Math.min(i, waits.length - 1)]);
    }
    return day;
  }

  private static Outcome follow(Problem problem, RealDay signs) {
    Plan plan = Planner.create().evaluate(problem, Parks.route("drop"));
    return new Outing(Day.of(problem), signs).walk(Strategy.HOURLY, Strategies.following(plan));
  }

  private static Outcome greedy(Problem problem, RealDay signs) {
    return new Outing(Day.of(problem), signs)
        .walk(Strategy.GREEDY, Strategies.greedy(problem.park()));
  }

  @Test
  void aDayThatGoesAsForecastScoresWhatThePlannerSays() {
    Problem forecast =
        Problem.of(Parks.park(Parks.ride("drop", 4, 1).at(60, 0).waitMinutes(20)).build());
    Outcome outcome = follow(forecast, signs(20));
    assertThat(outcome.fitness())
        .isCloseTo(
            Planner.create().evaluate(forecast, Parks.route("drop")).fitness(), within(1e-9));
    assertThat(outcome.isLate()).isFalse();
  }

  @Test
  void aFollowerIsLateWhereAWatcherStaysAway() {
    Problem brief = PROBLEM.withParty(Party.builder().leave(Parks.at("10:00")).build());
    // Two minutes of walking, 60 of queueing and 4 of riding, in an hour.
    assertThat(follow(brief, signs(60)).lateMinutes()).isCloseTo(6, within(1e-9));
    assertThat(greedy(brief, signs(60)).route()).isEmpty();
    assertThat(greedy(brief, signs(60)).isLate()).isFalse();
  }

  @Test
  void aShutLineCostsTheWalkAndEarnsNothing() {
    Outcome outcome = follow(PROBLEM, signs(Double.NaN, 5));
    assertThat(outcome.route()).isEmpty();
    assertThat(outcome.turnedAway()).isEqualTo(1);
    assertThat(outcome.walkMinutes()).isCloseTo(2, within(1e-9));
  }

  @Test
  void aWatcherWaitsForAQueueThatIsWorthJoining() {
    // At 0.03 a minute, 200 minutes cost more than the ride's 5.2.
    assertThat(greedy(PROBLEM, signs(Double.NaN, 200, 10)).queueMinutes()).isEqualTo(10);
  }
}
