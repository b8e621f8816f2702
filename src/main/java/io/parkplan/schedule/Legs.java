package io.parkplan.schedule;

import io.parkplan.model.Attraction;
import io.parkplan.model.Distances;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import io.parkplan.model.WalkingPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Numbers a park's spots, attractions first and then places, and times the legs between them. */
final class Legs {
  private final Map<String, Integer> spots = new HashMap<>();
  private final double[][] metres;
  private final WalkingClock clock;
  private final Park park;
  private final double pace;
  private final double leastMinutesPerMetre;

  /** By the leg's ends, the clock of its path if it has one. Null in a park without paths. */
  private final @Nullable LegClock @Nullable [][] paths;

  Legs(Park park, double pace) {
    this.park = park;
    this.pace = pace;
    clock = new WalkingClock(park.walking().speeds(), pace);
    List<@Nullable Position> positions = new ArrayList<>();
    for (Attraction attraction : park.attractions()) {
      spots.put(attraction.id(), positions.size());
      positions.add(attraction.position());
    }
    for (Place place : park.places()) {
      spots.put(place.id(), positions.size());
      positions.add(place.position());
    }
    metres = new double[positions.size()][positions.size()];
    Distances measured = park.walking().distances();
    if (measured == null) {
      fillFromPositions(positions, park.walking().detourFactor());
    } else {
      fillFromMatrix(measured);
    }
    paths = park.walking().paths().isEmpty() ? null : clocksOfPaths();
    leastMinutesPerMetre = Math.min(clock.leastMinutes(1), leastMinutesPerMetreOnPaths());
  }

  private @Nullable LegClock[][] clocksOfPaths() {
    Map<String, LegClock> profiles = new HashMap<>();
    park.walking()
        .profiles()
        .forEach((name, speeds) -> profiles.put(name, new WalkingClock(speeds, pace)));
    @Nullable LegClock[][] clocks = new LegClock[metres.length][metres.length];
    for (WalkingPath path : park.walking().paths()) {
      LegClock own;
      if (path.minutes() instanceof Wait.Curve curve) {
        own = new LegClock.Curved(new FifoCurve(curve, pace));
      } else if (path.minutes() instanceof Wait.Fixed fixed) {
        own = new LegClock.Constant(fixed.minutes() / pace);
      } else {
        own = profiles.get(path.profile());
      }
      clocks[spot(path.from())][spot(path.to())] = own;
      if (path.bothWays()) {
        clocks[spot(path.to())][spot(path.from())] = own;
      }
    }
    return clocks;
  }

  /** Whether that problem has the same spots, and walks between them in the same times. */
  boolean alsoServe(Problem problem) {
    Park other = problem.park();
    List<Attraction> own = park.attractions();
    return pace == problem.party().pace()
        && park.walking().equals(other.walking())
        && park.places().equals(other.places())
        && own.size() == other.attractions().size()
        && IntStream.range(0, own.size())
            .allMatch(i -> isSameSpot(own.get(i), other.attractions().get(i)));
  }

  private static boolean isSameSpot(Attraction one, Attraction other) {
    return one.id().equals(other.id()) && Objects.equals(one.position(), other.position());
  }

  private void fillFromPositions(List<@Nullable Position> positions, double detourFactor) {
    for (int from = 0; from < metres.length; from++) {
      Position position = Objects.requireNonNull(positions.get(from));
      for (int to = 0; to < from; to++) {
        metres[from][to] =
            position.metresTo(Objects.requireNonNull(positions.get(to))) * detourFactor;
        metres[to][from] = metres[from][to];
      }
    }
  }

  private void fillFromMatrix(Distances measured) {
    int[] spotOfRow = measured.ids().stream().mapToInt(this::spot).toArray();
    for (int row = 0; row < spotOfRow.length; row++) {
      for (int column = 0; column < spotOfRow.length; column++) {
        metres[spotOfRow[row]][spotOfRow[column]] = measured.metres(row, column);
      }
    }
  }

  int spot(String id) {
    return Objects.requireNonNull(spots.get(id), id);
  }

  int spotCount() {
    return metres.length;
  }

  double metres(int from, int to) {
    return metres[from][to];
  }

  /** The park's own speeds. */
  WalkingClock clock() {
    return clock;
  }

  boolean hasPaths() {
    return paths != null;
  }

  private LegClock clockOf(int from, int to) {
    LegClock own = paths == null ? null : paths[from][to];
    return own == null ? clock : own;
  }

  // The calls on clock itself keep a park without paths free of dynamic dispatch.
  double arrival(int from, int to, double departure) {
    return paths == null
        ? clock.arrival(departure, metres[from][to])
        : clockOf(from, to).arrival(departure, metres[from][to]);
  }

  double departure(int from, int to, double arrival) {
    return paths == null
        ? clock.departure(arrival, metres[from][to])
        : clockOf(from, to).departure(arrival, metres[from][to]);
  }

  double leastMinutes(int from, int to) {
    return paths == null
        ? clock.leastMinutes(metres[from][to])
        : clockOf(from, to).leastMinutes(metres[from][to]);
  }

  /** The least that a metre takes on any leg. */
  double leastMinutesPerMetre() {
    return leastMinutesPerMetre;
  }

  private double leastMinutesPerMetreOnPaths() {
    double least = Double.POSITIVE_INFINITY;
    for (int from = 0; from < metres.length && paths != null; from++) {
      for (int to = 0; to < metres.length; to++) {
        if (paths[from][to] != null && metres[from][to] > 0) {
          least = Math.min(least, leastMinutes(from, to) / metres[from][to]);
        }
      }
    }
    return least;
  }
}
