package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.score.analysis.ConstraintAnalysis;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.ScoreAnalysisFetchPolicy;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.io.jaxb.TimefoldXmlSerializationException;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.stream.common.AbstractConstraintStreamScoreDirectorFactory;
import ai.timefold.solver.core.impl.solver.DefaultSolverFactory;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Search;
import io.parkplan.engine.paper.Cooling;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.model.ParkConstraints;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.model.ScorePart;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solver configuration with its factory, which is slow to build and safe to share. */
public final class SolverSetup {
  private final SolverConfig config;
  private final DefaultSolverFactory<DayPlan> factory;
  private final boolean foreign;

  /**
   * Builds the factory.
   *
   * @throws IllegalArgumentException for what Parkplan cannot run, and whatever Timefold throws
   */
  public SolverSetup(String xml, List<ExtraConstraints> extras) {
    try {
      config =
          SolverConfig.createFromXmlReader(
              new StringReader(xml), SolverSetup.class.getClassLoader());
    } catch (TimefoldXmlSerializationException e) {
      throw new IllegalArgumentException(e);
    }
    if (config.getSolutionClass() != DayPlan.class) {
      throw new IllegalArgumentException("the solutionClass must be " + DayPlan.class.getName());
    }
    String threads = config.getMoveThreadCount();
    if (threads != null && !threads.equals(SolverConfig.MOVE_THREAD_COUNT_NONE)) {
      throw new IllegalArgumentException("moveThreadCount is not supported; use --threads instead");
    }
    if (xml.replaceAll("(?s)<!--.*?-->", "").contains("listRuinRecreateMoveSelector")) {
      throw new IllegalArgumentException(
          "listRuinRecreateMoveSelector crashes in Timefold 1.32 when a value may stay unassigned, as a visit may; use TradeMoves, as timefold-native.xml does.");
    }
    config.setGizmoMemberAccessorMap(DirectAccess.all());
    factory = ParkConstraints.including(extras, () -> new DefaultSolverFactory<>(config));
    foreign = ForeignConstraints.areAmong(factory.getScoreDirectorFactory());
  }

  SolverConfig config() {
    return config;
  }

  DefaultSolverFactory<DayPlan> factory() {
    return factory;
  }

  boolean hasForeignConstraints() {
    return foreign;
  }

  List<PhaseConfig<?>> phases() {
    List<PhaseConfig<?>> phases = new ArrayList<>();
    if (config.getPhaseConfigList() != null) {
      config.getPhaseConfigList().forEach(phases::add);
    }
    return phases.isEmpty()
        ? List.of(new ConstructionHeuristicPhaseConfig(), new LocalSearchPhaseConfig())
        : phases;
  }

  /** The budget under which the file's own terminations end a run; empty if they would not. */
  public Optional<Budget> ownBudget() {
    List<PhaseConfig<?>> phases = phases();
    TerminationConfig whole = config.getTerminationConfig();
    List<TerminationConfig> ofPhases =
        phases.stream()
            .filter(phase -> !(phase instanceof ConstructionHeuristicPhaseConfig))
            .map(PhaseConfig::getTerminationConfig)
            .toList();
    if (whole == null || !whole.isConfigured()) {
      boolean allEnd =
          !ofPhases.isEmpty()
              && ofPhases.stream().allMatch(each -> each != null && each.isConfigured());
      return allEnd ? Optional.of(Budget.UNLIMITED) : Optional.empty();
    }
    Long millis = whole.calculateTimeMillisSpentLimit();
    boolean timed =
        millis != null
            && millis > 0
            && whole.getTerminationCompositionStyle() != TerminationCompositionStyle.AND;
    return Optional.of(
        timed ? Budget.time(Duration.ofMillis(Objects.requireNonNull(millis))) : Budget.UNLIMITED);
  }

  /** Runs a search. With a cooling, a local search without an acceptor gets the Metropolis one. */
  public void solve(Search search, List<Object> facts, @Nullable Cooling cooling) {
    new SolverRun(this, search, cooling).build().solve(DayPlan.of(search).withFacts(facts));
  }

  /** What each constraint makes of a route; empty if that is just what the built-in rules say. */
  public Optional<List<ScorePart>> judge(Day day, List<Stop> route, List<Object> facts) {
    DayPlan plan = DayPlan.of(day, route).withFacts(facts);
    if (!foreign && agreesWithTheEvaluator(plan, route)) {
      return Optional.empty();
    }
    List<ScorePart> parts = new ArrayList<>();
    SolutionManager<DayPlan, HardMediumSoftLongScore> manager = SolutionManager.create(factory);
    if (!(factory.getScoreDirectorFactory()
        instanceof AbstractConstraintStreamScoreDirectorFactory<DayPlan, ?, ?>)) {
      addParts(
          parts,
          "The solver file's score",
          HardMediumSoftLongScore.of(1, 1, 1),
          Objects.requireNonNull(manager.update(plan)));
      return Optional.of(parts);
    }
    for (ConstraintAnalysis<HardMediumSoftLongScore> each :
        manager.analyze(plan, ScoreAnalysisFetchPolicy.FETCH_SHALLOW).constraintAnalyses()) {
      addParts(parts, each.constraintName(), each.weight(), each.score());
    }
    return Optional.of(parts);
  }

  private boolean agreesWithTheEvaluator(DayPlan plan, List<Stop> route) {
    Day day = plan.day();
    Evaluator evaluator = new Evaluator(day);
    route.forEach(stop -> evaluator.visit(day.indexOf(stop), day.earliestJoin(stop)));
    try (InnerScoreDirector<DayPlan, HardMediumSoftLongScore> director =
        factory
            .<HardMediumSoftLongScore>getScoreDirectorFactory()
            .createScoreDirectorBuilder()
            .build()) {
      director.setWorkingSolution(plan);
      RouteScore score = Scores.toRouteScore(director.calculateScore().raw());
      RouteScore expected = evaluator.score();
      // The model leaves a line that does not exist to the evaluator, as no search can choose one.
      return Scores.agree(score, expected)
          || (expected.excess() > 0
              && Scores.agree(score, new RouteScore(0, expected.missing(), expected.fitness())));
    }
  }

  private static void addParts(
      List<ScorePart> parts,
      String name,
      HardMediumSoftLongScore weight,
      HardMediumSoftLongScore score) {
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
