package io.parkplan.engine.timefold.move;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.move.MoveAdapters;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.io.RandomParks;
import io.parkplan.schedule.Day;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One of the paper's operators in Timefold: draw the move, make it, score it and take it back. */
@State(Scope.Thread)
public class TimefoldMoves {
  private static final int STOPS = 15;

  @Param({"permutation", "shift", "inversion"})
  public String operator;

  @Param({"1", "3"})
  public int mostPoints;

  private InnerScoreDirector<DayPlan, HardMediumSoftLongScore> director;
  private Iterator<Move<DayPlan>> moves;

  @Setup
  public void startTimefold() {
    SolverConfig config =
        SolverConfig.createFromXmlResource("io/parkplan/solver-config/timefold-apga.xml");
    director =
        new DefaultSolverFactory<DayPlan>(config)
            .<HardMediumSoftLongScore>getScoreDirectorFactory()
            .buildScoreDirector();
    DayPlan plan =
        DayPlan.of(Day.of(RandomParks.generate(60, 0, true)), IntStream.range(0, STOPS).toArray());
    director.setWorkingSolution(plan);
    OperatorMoves selector = new OperatorMoves();
    selector.setOperator(operator);
    selector.setMostPoints(mostPoints);
    moves = selector.createRandomMoveIterator(director, new Random(0));
  }

  @Benchmark
  public HardMediumSoftLongScore move() {
    return director.executeTemporaryMove(MoveAdapters.toNewMove(moves.next()), false).raw();
  }
}
