package io.parkplan.engine.timefold;

import ai.timefold.solver.core.api.score.analysis.ConstraintAnalysis;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.ScoreAnalysisFetchPolicy;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.model.ParkConstraints;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.engine.timefold.move.ForeignConstraints;
import io.parkplan.model.ScorePart;
import io.parkplan.schedule.Day;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** A solver configuration with its factory, which is slow to build and safe to share. */
record SolverSetup(SolverConfig config, DefaultSolverFactory<DayPlan> factory) {
  static SolverSetup of(String xml, List<ExtraConstraints> extras) {
    SolverConfig config =
        SolverConfig.createFromXmlReader(new StringReader(xml), SolverSetup.classLoader());
    if (config.getSolutionClass() != DayPlan.class) {
      throw new IllegalArgumentException("the solutionClass must be " + DayPlan.class.getName());
    }
    String threads = config.getMoveThreadCount();
    if (threads != null && !threads.equals(SolverConfig.MOVE_THREAD_COUNT_NONE)) {
      throw new IllegalArgumentException("moveThreadCount is not supported; use --threads instead");
    }
    return new SolverSetup(
        config, ParkConstraints.including(extras, () -> new DefaultSolverFactory<>(config)));
  }

  /** The loader of these classes, which in Quarkus dev mode is the one that holds the edits. */
  static ClassLoader classLoader() {
    return SolverSetup.class.getClassLoader();
  }

  /** How the constraints that are not built in judge a route. */
  List<ScorePart> foreignScore(Day day, int[] route) {
    if (!ForeignConstraints.areAmong(factory.getScoreDirectorFactory())) {
      return List.of();
    }
    List<ScorePart> parts = new ArrayList<>();
    SolutionManager<DayPlan, HardMediumSoftLongScore> manager = SolutionManager.create(factory);
    for (ConstraintAnalysis<HardMediumSoftLongScore> each :
        manager
            .analyze(DayPlan.of(day, route), ScoreAnalysisFetchPolicy.FETCH_SHALLOW)
            .constraintAnalyses()) {
      if (!ParkConstraints.BUILT_IN.contains(each.constraintName())) {
        addParts(parts, each);
      }
    }
    return parts;
  }

  private static void addParts(
      List<ScorePart> parts, ConstraintAnalysis<HardMediumSoftLongScore> analysis) {
    String name = analysis.constraintName();
    HardMediumSoftLongScore weight = analysis.weight();
    HardMediumSoftLongScore score = analysis.score();
    if (weight.hardScore() != 0) {
      parts.add(new ScorePart(name, ScorePart.Level.HARD, (double) score.hardScore()));
    }
    if (weight.mediumScore() != 0) {
      parts.add(new ScorePart(name, ScorePart.Level.MEDIUM, (double) score.mediumScore()));
    }
    if (weight.softScore() != 0) {
      parts.add(new ScorePart(name, ScorePart.Level.SOFT, Scores.toRouteScore(score).fitness()));
    }
  }
}
