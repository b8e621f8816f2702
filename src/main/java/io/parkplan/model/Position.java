package io.parkplan.model;

/** Where something stands. A park uses one kind throughout. */
public sealed interface Position {
  /** The straight distance to a position of the same kind. */
  double metresTo(Position other);

  /** Metres east and north of any origin. */
  record Planar(double x, double y) implements Position {
    @Override
    public double metresTo(Position other) {
      Planar to = (Planar) other;
      return Math.sqrt((to.x - x) * (to.x - x) + (to.y - y) * (to.y - y));
    }
  }

  /** Degrees of latitude and longitude. Distances follow the great circle. */
  record Geographic(double lat, double lon) implements Position {
    private static final double EARTH_RADIUS_METRES = 6_371_000;

    // StrictMath gives the same bits, and so the same plan, on every machine.
    @Override
    public double metresTo(Position other) {
      Geographic to = (Geographic) other;
      double north = StrictMath.sin(Math.toRadians(to.lat - lat) / 2);
      double east = StrictMath.sin(Math.toRadians(to.lon - lon) / 2);
      double narrowing =
          StrictMath.cos(Math.toRadians(lat)) * StrictMath.cos(Math.toRadians(to.lat));
      double haversine = north * north + narrowing * east * east;
      return 2 * EARTH_RADIUS_METRES * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
    }
  }
}
