package io.parkplan.engine.exact;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Search;
import io.parkplan.engine.kernel.KernelEngine;
import io.parkplan.model.Internal;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** The engine {@code exact}: it proves the optimum, or bounds it when the budget runs out. */
@Internal
public final class ExactEngine implements Engine {
  private static final Parameter.Numeric MEMORY =
      new Parameter.Numeric(
          "memory", "Megabytes for the bound's table and the states met", 128, 1, 8192, true);

  private final Supplier<Engine> heuristic;

  /** An engine that starts from the routes of a fast local search. */
  public ExactEngine() {
    this(KernelEngine::new);
  }

  /** The heuristic must honour an effort budget. No proof depends on what it finds. */
  ExactEngine(Supplier<Engine> heuristic) {
    this.heuristic = heuristic;
  }

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "Parkplan's own branch and bound: proves the optimum, or gives an upper bound when time runs out";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MEMORY);
  }

  @Override
  public Budget defaultBudget() {
    return Budget.time(Duration.ofMinutes(1));
  }

  @Override
  public void search(Search search) {
    long bytes = (long) search.settings().number(MEMORY) << 20;
    new ExactRun(search, heuristic.get(), Math.min(bytes, Runtime.getRuntime().maxMemory() / 2))
        .run();
  }
}
