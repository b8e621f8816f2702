package io.parkplan.model;

import java.time.LocalTime;
import java.util.List;

/**
 * Minutes that may change with the clock: a posted standby wait, how long before a show's start one
 * must be there, or how long a path takes.
 */
public sealed interface Wait {
  /** The wait that is posted at that time. */
  double minutesAt(ParkTime time);

  /** The same all day. */
  record Fixed(double minutes) implements Wait {
    @Override
    public double minutesAt(ParkTime time) {
      return minutes;
    }
  }

  /** Linear between its points, which are in order of time, and flat outside them. */
  record Curve(List<Point> points) implements Wait {
    /** Copies the points. */
    public Curve {
      points = List.copyOf(points);
    }

    @Override
    public double minutesAt(ParkTime time) {
      Point before = points.get(0);
      for (Point after : points) {
        double to = ParkTime.minutesOf(after.at());
        if (to > time.minutes()) {
          double from = ParkTime.minutesOf(before.at());
          double share = to > from ? (time.minutes() - from) / (to - from) : 0;
          return before.minutes() + share * (after.minutes() - before.minutes());
        }
        before = after;
      }
      return before.minutes();
    }
  }

  /** The wait posted at one time of day. */
  record Point(LocalTime at, double minutes, Extensions extensions) {
    /** The same, with no extensions. */
    public Point(LocalTime at, double minutes) {
      this(at, minutes, Extensions.NONE);
    }
  }

  /** These minutes, times a factor. */
  default Wait times(double factor) {
    return this instanceof Curve curve
        ? new Curve(
            curve.points().stream()
                .map(point -> new Point(point.at(), point.minutes() * factor, point.extensions()))
                .toList())
        : new Fixed(((Fixed) this).minutes() * factor);
  }
}
