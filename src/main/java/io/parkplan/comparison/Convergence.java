package io.parkplan.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The best fitness so far across a variant's runs, sampled on a logarithmic axis. */
record Convergence(String engine, List<Point> byMillis, List<Point> byEvaluations) {
  private static final int POINTS_PER_DECADE = 16;
  private static final double LEAST_MILLIS = 0.1;

  /** The quartiles of the runs at one moment. */
  record Point(double x, double low, double median, double high) {}

  static Convergence of(String engine, List<Run> runs) {
    return new Convergence(
        engine,
        curve(
            runs,
            step -> Math.max(LEAST_MILLIS, step.millis()),
            Sample.of(runs, Run::millis).max()),
        curve(
            runs,
            step -> Math.max(1, step.evaluations()),
            Sample.of(runs, Run::evaluations).max()));
  }

  /** It starts once every run has a route, and leaves out the points at which nothing changed. */
  private static List<Point> curve(List<Run> runs, ToDoubleFunction<Run.Step> axis, double spent) {
    double start = Sample.of(runs, run -> axis.applyAsDouble(run.history().get(0))).max();
    double end = Math.max(spent, Sample.of(runs, run -> axis.applyAsDouble(run.best())).max());
    List<Point> points = new ArrayList<>();
    Point previous = null;
    for (double x = start; x < end; x *= Math.pow(10, 1.0 / POINTS_PER_DECADE)) {
      Point point = pointAt(x, runs, axis);
      if (previous == null || sum(point) != sum(previous)) {
        points.add(point);
      }
      previous = point;
    }
    points.add(pointAt(end, runs, axis));
    return points;
  }

  private static double sum(Point point) {
    return point.low() + point.median() + point.high();
  }

  private static Point pointAt(double x, List<Run> runs, ToDoubleFunction<Run.Step> axis) {
    Sample fitness = Sample.of(runs, run -> fitnessAt(x, run, axis));
    return new Point(
        PairTest.rounded(x),
        PairTest.rounded(fitness.quantile(0.25)),
        PairTest.rounded(fitness.median()),
        PairTest.rounded(fitness.quantile(0.75)));
  }

  private static double fitnessAt(double x, Run run, ToDoubleFunction<Run.Step> axis) {
    int step = run.history().size() - 1;
    while (axis.applyAsDouble(run.history().get(step)) > x) {
      step--;
    }
    return run.history().get(step).fitness();
  }
}
