package io.parkplan.schedule.explain;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.explain.Obstacles.Obstacle;
import io.parkplan.schedule.explain.RequirementSearch.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names each requirement that a route leaves out, and the fewest others that stand in its way. */
final class Clashes {
  private final Day day;
  private final Obstacles obstacles;
  private final RequirementSearch search;
  private final List<Requirement> kept = new ArrayList<>();
  private final List<Requirement> missing = new ArrayList<>();

  Clashes(Day day, TimedRoute route) {
    this.day = day;
    obstacles = new Obstacles(day);
    search = new RequirementSearch(day);
    for (Requirement requirement : Requirement.of(day)) {
      if (!requirement.isMetBy(day, route)) {
        missing.add(requirement);
      } else if (obstacle(requirement).isEmpty()) {
        kept.add(requirement);
      }
    }
  }

  List<String> all() {
    return missing.stream().map(each -> each.label() + explain(each)).toList();
  }

  private String explain(Requirement requirement) {
    Optional<String> obstacle = obstacle(requirement);
    if (obstacle.isPresent()) {
      return " cannot be had: " + obstacle.get();
    }
    List<Requirement> rivals = rivals(requirement);
    if (!rivals.isEmpty()) {
      return " clashes with "
          + labels(rivals)
          + ": no order of them fits the party's hours and their windows";
    }
    return " is not in the route" + (kept.isEmpty() ? "" : ", which keeps " + labels(kept));
  }

  private Optional<String> obstacle(Requirement requirement) {
    List<Obstacle> bars = obstacles.bars(requirement.item());
    if (!bars.isEmpty()) {
      return Optional.of(bars.get(0).reason());
    }
    if (day.visitsAllowed(requirement.item()) == 0) {
      return Optional.of("the party has already been as often as it wishes");
    }
    return obstacles.outOfHours(requirement.lines().stream().mapToInt(stop -> stop).toArray());
  }

  /** Kept requirements that provably rule this one out; empty if there are none to be found. */
  private List<Requirement> rivals(Requirement requirement) {
    for (Requirement other : kept) {
      if (clash(requirement, List.of(other))) {
        return List.of(other);
      }
    }
    if (!clash(requirement, kept)) {
      return List.of();
    }
    List<Requirement> rivals = kept;
    for (Requirement other : kept) {
      List<Requirement> fewer = rivals.stream().filter(each -> !each.equals(other)).toList();
      rivals = clash(requirement, fewer) ? fewer : rivals;
    }
    return rivals;
  }

  private boolean clash(Requirement requirement, List<Requirement> others) {
    return search.together(Stream.concat(Stream.of(requirement), others.stream()).toList())
        == Verdict.IMPOSSIBLE;
  }

  private static String labels(List<Requirement> requirements) {
    return Words.list(requirements.stream().map(Requirement::label).toList());
  }
}
