package io.parkplan.testing;

import io.parkplan.model.Attraction;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import io.parkplan.model.Pass;
import io.parkplan.model.Place;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Wait;
import io.parkplan.model.WalkingPath;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays seeded paths and passes' first times over another problem. */
public final class PathProblems {
  private final Random random;

  private PathProblems(long seed) {
    random = new Random(new SplittableRandom(~seed).nextLong());
  }

  /** {@link MixedProblems}, with paths. */
  public static Problem of(long seed, int attractions) {
    return over(MixedProblems.of(seed, attractions), seed);
  }

  /** Some or all legs get a path. They leap, plunge and break the triangle inequality. */
  public static Problem over(Problem problem, long seed) {
    return problem.withPark(new PathProblems(seed).park(problem.park()));
  }

  private Park park(Park park) {
    List<String> ids =
        Stream.concat(
                park.places().stream().map(Place::id),
                park.attractions().stream().map(Attraction::id))
            .toList();
    double share = pick(0.2, 0.5, 1);
    // A park with one kind of path only is where a shortcut for that kind would apply.
    int onlyKind = random.nextInt(6);
    List<WalkingPath> paths = new ArrayList<>();
    for (int from = 0; from < ids.size(); from++) {
      for (int to = 0; to < from; to++) {
        if (random.nextDouble() < share) {
          WalkingPath there = path(ids.get(from), ids.get(to), onlyKind);
          boolean bothWays = random.nextInt(3) == 0;
          paths.add(bothWays ? there.inBothDirections() : there);
          if (!bothWays && random.nextBoolean()) {
            paths.add(path(ids.get(to), ids.get(from), onlyKind));
          }
        }
      }
    }
    Map<String, List<Speed>> profiles = new LinkedHashMap<>();
    if (onlyKind == 0 || onlyKind > 2) {
      profiles.put("p0", speeds());
      profiles.put("p1", speeds());
    }
    return park.toBuilder()
        .walking(park.walking().withPaths(profiles, paths))
        .attractions(park.attractions().stream().map(this::withLatePass).toList())
        .build();
  }

  private WalkingPath path(String from, String to, int onlyKind) {
    return switch (onlyKind < 3 ? onlyKind : random.nextInt(3)) {
      case 0 -> WalkingPath.withProfile(from, to, "p" + random.nextInt(2));
      case 1 -> WalkingPath.withMinutes(from, to, new Wait.Fixed(pick(0, 0.5, 4, 25)));
      default ->
          WalkingPath.withMinutes(
              from,
              to,
              new Wait.Curve(
                  times().map(at -> new Wait.Point(at, pick(0, 2, 9.5, 30, 60))).toList()));
    };
  }

  private List<Speed> speeds() {
    return times().map(at -> new Speed(at, pick(10, 30, 80, 400))).toList();
  }

  private Stream<LocalTime> times() {
    int first = random.nextInt(60);
    long gap = (long) pick(3, 20, 45);
    return IntStream.range(0, 1 + random.nextInt(5))
        .mapToObj(i -> LocalTime.of(9, first).plusMinutes(gap * i));
  }

  private Attraction withLatePass(Attraction attraction) {
    Pass pass = attraction.pass();
    if (pass == null || random.nextInt(3) == 0) {
      return attraction;
    }
    LocalTime from = LocalTime.of(9, 0).plusMinutes(random.nextInt(150));
    return attraction.toBuilder()
        .pass(new Pass(pass.waitMinutes(), pass.price(), from, Extensions.NONE))
        .build();
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
