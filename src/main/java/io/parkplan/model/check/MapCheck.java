package io.parkplan.model.check;

import io.parkplan.model.Distances;
import io.parkplan.model.InputError;
import io.parkplan.model.Position;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that every distance can be worked out, from positions or from a matrix. */
final class MapCheck {
  private static final String MATRIX = "park.walking.distances";
  // A stray is far off both in metres and beside the park's own size, which may be abstract.
  private static final double STRAY_METRES = 100_000;
  private static final double STRAY_RATIO = 100;

  private final List<Spot> spots;
  private final ErrorList errors;

  MapCheck(List<Spot> spots, ErrorList errors) {
    this.spots = spots;
    this.errors = errors;
  }

  void run(@Nullable Distances distances) {
    long geographic =
        spots.stream().filter(spot -> spot.position() instanceof Position.Geographic).count();
    long planar = spots.stream().filter(spot -> spot.position() instanceof Position.Planar).count();
    Map<Spot, Position> placed = new LinkedHashMap<>();
    for (Spot spot : spots) {
      errors.about(spot.id());
      Position position = spot.position();
      if (position == null && distances == null) {
        errors.add(
            spot.positionPlace(),
            "there is no position; give x and y, or lat and lon, or give walking.distances");
      } else if (position != null && isSound(spot, position, geographic > planar)) {
        placed.put(spot, position);
      }
    }
    errors.about("");
    if (distances != null) {
      ids(distances.ids());
      cells(distances);
    } else if (!placed.isEmpty()) {
      strays(placed);
    }
  }

  private boolean isSound(Spot spot, Position position, boolean geographic) {
    if (geographic != position instanceof Position.Geographic) {
      errors.add(
          spot.positionPlace(),
          "the position is of another kind than the rest; give "
              + (geographic ? "lat and lon" : "x and y"));
      return false;
    }
    if (position instanceof Position.Geographic at) {
      boolean lat = errors.range(spot.place() + ".lat", at.lat(), -90, 90);
      return errors.range(spot.place() + ".lon", at.lon(), -180, 180) && lat;
    }
    Position.Planar at = (Position.Planar) position;
    boolean x = errors.range(spot.place() + ".x", at.x(), -Limits.NUMBER, Limits.NUMBER);
    return errors.range(spot.place() + ".y", at.y(), -Limits.NUMBER, Limits.NUMBER) && x;
  }

  private void strays(Map<Spot, Position> placed) {
    Position centre = centre(placed.values());
    double radius = median(placed.values(), centre::metresTo);
    placed.forEach(
        (spot, position) -> {
          double metres = centre.metresTo(position);
          if (metres > Math.max(STRAY_METRES, STRAY_RATIO * radius)) {
            errors.add(
                spot.positionPlace(),
                InputError.quote(spot.id())
                    + " is "
                    + Math.round(metres / 1000)
                    + " km from the rest of the park; check its coordinates, their order and their"
                    + " signs");
          }
        });
  }

  private static Position centre(Collection<Position> positions) {
    return positions.iterator().next() instanceof Position.Geographic
        ? new Position.Geographic(
            median(positions, each -> ((Position.Geographic) each).lat()),
            median(positions, each -> ((Position.Geographic) each).lon()))
        : new Position.Planar(
            median(positions, each -> ((Position.Planar) each).x()),
            median(positions, each -> ((Position.Planar) each).y()));
  }

  private static double median(Collection<Position> positions, ToDoubleFunction<Position> value) {
    return positions.stream().mapToDouble(value).sorted().toArray()[(positions.size() - 1) / 2];
  }

  private void ids(List<String> ids) {
    Set<String> seen = new HashSet<>();
    Set<String> known = new LinkedHashSet<>(spots.stream().map(Spot::id).toList());
    for (int i = 0; i < ids.size(); i++) {
      String place = MATRIX + ".ids[" + i + "]";
      if (!seen.add(ids.get(i))) {
        errors.add(place, InputError.quote(ids.get(i)) + " is listed twice; keep one");
      }
    }
    known.removeAll(seen);
    if (!known.isEmpty()) {
      errors.add(
          MATRIX + ".ids",
          "there is no entry for "
              + known.stream().limit(10).map(InputError::quote).collect(Collectors.joining(", "))
              + (known.size() > 10 ? " and " + (known.size() - 10) + " more" : "")
              + "; give every place and attraction a row and a column");
    }
  }

  private void cells(Distances distances) {
    int size = distances.ids().size();
    if (distances.rowCount() != size) {
      errors.add(
          MATRIX + ".metres",
          "there are " + distances.rowCount() + " rows for " + size + " ids; give one for each id");
      return;
    }
    for (int row = 0; row < size && !errors.isFull(); row++) {
      String place = MATRIX + ".metres[" + row + "]";
      errors.about(distances.ids().get(row));
      if (distances.columnCount(row) != size) {
        errors.add(
            place,
            "the row has "
                + distances.columnCount(row)
                + " numbers for "
                + size
                + " ids; give one for each id");
        continue;
      }
      for (int column = 0; column < size; column++) {
        double metres = distances.metres(row, column);
        if (Double.isNaN(metres) || metres < 0 || metres > Limits.NUMBER) {
          errors.zeroOrMore(place + "[" + column + "]", metres);
        }
      }
    }
    errors.about("");
  }
}
