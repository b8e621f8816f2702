package io.parkplan.crowd.calibration;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import java.util.Objects;
import java.util.stream.Stream;

/** Gives rides with no capacity an estimate, and marks them with a tag. */
final class Capacities {
  static final String TAG = "estimated-capacity";

  /**
   * The median standby capacity of 73 Walt Disney World attractions, from TouringPlans.com's data.
   */
  static final double USUAL_PER_HOUR = 1500;

  private Capacities() {}

  static boolean isEstimated(Attraction ride) {
    return ride.guestsPerHour() == null || ride.tags().contains(TAG);
  }

  static double of(Attraction ride) {
    return Objects.requireNonNull(ride.guestsPerHour());
  }

  /** The estimate is the median of the park's stated capacities, if it has any. */
  static Park estimated(Park park) {
    double[] stated =
        park.attractions().stream()
            .filter(each -> !each.isShow() && !isEstimated(each))
            .mapToDouble(Capacities::of)
            .sorted()
            .toArray();
    double estimate = stated.length == 0 ? USUAL_PER_HOUR : stated[stated.length / 2];
    return park.withEach(
        ride ->
            ride.guestsPerHour() != null || !GivenQueue.isFitted(ride)
                ? ride
                : ride.toBuilder()
                    .guestsPerHour(estimate)
                    .tags(Stream.concat(ride.tags().stream(), Stream.of(TAG)).distinct().toList())
                    .build());
  }

  /** The park with its estimates, and no other capacity, multiplied. */
  static Park scaled(Park park, double factor) {
    return park.withEach(
        ride ->
            ride.guestsPerHour() != null && isEstimated(ride)
                ? ride.toBuilder().guestsPerHour(Math.max(1, Math.rint(factor * of(ride)))).build()
                : ride);
  }
}
