package io.parkplan.waits;

import io.parkplan.model.Internal;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import io.parkplan.schedule.QueueSpread;
import java.util.stream.IntStream;

/** The slow day on which a plan with a margin must still hold. */
@Internal
public final class Margin {
  /** The share of days that a margin covers, unless another is asked for. */
  public static final double USUAL = 0.95;

  /** A day has about so many queues that matter, whose own errors partly cancel. */
  private static final int USUAL_QUEUES = 6;

  /** Holidays make the busiest days busier than the spread foretells, by about this much. */
  private static final double HOLIDAYS = 1.3;

  /** The share of the day that is kept free at its end, for each standard deviation. */
  private static final double RESERVE_SHARE = 0.02;

  private Margin() {}

  /** The problem with queues that are exceeded only on the rest of the party's share of days. */
  public static Problem slowDay(Problem problem) {
    QueueSpread spread = new QueueSpread(problem.park());
    double deviations = QueueSpread.deviations(problem.party().margin());
    double factor =
        1
            + HOLIDAYS
                * deviations
                * IntStream.range(0, USUAL_QUEUES)
                    .mapToDouble(queue -> spread.add(1.0 / USUAL_QUEUES))
                    .sum();
    double leave = ParkTime.minutesOf(problem.leave());
    double reserve =
        Math.floor(RESERVE_SHARE * deviations * (leave - ParkTime.minutesOf(problem.arrive())));
    return problem
        .withPark(problem.park().withEach(ride -> ride.withQueuesTimes(factor)))
        .withParty(
            problem.party().toBuilder().leave(new ParkTime(leave - reserve).toLocalTime()).build());
  }
}
