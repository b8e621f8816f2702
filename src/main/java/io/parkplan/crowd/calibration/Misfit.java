package io.parkplan.crowd.calibration;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.Scenario;
import java.util.Arrays;
import java.util.List;

/**
 * One ride on the forecast day of a guess, beside its given queue. The arrays go by the queue's
 * quarters.
 */
final class Misfit {
  /** Between these shares of the visits that guests may make, a ride runs out of new riders. */
  private static final double AMPLE = 0.75;

  private static final double SPENT = 0.95;

  /**
   * Where everyone rides, more guests leave a backlog: this share of the time so far, up to a
   * limit.
   */
  private static final double BACKLOG = 0.3;

  private static final double BACKLOG_MINUTES = 240;

  final GivenQueue queue;

  /** By how much the forecast queue is too short. */
  final double[] shortfall;

  /** Its riders, as a share of the visits that the guests may make to it. */
  final double uptake;

  /**
   * The guests whom it must board to have its given queue, beyond those that it did, as a share of
   * all.
   */
  final double emptySeats;

  Misfit(GivenQueue queue, Guests guests, Scenario day) {
    this.queue = queue;
    shortfall = queue.shortfall(day);
    double allowed =
        guests.groups().stream()
            .mapToDouble(group -> group.guests() * (double) queue.visitsAllowed(group))
            .sum();
    uptake = allowed == 0 ? 1 : day.loads().get(queue.index()).guests() / allowed;
    double[] boarding = queue.in(day, AttractionLoad.Quarter::boarding);
    double seats = Capacities.of(day.park().attractions().get(queue.index())) / 4;
    double empty = 0;
    for (int i = 0; i < shortfall.length; i++) {
      double queueing = queue.minutes()[i] - queue.walkOn();
      // A mean wait of a minute or two needs a queue for only a part of the quarter.
      empty += Math.max(0, seats - boarding[i]) * Math.min(1, Math.max(0, queueing - 1) / 5);
      if (queueing <= 0) {
        shortfall[i] = Math.min(0, shortfall[i]);
      }
    }
    emptySeats = empty / day.guests();
  }

  double meanShortfall() {
    return Arrays.stream(shortfall).average().orElseThrow();
  }

  /**
   * From 0 to 1: how far nearly everyone rides already, so that only more guests can lengthen its
   * queue.
   */
  double exhaustion() {
    return Math.max(0, Math.min(1, (uptake - AMPLE) / (SPENT - AMPLE)));
  }

  /** From 1 down to 0.1, as the last guests who may ride do so. */
  double roomToGrow() {
    return Math.max(0.1, Math.min(1, 1 - 0.9 * (uptake - 0.9) / 0.08));
  }

  /** The mean {@link #exhaustion}. Where it is high, guests have time to spare. */
  static double meanExhaustion(List<Misfit> all) {
    return all.stream().mapToDouble(Misfit::exhaustion).average().orElseThrow();
  }

  /**
   * About how many minutes the queue in a quarter grows for each unit by which the log of the crowd
   * does.
   */
  double response(int i) {
    double wait = queue.minutes()[i] - shortfall[i] / 2;
    double elapsed =
        GivenQueue.middle(queue.quarters()[i]) - GivenQueue.middle(queue.quarters()[0]);
    return Math.min(1, Math.max(0, wait - queue.walkOn()) / 3)
        * (wait
            + queue.minutesBesides()
            + exhaustion() * BACKLOG * Math.min(BACKLOG_MINUTES, elapsed));
  }
}
