package io.parkplan.comparison.statistics;

import io.parkplan.comparison.experiment.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The best fitness so far across a variant's runs, sampled on a logarithmic axis. */
public record ConvergenceCurve(
    String engine, List<Quantiles> byMillis, List<Quantiles> byEvaluations) {
  private static final int POINTS_PER_DECADE = 16;
  private static final double LEAST_MILLIS = 0.1;

  /** The quartiles of the runs at one moment. */
  public record Quantiles(double x, double low, double median, double high) {}

  static ConvergenceCurve of(String engine, List<RunResult> runs) {
    return new ConvergenceCurve(
        engine,
        curve(
            runs,
            step -> Math.max(LEAST_MILLIS, step.millis()),
            Sample.of(runs, RunResult::millis).max()),
        curve(
            runs,
            step -> Math.max(1, step.evaluations()),
            Sample.of(runs, RunResult::evaluations).max()));
  }

  /** It starts once every run has a route, and leaves out the points at which nothing changed. */
  private static List<Quantiles> curve(
      List<RunResult> runs, ToDoubleFunction<RunResult.Improvement> axis, double spent) {
    double start = Sample.of(runs, run -> axis.applyAsDouble(run.history().get(0))).max();
    double end = Math.max(spent, Sample.of(runs, run -> axis.applyAsDouble(run.best())).max());
    List<Quantiles> points = new ArrayList<>();
    Quantiles previous = null;
    for (double x = start; x < end; x *= Math.pow(10, 1.0 / POINTS_PER_DECADE)) {
      Quantiles point = pointAt(x, runs, axis);
      if (previous == null || sum(point) != sum(previous)) {
        points.add(point);
      }
      previous = point;
    }
    points.add(pointAt(end, runs, axis));
    return points;
  }

  private static double sum(Quantiles point) {
    return point.low() + point.median() + point.high();
  }

  private static Quantiles pointAt(
      double x, List<RunResult> runs, ToDoubleFunction<RunResult.Improvement> axis) {
    Sample fitness = Sample.of(runs, run -> fitnessAt(x, run, axis));
    return new Quantiles(
        Significance.rounded(x),
        Significance.rounded(fitness.quantile(0.25)),
        Significance.rounded(fitness.median()),
        Significance.rounded(fitness.quantile(0.75)));
  }

  private static double fitnessAt(
      double x, RunResult run, ToDoubleFunction<RunResult.Improvement> axis) {
    int step = run.history().size() - 1;
    while (axis.applyAsDouble(run.history().get(step)) > x) {
      step--;
    }
    return run.history().get(step).fitness();
  }
}
