package io.parkplan.waits;

import java.util.Arrays;

/** A symmetric, positive definite matrix as L times its transpose. */
final class Cholesky {
  private final double[][] lower;

  /** Reads the lower triangle, and overwrites it. */
  Cholesky(double[][] matrix) {
    lower = matrix;
    for (int row = 0; row < lower.length; row++) {
      for (int column = 0; column <= row; column++) {
        double rest = lower[row][column] - dot(lower[row], lower[column], column);
        lower[row][column] = row == column ? Math.sqrt(rest) : rest / lower[column][column];
      }
    }
  }

  /** The x for which L x is the vector. */
  double[] whiten(double[] vector) {
    double[] x = new double[vector.length];
    Arrays.setAll(x, row -> (vector[row] - dot(lower[row], x, row)) / lower[row][row]);
    return x;
  }

  /** The x for which the matrix times x is the vector. */
  double[] solve(double[] vector) {
    double[] x = whiten(vector);
    for (int row = x.length - 1; row >= 0; row--) {
      x[row] /= lower[row][row];
      for (int column = 0; column < row; column++) {
        x[column] -= lower[row][column] * x[row];
      }
    }
    return x;
  }

  static double dot(double[] one, double[] other, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
