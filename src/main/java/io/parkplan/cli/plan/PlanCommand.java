package io.parkplan.cli.plan;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.cli.options.SearchOptions;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.model.Plan;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code parkplan plan}. */
@Command(
    name = "plan",
    description = "Plans a day, or the rest of one.",
    footer = {
      "",
      "  parkplan plan tokyo-disneysea --preset first-visit --size 4 --height 110 --save day.json",
      "  parkplan plan tokyo-disneysea --from day.json --done 4 --now 13:10 --posted nemo=closed,soaring=90",
      "  parkplan advise tokyo-disneysea --preset first-visit --size 4"
    })
final class PlanCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Mixin private DayFlags day = new DayFlags();
  @Mixin private PlanOutput output = new PlanOutput();
  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public Integer call() throws IOException {
    PlanOptions options = search.planOptions();
    RequestedDay loaded = day.load();
    output.check(loaded.problem());
    Plan plan = Planner.create().plan(loaded.problem(), options);
    return output.print(loaded.problem(), loaded.annotate(plan), spec.commandLine());
  }
}
