package io.parkplan.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.RandomParks;
import io.parkplan.io.importer.WaitHistory;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.model.Attraction;
import io.parkplan.model.Problem;
import io.parkplan.testing.Logs;
import io.parkplan.waits.Posting;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BacktestTest {
  private static final Problem PARK = RandomParks.generate(12, 3);
  private static final LocalDate DAY = Logs.TODAY.minusDays(3);
  private static final double NOON = 12 * 60;

  /** Two histories that agree up to noon on the day. */
  private static List<Outcome> walk(long later) {
    Map<String, List<Posting>> postings = new LinkedHashMap<>();
    Random shared = new Random(1);
    Random own = new Random(later);
    for (Attraction ride : PARK.park().attractions()) {
      postings.put(
          ride.id(),
          Logs.of(
              12,
              (ago, minute) -> {
                Random random = ago > 3 || (ago == 3 && minute < NOON) ? shared : own;
                return random.nextInt(12) == 0 ? Double.NaN : 5 * random.nextInt(9);
              }));
    }
    Planner planner = Planner.create();
    return new Backtest(PARK, new WaitHistory(postings, List.of()), DAY, ImportOptions.NONE)
        .run(
            List.of(DAY),
            problem -> planner.plan(problem, PlanOptions.defaults().withBudget(Budget.effort(50))),
            day -> {})
        .outcomes();
  }

  private static List<Outcome.Boarding> morning(Outcome outcome) {
    return outcome.boardings().stream().filter(each -> each.minute() < NOON).toList();
  }

  @Test
  void noLaterPostingChangesAnEarlierChoice() {
    List<Outcome> one = walk(1);
    List<Outcome> other = walk(2);
    for (Strategy strategy : Strategy.values()) {
      Outcome first = one.get(strategy.ordinal());
      Outcome second = other.get(strategy.ordinal());
      assertThat(morning(first)).isNotEmpty();
      assertThat(first.boardings()).isNotEqualTo(second.boardings());
      // Hindsight does look ahead, which shows that this test can tell.
      assertThat(morning(first).equals(morning(second)))
          .as(strategy.label())
          .isEqualTo(strategy != Strategy.HINDSIGHT);
    }
  }
}
