package io.parkplan.io.importer.benchmark;

import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Position;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The whole-number distances that TSPLIB defines, from coordinates or from a listed matrix. */
final class TsplibDistances {
  // TSPLIB prescribes these two values; better ones would change the distances.
  private static final double TSPLIB_PI = 3.141592;
  private static final double TSPLIB_EARTH_KM = 6378.388;

  private TsplibDistances() {}

  static double[][] measured(TsplibFile file, List<Position.Planar> nodes) {
    ToDoubleBiFunction<Position.Planar, Position.Planar> rule =
        switch (file.word("EDGE_WEIGHT_TYPE")) {
          case "EUC_2D" -> (a, b) -> Math.floor(a.metresTo(b) + 0.5);
          case "CEIL_2D" -> (a, b) -> Math.ceil(a.metresTo(b));
          case "ATT" -> TsplibDistances::pseudoEuclidean;
          case "GEO" -> TsplibDistances::geographic;
          default ->
              throw unknown(file, "EDGE_WEIGHT_TYPE", "EUC_2D, CEIL_2D, ATT, GEO or EXPLICIT");
        };
    double[][] distances = new double[nodes.size()][nodes.size()];
    for (int from = 0; from < nodes.size(); from++) {
      for (int to = 0; to < from; to++) {
        distances[from][to] = rule.applyAsDouble(nodes.get(from), nodes.get(to));
        distances[to][from] = distances[from][to];
      }
    }
    return distances;
  }

  private static double pseudoEuclidean(Position.Planar a, Position.Planar b) {
    double dx = a.x() - b.x();
    double dy = a.y() - b.y();
    return Math.ceil(Math.sqrt((dx * dx + dy * dy) / 10));
  }

  private static double geographic(Position.Planar a, Position.Planar b) {
    double q1 = StrictMath.cos(radians(a.y()) - radians(b.y()));
    double q2 = StrictMath.cos(radians(a.x()) - radians(b.x()));
    double q3 = StrictMath.cos(radians(a.x()) + radians(b.x()));
    return Math.floor(TSPLIB_EARTH_KM * StrictMath.acos(0.5 * ((1 + q1) * q2 - (1 - q1) * q3)) + 1);
  }

  /** A GEO coordinate has degrees before the point and minutes after it. */
  private static double radians(double coordinate) {
    int degrees = (int) coordinate;
    return TSPLIB_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }

  static double[][] listed(TsplibFile file, int count) {
    BiPredicate<Integer, Integer> isListed =
        switch (file.word("EDGE_WEIGHT_FORMAT")) {
          case "FULL_MATRIX" -> (row, column) -> true;
          case "UPPER_ROW", "LOWER_COL" -> (row, column) -> column > row;
          case "LOWER_ROW", "UPPER_COL" -> (row, column) -> column < row;
          case "UPPER_DIAG_ROW", "LOWER_DIAG_COL" -> (row, column) -> column >= row;
          case "LOWER_DIAG_ROW", "UPPER_DIAG_COL" -> (row, column) -> column <= row;
          default ->
              throw unknown(file, "EDGE_WEIGHT_FORMAT", "FULL_MATRIX or a triangle like UPPER_ROW");
        };
    double[] weights =
        file.section("EDGE_WEIGHT_SECTION").stream()
            .flatMapToDouble(
                line ->
                    IntStream.range(0, line.words().size())
                        .mapToDouble(i -> line.amount(i, "distance")))
            .toArray();
    int[] cells =
        IntStream.range(0, count * count)
            .filter(cell -> isListed.test(cell / count, cell % count))
            .toArray();
    if (cells.length != weights.length) {
      throw file.value("EDGE_WEIGHT_SECTION")
          .error(
              "has %s distances where %s nodes need %s; check DIMENSION and EDGE_WEIGHT_FORMAT"
                  .formatted(weights.length, count, cells.length));
    }
    double[][] distances = new double[count][count];
    for (int i = 0; i < cells.length; i++) {
      int row = cells[i] / count;
      int column = cells[i] % count;
      distances[row][column] = row == column ? 0 : weights[i];
      if (!isListed.test(column, row)) {
        distances[column][row] = weights[i];
      }
    }
    return distances;
  }

  private static InvalidInputException unknown(TsplibFile file, String keyword, String choices) {
    return file.value(keyword)
        .error(keyword + " is \"" + file.word(keyword) + "\"; it must be " + choices);
  }
}
