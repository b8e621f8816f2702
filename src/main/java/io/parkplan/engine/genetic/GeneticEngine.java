package io.parkplan.engine.genetic;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Search;
import io.parkplan.engine.paper.Metropolis;
import io.parkplan.engine.paper.Operator;
import io.parkplan.model.Internal;
import java.util.ArrayList;
import java.util.List;

/** The engines {@code pga} and {@code apga}. No class of Jenetics loads until one of them runs. */
@Internal
public final class GeneticEngine implements Engine {
  static final Parameter.Numeric POPULATION =
      new Parameter.Numeric("population", "Individuals in a generation", 200, 4, 10_000, true);
  static final Parameter.Numeric GENERATIONS =
      new Parameter.Numeric(
          "generations",
          "Generations to run; unless this is set, a time or effort budget takes its place",
          200,
          1,
          1e9,
          true);
  static final Parameter.Numeric RESTART =
      new Parameter.Numeric(
          "restart-after",
          "Generations without improvement after which a random population starts afresh; 0 for never",
          0,
          0,
          1e9,
          true);
  static final Parameter.Numeric PERMUTATION = operatorProbability("permutation");
  static final Parameter.Numeric SHIFT = operatorProbability("shift");
  static final Parameter.Numeric INVERSION = operatorProbability("inversion");
  static final Parameter.Numeric MULTI_POINT =
      new Parameter.Numeric(
          "multi-point-probability",
          "Chance that an operator takes its multi-point form",
          ParthenoAlterer.DEFAULT_MULTI_POINT_PROBABILITY,
          0,
          1,
          false);
  static final Parameter.Numeric MOST_POINTS =
      new Parameter.Numeric(
          "most-points",
          "Most pairs of positions that a multi-point operator acts on",
          Operator.DEFAULT_MOST_POINTS,
          2,
          100,
          true);
  static final Parameter.Numeric TEMPERATURE =
      new Parameter.Numeric(
          "temperature",
          "Temperature of the first generation, in units of fitness",
          Metropolis.PAPER.startTemperature(),
          0,
          1e9,
          false);
  static final Parameter.Numeric COOLING =
      new Parameter.Numeric(
          "cooling",
          "What each generation multiplies the temperature by",
          Metropolis.PAPER.cooling(),
          0,
          1,
          false);
  static final Parameter.Choice REFERENCE =
      new Parameter.Choice(
          "reference",
          "What a loss is measured from: the pool's mean fitness or the parent's",
          List.of("mean", "parent"));

  private final boolean annealing;

  private GeneticEngine(boolean annealing) {
    this.annealing = annealing;
  }

  /** The partheno-genetic algorithm. */
  public static Engine pga() {
    return new GeneticEngine(false);
  }

  /** The annealing partheno-genetic algorithm. */
  public static Engine apga() {
    return new GeneticEngine(true);
  }

  private static Parameter.Numeric operatorProbability(String operator) {
    return new Parameter.Numeric(
        operator.concat("-probability"),
        "Chance that this operator alters its child, which is otherwise a copy of the parent",
        1,
        0,
        1,
        false);
  }

  @Override
  public String name() {
    return annealing ? "apga" : "pga";
  }

  @Override
  public String description() {
    return annealing
        ? "The paper's annealing partheno-genetic algorithm, on Jenetics"
        : "The paper's partheno-genetic algorithm, on Jenetics";
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> all =
        new ArrayList<>(
            List.of(
                POPULATION,
                GENERATIONS,
                RESTART,
                PERMUTATION,
                SHIFT,
                INVERSION,
                MULTI_POINT,
                MOST_POINTS));
    if (annealing) {
      all.addAll(List.of(TEMPERATURE, COOLING, REFERENCE));
    }
    return List.copyOf(all);
  }

  @Override
  public Budget defaultBudget() {
    return Budget.UNLIMITED;
  }

  @Override
  public void search(Search search) {
    new GeneticRun(search, annealing).run();
  }
}
