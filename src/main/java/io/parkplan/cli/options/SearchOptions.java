package io.parkplan.cli.options;

import io.parkplan.PlanOptions;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose an engine and say how it searches. */
public final class SearchOptions {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description =
          "timefold (default), timefold-native, timefold-stock, timefold-apga, pga, apga or exact.")
  private String engine = PlanOptions.defaults().engine();

  @Option(names = "--seed", paramLabel = "N", description = "The source of chance. Default: 0.")
  private long seed;

  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Run so many independent searches and keep the best. Default: 1.")
  private int threads = 1;

  @Mixin private ParameterOptions parameters = new ParameterOptions();

  public PlanOptions planOptions() {
    PlanOptions options =
        PlanOptions.defaults().withEngine(engine).withSeed(seed).withThreads(threads);
    for (Map.Entry<String, String> parameter : parameters.values().entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    return budget.budget().map(options::withBudget).orElse(options);
  }
}
