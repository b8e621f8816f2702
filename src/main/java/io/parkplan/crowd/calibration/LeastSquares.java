package io.parkplan.crowd.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Least squares with a bound on each side of each unknown, and a pull towards a prior value, by
 * coordinate descent.
 */
final class LeastSquares {
  private static final int SWEEPS = 200;

  private final double[] residuals;
  private final List<Variable> variables = new ArrayList<>();

  /** One unknown. After {@link #solve} it has its value. */
  static final class Variable {
    private final double[] effects;
    private final double pull;
    private final double prior;
    private final double least;
    private final double most;
    private final double squares;
    private double value;

    private Variable(double[] effects, double pull, double prior, double least, double most) {
      this.effects = effects;
      this.pull = pull;
      this.prior = prior;
      this.least = least;
      this.most = most;
      squares = Arrays.stream(effects).map(each -> each * each).sum();
    }

    double value() {
      return value;
    }
  }

  LeastSquares(double[] targets) {
    residuals = targets.clone();
  }

  /**
   * Adds an unknown with these effects on the targets. Its squared distance from the prior costs
   * {@code pull}.
   */
  Variable add(double[] effects, double pull, double prior, double least, double most) {
    Variable variable = new Variable(effects, pull, prior, least, most);
    variables.add(variable);
    return variable;
  }

  void solve() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      variables.forEach(this::improve);
    }
  }

  private void improve(Variable variable) {
    double slope = variable.pull * (variable.prior - variable.value);
    for (int row = 0; row < residuals.length; row++) {
      slope += variable.effects[row] * residuals[row];
    }
    double step = variable.squares == 0 ? 0 : slope / (variable.squares + variable.pull);
    double value = Math.max(variable.least, Math.min(variable.most, variable.value + step));
    for (int row = 0; row < residuals.length; row++) {
      residuals[row] -= (value - variable.value) * variable.effects[row];
    }
    variable.value = value;
  }
}
