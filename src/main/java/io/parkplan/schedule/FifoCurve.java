package io.parkplan.schedule;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import java.util.Arrays;
import java.util.List;

/**
 * When a queue or a walk ends, given minutes that change with the clock and the rule that nobody
 * overtakes: whoever would gain by beginning later ends as if they had.
 */
final class FifoCurve {
  // Piece 0 is the flat stretch before the first point; piece k starts at point k - 1.
  private final double[] starts;
  private final double[] endAtStart;
  private final double[] slopes;
  private final double[] leastEndLater;
  private final PeriodIndex pieces;
  private final double leastMinutes;

  /** The curve's minutes are divided by {@code pace}. */
  FifoCurve(Wait.Curve curve, double pace) {
    List<Wait.Point> points = curve.points();
    int count = points.size() + 1;
    starts = new double[count];
    endAtStart = new double[count];
    slopes = new double[count];
    leastEndLater = new double[count];
    endAtStart[0] = points.get(0).minutes() / pace;
    for (int piece = 1; piece < count; piece++) {
      starts[piece] = ParkTime.minutesOf(points.get(piece - 1).at());
      endAtStart[piece] = starts[piece] + points.get(piece - 1).minutes() / pace;
    }
    slopes[count - 1] = 1;
    leastEndLater[count - 1] = Double.POSITIVE_INFINITY;
    for (int piece = count - 2; piece >= 0; piece--) {
      slopes[piece] =
          (endAtStart[piece + 1] - endAtStart[piece]) / (starts[piece + 1] - starts[piece]);
      leastEndLater[piece] = Math.min(endAtStart[piece + 1], leastEndLater[piece + 1]);
    }
    pieces = new PeriodIndex(starts);
    leastMinutes = points.stream().mapToDouble(Wait.Point::minutes).min().orElseThrow() / pace;
  }

  double end(double beginning) {
    int piece = pieces.of(beginning);
    double posted = endAtStart[piece] + slopes[piece] * (beginning - starts[piece]);
    return posted < leastEndLater[piece] ? posted : leastEndLater[piece];
  }

  /** The last moment to begin and still end by the given time. */
  double latestBeginning(double end) {
    // Where many beginnings share one end, rounding must not rule them all out.
    double due = end + Timing.TOLERANCE / 100;
    int piece = pieces.of(due);
    while (piece > 0 && endAtStart[piece] > due) {
      piece--;
    }
    double beginning = starts[piece] + (due - endAtStart[piece]) / slopes[piece];
    return slopes[piece] > 0 ? beginning : starts[piece];
  }

  /** The moments of the curve's points. */
  double[] bends() {
    return Arrays.copyOfRange(starts, 1, starts.length);
  }

  double leastMinutes() {
    return leastMinutes;
  }
}
