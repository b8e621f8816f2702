package io.parkplan.model.check;

import io.parkplan.model.Attraction;
import io.parkplan.model.Distances;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import io.parkplan.model.SingleRider;
import io.parkplan.model.Wait;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What is allowed in a problem but is probably not what its author meant. */
public final class ProblemWarnings {
  private static final int MOST_NAMED = 5;
  private static final double LEAST_LIKELY_HEIGHT_CM = 40;

  private final Problem problem;
  private final List<String> warnings = new ArrayList<>();

  private ProblemWarnings(Problem problem) {
    this.problem = problem;
  }

  public static List<String> about(Problem problem) {
    ProblemWarnings doubts = new ProblemWarnings(problem);
    doubts.attractions(
        doubts::hasLatePoints,
        "the wait curve has points after the last joining time, which can shorten the queue before"
            + " it; remove them");
    doubts.attractions(
        each -> each.isShow() && !each.open().isEmpty(),
        "\"open\" does not apply to a show; remove it");
    doubts.attractions(
        each -> each.isShow() && each.pass() != null,
        "\"pass\" does not apply to a show; remove it");
    doubts.attractions(
        doubts::hasLatePass,
        "pass.from is after the last joining time, so the pass cannot be used; check it");
    doubts.attractions(
        each -> each.isShow() && (each.singleRider() != null || each.noStandby()),
        "\"singleRider\" and \"standby\" do not apply to a show; remove them");
    doubts.spareDistances();
    Double shortest = problem.party().shortestCm();
    if (shortest != null && shortest < LEAST_LIKELY_HEIGHT_CM) {
      doubts.warnings.add(
          "the party's shortestCm is "
              + ErrorList.show(shortest)
              + "; check that it is in centimetres");
    }
    return List.copyOf(doubts.warnings);
  }

  private double lastJoin(Attraction attraction) {
    return attraction.open().stream()
        .mapToDouble(window -> ParkTime.minutesOf(window.to()))
        .max()
        .orElse(ParkTime.minutesOf(problem.park().closes()));
  }

  private boolean hasLatePass(Attraction attraction) {
    LocalTime from = attraction.pass() == null ? null : attraction.pass().from();
    return from != null && !attraction.isShow() && ParkTime.minutesOf(from) > lastJoin(attraction);
  }

  private boolean hasLatePoints(Attraction attraction) {
    double lastJoin = lastJoin(attraction);
    return !attraction.closed()
        && Stream.concat(
                Stream.of(attraction.standby()),
                Stream.ofNullable(attraction.singleRider()).map(SingleRider::queue))
            .anyMatch(
                wait ->
                    wait instanceof Wait.Curve curve
                        && curve.points().stream()
                            .anyMatch(point -> ParkTime.minutesOf(point.at()) > lastJoin));
  }

  private void spareDistances() {
    Distances distances = problem.park().walking().distances();
    if (distances != null) {
      Set<String> spare = new LinkedHashSet<>(distances.ids());
      Spot.allOf(problem.park()).forEach(spot -> spare.remove(spot.id()));
      add(List.copyOf(spare), "in walking.distances, but not in the park; check the spelling");
    }
  }

  private void attractions(Predicate<Attraction> doubtful, String message) {
    add(
        problem.park().attractions().stream().filter(doubtful).map(Attraction::id).toList(),
        message);
  }

  private void add(List<String> ids, String message) {
    if (!ids.isEmpty()) {
      String more = ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "";
      warnings.add(
          String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)))
              + more
              + ": "
              + message);
    }
  }
}
