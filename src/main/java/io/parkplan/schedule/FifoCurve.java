package io.parkplan.schedule;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import java.util.List;

/** When a guest boards, given a posted wait that changes and a line in which nobody overtakes. */
final class FifoCurve {
  // Piece 0 is the flat stretch before the first point; piece k starts at point k - 1.
  private final double[] starts;
  private final double[] boardingAtStart;
  private final double[] slopes;
  private final double[] leastBoardingLater;
  private final PeriodIndex pieces;
  private final double leastMinutes;

  FifoCurve(Wait.Curve curve) {
    List<Wait.Point> points = curve.points();
    int count = points.size() + 1;
    starts = new double[count];
    boardingAtStart = new double[count];
    slopes = new double[count];
    leastBoardingLater = new double[count];
    boardingAtStart[0] = points.get(0).minutes();
    for (int piece = 1; piece < count; piece++) {
      starts[piece] = ParkTime.minutesOf(points.get(piece - 1).at());
      boardingAtStart[piece] = starts[piece] + points.get(piece - 1).minutes();
    }
    slopes[count - 1] = 1;
    leastBoardingLater[count - 1] = Double.POSITIVE_INFINITY;
    for (int piece = count - 2; piece >= 0; piece--) {
      slopes[piece] =
          (boardingAtStart[piece + 1] - boardingAtStart[piece])
              / (starts[piece + 1] - starts[piece]);
      leastBoardingLater[piece] =
          Math.min(boardingAtStart[piece + 1], leastBoardingLater[piece + 1]);
    }
    pieces = new PeriodIndex(starts);
    leastMinutes = points.stream().mapToDouble(Wait.Point::minutes).min().orElseThrow();
  }

  double boarding(double join) {
    int piece = pieces.of(join);
    double posted = boardingAtStart[piece] + slopes[piece] * (join - starts[piece]);
    return posted < leastBoardingLater[piece] ? posted : leastBoardingLater[piece];
  }

  /** The last moment to join and still board by the given time. */
  double latestJoin(double boarding) {
    int piece = pieces.of(boarding);
    while (piece > 0 && boardingAtStart[piece] > boarding) {
      piece--;
    }
    double join = starts[piece] + (boarding - boardingAtStart[piece]) / slopes[piece];
    return slopes[piece] > 0 ? join : starts[piece];
  }

  double leastMinutes() {
    return leastMinutes;
  }
}
