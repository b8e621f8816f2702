package io.parkplan.cli.plan;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.advice.Advice;
import io.parkplan.advice.AdviceJson;
import io.parkplan.advice.Answer;
import io.parkplan.cli.options.SearchOptions;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.PlanText;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.model.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code parkplan advise}. */
@Command(
    name = "advise",
    description =
        "Says what each missed headliner would cost, which passes are worth buying, and what an earlier start gains.",
    footer = {
      "",
      "It plans the day again for each answer, for 150 ms unless --time or --effort says otherwise.",
      "",
      "  parkplan advise tokyo-disneysea --preset first-visit --size 4"
    })
final class AdviseCommand implements Callable<Integer> {
  private enum AdviceFormat {
    TABLE,
    JSON
  }

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
  private AdviceFormat format = AdviceFormat.TABLE;

  @Mixin private DayFlags day = new DayFlags();
  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public Integer call() {
    PlanOptions options = search.planOptions();
    RequestedDay loaded = day.load();
    Advice advice = new Advice(Planner.create(), loaded.problem(), null, options);
    Plan plan = loaded.annotate(advice.plan());
    List<Answer> answers = advice.answers();
    spec.commandLine()
        .getOut()
        .print(format == AdviceFormat.JSON ? AdviceJson.of(plan, answers) : text(plan, answers));
    Terminal.warn(
        spec.commandLine().getErr(),
        Stream.concat(
                plan.warnings().stream(),
                plan.violations().stream().map(each -> "not feasible: " + each))
            .toList());
    return plan.feasible() ? ExitStatus.DONE : ExitStatus.INFEASIBLE;
  }

  private static String text(Plan plan, List<Answer> answers) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                plan.park()
                    + ": beside a day of "
                    + plan.totals().attractions()
                    + " attractions, "
                    + Math.round(plan.totals().queueMinutes())
                    + " min of queueing and fitness "
                    + PlanText.number(plan.fitness())));
    answers.stream()
        .collect(Collectors.groupingBy(Answer::topic, TreeMap::new, Collectors.toList()))
        .forEach(
            (topic, all) -> {
              lines.addAll(List.of("", topic.title() + ":"));
              all.forEach(
                  answer -> lines.addAll(List.of("  " + answer.subject(), "    " + answer.text())));
            });
    return lines.stream().map(Terminal::safe).collect(Collectors.joining("\n", "", "\n"));
  }
}
