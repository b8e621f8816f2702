package io.parkplan.crowd.shifts;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The linear program of a cover: how many people work each shape, if fractions were allowed. It is
 * solved by the dual simplex method, which goes on from its last basis when a bound changes.
 *
 * <p>There is a row for each quarter, and a last one that counts people. The variables are the
 * shapes and then each row's surplus. A shape works in at most two runs of quarters, so running
 * sums price it in constant time, which no general solver could.
 */
final class CoverProgram {
  static final double TOLERANCE = 1e-7;

  /** After so many steps for each row, the smallest index decides, which cannot cycle. */
  private static final int FREE_STEPS_PER_ROW = 20;

  private final ShiftShape[] shapes;
  private final int first;
  private final int rows;
  private final double[] costs;
  private final double[] values;
  private final double[] reducedCosts;
  private final int[] lower;
  private final int[] upper;
  private final int[] basis;
  private final boolean[] basic;
  private final double[][] inverse;

  /** Scratch, shared among copies: the pivot row, and the running sums behind it. */
  private final double[] pivotRow;

  private final double[] sums;

  private int steps;

  /**
   * Starts with nobody at work, of at least so many people. {@code need} begins at the quarter
   * {@code first}.
   */
  CoverProgram(
      List<ShiftShape> all, int first, int[] need, int people, ToDoubleFunction<ShiftShape> cost) {
    this.first = first;
    shapes = all.toArray(ShiftShape[]::new);
    rows = need.length + 1;
    int count = shapes.length + rows;
    costs = Arrays.copyOf(all.stream().mapToDouble(cost).toArray(), count);
    reducedCosts = costs.clone();
    values = new double[count];
    lower = new int[count];
    upper = new int[count];
    Arrays.fill(upper, Integer.MAX_VALUE);
    basis = IntStream.range(shapes.length, count).toArray();
    basic = new boolean[count];
    inverse = new double[rows][rows];
    for (int row = 0; row < rows; row++) {
      basic[basis[row]] = true;
      values[basis[row]] = row < need.length ? -need[row] : -people;
      inverse[row][row] = -1;
    }
    pivotRow = new double[count];
    sums =
        new double
            [1 + Math.max(first + rows, all.stream().mapToInt(ShiftShape::to).max().orElse(0))];
  }

  CoverProgram(CoverProgram other) {
    shapes = other.shapes;
    first = other.first;
    rows = other.rows;
    costs = other.costs;
    pivotRow = other.pivotRow;
    sums = other.sums;
    values = other.values.clone();
    reducedCosts = other.reducedCosts.clone();
    lower = other.lower.clone();
    upper = other.upper.clone();
    basis = other.basis.clone();
    basic = other.basic.clone();
    inverse = Arrays.stream(other.inverse).map(double[]::clone).toArray(double[][]::new);
  }

  double value(int shape) {
    return values[shape];
  }

  double cost() {
    double cost = 0;
    for (int shape = 0; shape < shapes.length; shape++) {
      cost += costs[shape] * values[shape];
    }
    return cost;
  }

  /** The shapes whose value is no whole number. */
  int[] fractional() {
    return Arrays.stream(basis)
        .filter(
            each ->
                each < shapes.length
                    && Math.abs(values[each] - Math.rint(values[each])) > 100 * TOLERANCE)
        .toArray();
  }

  /** Bounds a fractional shape by the next whole number above its value, or below. */
  void round(int shape, boolean up) {
    if (up) {
      lower[shape] = (int) Math.ceil(values[shape]);
    } else {
      upper[shape] = (int) Math.floor(values[shape]);
    }
  }

  /** The work of the last {@link #solve}, in variables looked at. */
  long work() {
    return (steps + 2L) * (values.length + (long) rows * rows);
  }

  /** Finds the cheapest values within the bounds, and says whether there are any. */
  boolean solve() {
    for (steps = 0; true; steps++) {
      boolean careful = steps > FREE_STEPS_PER_ROW * rows;
      int row = leaving(careful);
      if (row < 0) {
        return true;
      }
      int leaving = basis[row];
      double excess = excess(leaving);
      int entering = entering(row, Math.signum(excess), careful);
      if (entering < 0) {
        return false;
      }
      pivot(row, entering, excess);
    }
  }

  /** How far a variable lies above its bounds; negative if below. */
  private double excess(int variable) {
    return values[variable]
        - Math.max(lower[variable], Math.min(upper[variable], values[variable]));
  }

  private int leaving(boolean careful) {
    int chosen = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      double excess = excess(basis[row]);
      if (Math.abs(excess) > TOLERANCE) {
        double norm = 0;
        for (double each : inverse[row]) {
          norm += each * each;
        }
        double urgency = careful ? -basis[row] : excess * excess / norm;
        chosen = urgency > most ? row : chosen;
        most = Math.max(most, urgency);
      }
    }
    return chosen;
  }

  private int entering(int row, double sign, boolean careful) {
    price(inverse[row]);
    int chosen = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int variable = 0; variable < values.length; variable++) {
      double slope = sign * pivotRow[variable];
      boolean helps =
          slope > TOLERANCE
              ? values[variable] < upper[variable]
              : slope < -TOLERANCE && values[variable] > lower[variable];
      if (helps && !basic[variable]) {
        double ratio = Math.abs(reducedCosts[variable] / slope);
        boolean steadier =
            chosen >= 0
                && !careful
                && ratio < least + 1e-11
                && Math.abs(slope) > Math.abs(pivotRow[chosen]) + TOLERANCE;
        if (ratio < least - 1e-11 || steadier) {
          least = ratio;
          chosen = variable;
        }
      }
    }
    return chosen;
  }

  private void price(double[] weights) {
    for (int quarter = first; quarter < sums.length - 1; quarter++) {
      sums[quarter + 1] =
          sums[quarter] + (quarter < first + rows - 1 ? weights[quarter - first] : 0);
    }
    for (int shape = 0; shape < shapes.length; shape++) {
      pivotRow[shape] = shapes[shape].over(sums) + weights[rows - 1];
    }
    for (int row = 0; row < rows; row++) {
      pivotRow[shapes.length + row] = -weights[row];
    }
  }

  private void pivot(int row, int entering, double excess) {
    double pivot = pivotRow[entering];
    double dualStep = reducedCosts[entering] / pivot;
    for (int variable = 0; variable < values.length; variable++) {
      reducedCosts[variable] -= dualStep * pivotRow[variable];
    }
    int[] worked =
        entering < shapes.length
            ? IntStream.range(0, rows)
                .filter(each -> each == rows - 1 || shapes[entering].works(first + each))
                .toArray()
            : new int[] {entering - shapes.length};
    double step = excess / pivot;
    int leaving = basis[row];
    double[] scaled = Arrays.stream(inverse[row]).map(each -> each / pivot).toArray();
    for (int other = 0; other < rows; other++) {
      double entry = 0;
      for (int each : worked) {
        entry += entering < shapes.length ? inverse[other][each] : -inverse[other][each];
      }
      values[basis[other]] -= step * entry;
      for (int column = 0; column < rows && entry != 0; column++) {
        inverse[other][column] -= entry * scaled[column];
      }
    }
    inverse[row] = scaled;
    values[leaving] = Math.rint(values[leaving]);
    values[entering] += step;
    basic[leaving] = false;
    basic[entering] = true;
    basis[row] = entering;
  }
}
