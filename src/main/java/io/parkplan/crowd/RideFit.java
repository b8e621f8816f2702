package io.parkplan.crowd;

import io.parkplan.model.ParkTime;
import java.util.List;

/**
 * One ride's fitted queue beside the given one.
 *
 * @param id the ride
 * @param estimatedCapacity whether its {@code guestsPerHour} is an estimate
 * @param quarters those for which the park gives a wait
 */
public record RideFit(String id, boolean estimatedCapacity, List<Pair> quarters) {
  /** Copies the list. */
  public RideFit {
    quarters = List.copyOf(quarters);
  }

  /**
   * The standby wait in one quarter of an hour, in minutes.
   *
   * @param heldOut whether the fit was kept from seeing it
   */
  public record Pair(ParkTime from, double given, double fitted, boolean heldOut) {
    double error() {
      return Math.abs(fitted - given);
    }
  }

  /** The mean minutes between the two, over the quarters that were fitted to. */
  public double errorMinutes() {
    return quarters.stream()
        .filter(each -> !each.heldOut())
        .mapToDouble(Pair::error)
        .average()
        .orElse(0);
  }
}
