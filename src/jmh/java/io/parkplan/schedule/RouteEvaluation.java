package io.parkplan.schedule;

import io.parkplan.io.RandomParks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Scores a whole day's route from the start. */
@State(Scope.Thread)
public class RouteEvaluation {
  @Param({"false", "true"})
  public boolean curves;

  private Evaluator evaluator;
  private int[] route;

  @Setup
  public void fillTheDay() {
    Day day = Day.of(RandomParks.generate(60, 0, curves));
    evaluator = new Evaluator(day);
    for (int stop : day.candidates()) {
      if (evaluator.visit(stop) != 0 || evaluator.lateMinutes() > 0) {
        evaluator.undo();
      }
    }
    route = evaluator.route();
  }

  @Benchmark
  public RouteScore score() {
    return evaluator.score(route, route.length);
  }
}
