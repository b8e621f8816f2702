package io.parkplan.crowd;

import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One forecast day: the base case or the what-if.
 *
 * @param title what sets it apart, in words
 * @param guests how many people come
 * @param park the park with the forecast queues as its waits, ready to plan another party in
 * @param loads a load for each attraction in the park's order, all over the same quarter-hours
 * @param cohorts the plan of each cohort
 * @param settled the mean guest's day once everyone has re-planned
 * @param firstPlan the mean guest's day if everyone follows the plan made on the park's given waits
 * @param convergence how far from settled the queues are
 */
public record Scenario(
    String title,
    long guests,
    Park park,
    List<AttractionLoad> loads,
    List<CohortPlan> cohorts,
    GuestDay settled,
    GuestDay firstPlan,
    Convergence convergence) {
  /** Copies the lists. */
  public Scenario {
    loads = List.copyOf(loads);
    cohorts = List.copyOf(cohorts);
  }

  /** The load on the attraction with that id. */
  public Optional<AttractionLoad> load(String id) {
    return loads.stream().filter(load -> load.id().equals(id)).findFirst();
  }

  /** The staff-hours of all attractions together. */
  public double staffHours() {
    return loads.stream().mapToDouble(AttractionLoad::staffHours).sum();
  }

  /** The most staff at work in any one quarter-hour. */
  public long peakStaff() {
    Map<ParkTime, Long> atWork =
        loads.stream()
            .flatMap(load -> load.quarters().stream())
            .collect(
                Collectors.groupingBy(
                    AttractionLoad.Quarter::from,
                    Collectors.summingLong(AttractionLoad.Quarter::staff)));
    return atWork.values().stream().max(Long::compare).orElse(0L);
  }
}
