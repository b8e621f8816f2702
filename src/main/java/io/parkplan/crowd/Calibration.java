package io.parkplan.crowd;

import io.parkplan.model.Problem;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A park and its guests, fitted so that their forecast has the park's given queues.
 *
 * @param problem with the fitted satisfactions, and an estimate for each missing capacity
 * @param guests with the fitted attendance, repeats and time away
 * @param forecast of those two, with a seed that the fit did not use
 * @param rides that forecast's queues beside the given ones
 * @param doubts what the queues cannot tell apart, and where the fit is poor
 */
public record Calibration(
    Problem problem, Guests guests, Forecast forecast, List<RideFit> rides, List<String> doubts) {
  /** Copies the lists. */
  public Calibration {
    rides = List.copyOf(rides);
    doubts = List.copyOf(doubts);
  }

  /** The mean minutes between fitted and given queues, over the quarters that were fitted to. */
  public double errorMinutes() {
    return error(false).orElse(0);
  }

  /** The same after {@link CalibrationOptions#withUntil}; empty if no wait was held out. */
  public OptionalDouble heldOutErrorMinutes() {
    return error(true);
  }

  private OptionalDouble error(boolean heldOut) {
    return rides.stream()
        .flatMap(ride -> ride.quarters().stream())
        .filter(each -> each.heldOut() == heldOut)
        .mapToDouble(RideFit.Pair::error)
        .average();
  }
}
