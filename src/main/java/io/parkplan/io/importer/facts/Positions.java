package io.parkplan.io.importer.facts;

import io.parkplan.model.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Judges and averages positions. */
public final class Positions {
  private static final double LEAST_STRAY_METRES = 5000;
  private static final double STRAY_FACTOR = 10;

  private Positions() {}

  /** A position from degrees; empty for 0,0 and for values off the globe, which mean "unknown". */
  public static Optional<Position> geographic(double lat, double lon) {
    boolean real = Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat != 0 || lon != 0);
    return real ? Optional.of(new Position.Geographic(lat, lon)) : Optional.empty();
  }

  /** The median on each axis, which a stray position cannot pull away. */
  public static Position centre(List<Position> positions) {
    double first =
        median(
            positions.stream()
                .mapToDouble(
                    at ->
                        at instanceof Position.Planar p
                            ? p.x()
                            : ((Position.Geographic) at).lat()));
    double second =
        median(
            positions.stream()
                .mapToDouble(
                    at ->
                        at instanceof Position.Planar p
                            ? p.y()
                            : ((Position.Geographic) at).lon()));
    return sameKindAs(positions.get(0), first, second);
  }

  public static Position sameKindAs(Position example, double first, double second) {
    return example instanceof Position.Planar
        ? new Position.Planar(first, second)
        : new Position.Geographic(first, second);
  }

  /** Tells why a position cannot belong among these, or nothing if it can. */
  public static Function<Position, Optional<String>> strayTest(List<Position> usual) {
    Position example = usual.get(0);
    List<Position> alike =
        usual.stream().filter(at -> at.getClass().equals(example.getClass())).toList();
    Position centre = centre(alike);
    double limit =
        Math.max(
            LEAST_STRAY_METRES,
            STRAY_FACTOR * median(alike.stream().mapToDouble(centre::metresTo)));
    return at -> {
      if (!at.getClass().equals(example.getClass())) {
        return Optional.of("x,y and lat,lon do not mix");
      }
      double metres = centre.metresTo(at);
      return metres > limit
          ? Optional.of(Math.round(metres / 1000) + " km from the rest")
          : Optional.empty();
    };
  }

  /** The lower median, which is always one of the values. */
  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[(sorted.length - 1) / 2];
  }
}
