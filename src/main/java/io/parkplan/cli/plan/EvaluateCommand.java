package io.parkplan.cli.plan;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.cli.options.SearchOptions;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code parkplan evaluate}. */
@Command(
    name = "evaluate",
    description =
        "Times and scores your own order, lists every rule that it breaks, and shows what it loses"
            + " to a planned one.",
    footer = {
      "",
      "  parkplan evaluate tokyo-disneysea --lunch --route 'soaring,lunch,tower of terror@15:00'"
    })
final class EvaluateCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Option(
      names = "--route",
      required = true,
      paramLabel = "STOPS",
      description = "Ids or names with commas between, each perhaps with :booked, :paid or @15:00.")
  private List<String> route = new ArrayList<>();

  @Option(names = "--no-compare", description = "Do not search for a plan to compare with.")
  private boolean alone;

  @Mixin private DayFlags day = new DayFlags();
  @Mixin private PlanOutput output = new PlanOutput();
  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public Integer call() throws IOException {
    PlanOptions options = search.planOptions();
    RequestedDay loaded = day.load();
    Problem problem = loaded.problem();
    output.check(problem);
    Planner planner = Planner.create();
    Plan plan =
        planner.evaluate(
            problem, Lookup.of(problem).route(String.join(",", route), "--route"), options);
    if (!alone && output.showsLoss()) {
      plan = plan.withLoss(Plan.Loss.between(plan, planner.plan(problem, options)));
    }
    return output.print(problem, loaded.annotate(plan), spec.commandLine());
  }
}
