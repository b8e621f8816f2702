package io.parkplan.schedule;

import io.parkplan.model.Attraction;
import io.parkplan.model.Distances;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers a park's spots, attractions first and then places, and times the legs between them. */
final class Legs {
  private final Map<String, Integer> spots = new HashMap<>();
  private final double[][] metres;
  private final WalkingClock clock;

  Legs(Park park, double pace) {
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

  double arrival(int from, int to, double departure) {
    return clock.arrival(departure, metres[from][to]);
  }

  double departure(int from, int to, double arrival) {
    return clock.departure(arrival, metres[from][to]);
  }

  double leastMinutes(int from, int to) {
    return clock.leastMinutes(metres[from][to]);
  }
}
