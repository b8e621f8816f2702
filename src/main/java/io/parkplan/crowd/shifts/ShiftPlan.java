package io.parkplan.crowd.shifts;

import io.parkplan.crowd.AttractionLoad;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The shifts of one day.
 *
 * @param loads what they were cut for
 * @param shifts by attraction, in the order of the loads, and then by time
 * @param cover each quarter-hour in which somebody is needed or on a shift
 * @param leastPaidHours a proven bound: no shifts under the same rules cover the need in fewer
 */
public record ShiftPlan(
    List<AttractionLoad> loads, List<Shift> shifts, List<Cover> cover, double leastPaidHours) {
  /** Copies the lists. */
  public ShiftPlan {
    loads = List.copyOf(loads);
    shifts = List.copyOf(shifts);
    cover = List.copyOf(cover);
  }

  /** The hours of work that are needed. */
  public double staffHours() {
    return cover.stream().mapToDouble(Cover::need).sum() / 4;
  }

  public double paidHours() {
    return shifts.stream().mapToDouble(shift -> shift.staff() * shift.paidHoursEach()).sum();
  }

  /** Whether the paid hours are proven to be the fewest. Without meals they always are. */
  public boolean provenOptimal() {
    return paidHours() <= leastPaidHours;
  }

  /** How many people the day takes, at one shift each. */
  public long people() {
    return shifts.stream().mapToLong(Shift::staff).sum();
  }

  /** The most people on a shift at once, those at a meal included. */
  public long peakHeadCount() {
    return cover.stream()
        .collect(
            Collectors.groupingBy(
                Cover::from, Collectors.summingLong(each -> (long) each.working() + each.atMeal())))
        .values()
        .stream()
        .max(Long::compare)
        .orElse(0L);
  }
}
