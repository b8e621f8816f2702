package io.parkplan.crowd.shifts;

import io.parkplan.model.ParkTime;
import org.jspecify.annotations.Nullable;

/**
 * So many people who work the same hours at one attraction.
 *
 * @param attraction its id
 * @param mealFrom when their meal starts; null if they have none
 * @param mealTo when it ends
 */
public record Shift(
    String attraction,
    ParkTime from,
    ParkTime to,
    int staff,
    @Nullable ParkTime mealFrom,
    @Nullable ParkTime mealTo) {
  /** What each of them is paid for, which a meal is not. */
  public double paidHoursEach() {
    double meal = mealFrom == null || mealTo == null ? 0 : mealTo.minutes() - mealFrom.minutes();
    return (to.minutes() - from.minutes() - meal) / 60;
  }
}
