package io.parkplan.backtest;

import io.parkplan.model.PlannedStop;
import java.util.Optional;

/** Decides where to go next, from what can be known at that moment. */
interface Guest {
  /**
   * A ride to go to.
   *
   * @param notBefore when its line is expected to open, if the party means to wait for that
   */
  record NextRide(String ride, double notBefore) {
    static NextRide to(PlannedStop stop) {
      return new NextRide(
          stop.id(), stop.freeMinutes() > 0 ? stop.arrive().minutes() + stop.freeMinutes() : 0);
    }
  }

  /** Empty if nothing is worth doing now. */
  Optional<NextRide> next(Outing outing);

  /** Whether the guest thinks again when a sign has changed, and waits for queues to fall. */
  boolean watchesSigns();
}
