package io.parkplan.web.plan;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.model.Plan;
import io.parkplan.web.http.Stopwatch;
import io.parkplan.web.job.Monitor;
import io.parkplan.web.job.Task;
import io.parkplan.web.store.Result;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * One search for a plan.
 *
 * @param longest when to end a search whose budget is not a time
 */
record PlanTask(
    Planner planner, PlanRequest request, PlanOptions options, Duration longest, boolean saved)
    implements Task {
  @Override
  public Optional<Result> run(Monitor monitor) {
    RequestedDay day = request.day();
    Budget budget = options.budget().orElseThrow();
    Optional<Duration> time = budget.timeLimit();
    Stopwatch watch = new Stopwatch();
    AtomicLong tried = new AtomicLong();
    monitor.progress(
        () -> time.map(watch::shareOf).orElse((double) tried.get() / budget.effortLimit()));
    BooleanSupplier overdue = () -> time.isEmpty() && watch.isPast(longest);
    Plan plan =
        planner.plan(
            day.problem(),
            options
                .withCancellation(() -> monitor.isCancelled() || overdue.getAsBoolean())
                .withListener(
                    best -> {
                      tried.set(best.evaluations());
                      monitor.preview(
                          () ->
                              PlanResults.toJson(
                                  day, planner.evaluate(day.problem(), best.route(), options)));
                    }));
    if (overdue.getAsBoolean()) {
      String warning =
          "the search was ended at this server's limit of %s, so its seed may not give this plan"
              + " again";
      plan = plan.withWarnings(List.of(warning.formatted(Searches.spell(longest))));
    }
    if (monitor.isStopping()) {
      plan =
          plan.withWarnings(List.of("the service was stopping, so this is the best plan so far"));
    }
    return Optional.of(PlanResults.toResult(request, plan, saved));
  }
}
