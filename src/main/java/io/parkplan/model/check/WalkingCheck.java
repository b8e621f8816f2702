package io.parkplan.model.check;

import io.parkplan.model.InputError;
import io.parkplan.model.Speed;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks a park's speeds, profiles and paths. */
final class WalkingCheck {
  private static final String WALKING = "park.walking";

  private final Walking walking;
  private final Set<String> spots;
  private final ErrorList errors;

  /** For each leg that has a path, that path's index. */
  private final Map<List<String>, Integer> timedLegs = new HashMap<>();

  WalkingCheck(Walking walking, Set<String> spots, ErrorList errors) {
    this.walking = walking;
    this.spots = spots;
    this.errors = errors;
  }

  void run() {
    speeds(WALKING + ".speeds", walking.speeds());
    errors.aboveZero(WALKING + ".detourFactor", walking.detourFactor());
    if (isWithinLimits()) {
      walking.profiles().forEach((name, speeds) -> speeds(WALKING + ".profiles." + name, speeds));
      for (int i = 0; i < walking.paths().size() && !errors.isFull(); i++) {
        path(i);
      }
    }
  }

  private boolean isWithinLimits() {
    long points = walking.profiles().values().stream().mapToLong(List::size).sum();
    for (WalkingPath path : walking.paths()) {
      points += path.minutes() instanceof Wait.Curve curve ? curve.points().size() : 0;
    }
    if (points > Limits.PATH_POINTS) {
      errors.add(
          WALKING + ".paths",
          "the paths and profiles have %d points and speeds, over the limit of %d; use fewer points, or share profiles"
              .formatted(points, Limits.PATH_POINTS));
      return false;
    }
    return errors.count(WALKING + ".profiles", walking.profiles().size(), Limits.PROFILES)
        && errors.count(WALKING + ".paths", walking.paths().size(), Limits.PATHS);
  }

  private void speeds(String place, List<Speed> speeds) {
    if (speeds.isEmpty()) {
      errors.add(
          place,
          "there is no speed; give one, as in [{\"from\": \"09:00\", \"metresPerMinute\": 70}]");
    }
    errors.count(place, speeds.size(), Limits.TIMES_OF_DAY);
    errors.inOrder(place, "from", speeds.stream().map(Speed::from).toList());
    for (int i = 0; i < speeds.size(); i++) {
      errors.aboveZero(place + "[" + i + "].metresPerMinute", speeds.get(i).metresPerMinute());
    }
  }

  private void path(int index) {
    WalkingPath path = walking.paths().get(index);
    String place = WALKING + ".paths[" + index + "]";
    errors.reference(place + ".from", path.from(), spots, ParkCheck.SPOT);
    errors.reference(place + ".to", path.to(), spots, ParkCheck.SPOT);
    Wait minutes = path.minutes();
    if (minutes == null && path.profile() == null) {
      errors.add(place, leg(path.from(), path.to()) + " has no timing; give profile or minutes");
    } else if (minutes != null && path.profile() != null) {
      errors.add(place, leg(path.from(), path.to()) + " has both profile and minutes; keep one");
    } else if (minutes != null) {
      errors.minutes(place + ".minutes", minutes);
    } else if (walking.profiles().isEmpty()) {
      errors.add(
          place + ".profile",
          InputError.quote(String.valueOf(path.profile()))
              + " is not a profile; add it to walking.profiles");
    } else {
      errors.reference(
          place + ".profile", path.profile(), walking.profiles().keySet(), "in walking.profiles");
    }
    if (path.from().equals(path.to())) {
      errors.add(
          place + ".to",
          InputError.quote(path.to()) + " is also where the path starts; give two different ends");
    } else if (claim(place, index, path.from(), path.to()) && path.bothWays()) {
      claim(place, index, path.to(), path.from());
    }
  }

  private boolean claim(String place, int index, String from, String to) {
    Integer first = timedLegs.putIfAbsent(List.of(from, to), index);
    if (first != null) {
      boolean byReturn =
          walking.paths().get(first).bothWays() || walking.paths().get(index).bothWays();
      errors.add(
          place,
          leg(from, to)
              + " already has a path, paths["
              + first
              + "]; keep one"
              + (byReturn ? ", or drop bothWays" : ""));
    }
    return first == null;
  }

  private static String leg(String from, String to) {
    return "the leg from " + InputError.quote(from) + " to " + InputError.quote(to);
  }
}
