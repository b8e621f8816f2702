package io.parkplan.web.plan;

import io.parkplan.PlanOptions;
import io.parkplan.advice.Advice;
import io.parkplan.advice.AdviceJson;
import io.parkplan.advice.NextStop;
import io.parkplan.engine.Budget;
import io.parkplan.guest.request.DayOption;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.web.guard.ServiceLimits;
import io.parkplan.web.http.Query;
import io.parkplan.web.http.Stopwatch;
import io.parkplan.web.job.JobOrder;
import io.parkplan.web.job.Jobs;
import io.parkplan.web.job.Task;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.Result;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says where to go next, and what other choices would change. It stores nothing. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
final class AdviceResource {
  private static final String[] SEARCH = {"engine", "seed", "time", "effort", "set"};
  private static final Budget FOR_THE_NEXT_STOP = Budget.time(Duration.ofMillis(100));

  /** About how many whole budgets each route spends, which decides its lane. */
  private static final int NEXT_STOP_SEARCHES = 2;

  private static final int ADVICE_SEARCHES = 20;

  private final PlanRequests requests;
  private final Searches searches;
  private final Jobs jobs;
  private final ServiceLimits limits;

  AdviceResource(PlanRequests requests, Searches searches, Jobs jobs, ServiceLimits limits) {
    this.requests = requests;
    this.searches = searches;
    this.jobs = jobs;
    this.limits = limits;
  }

  @POST
  @Path("next")
  @Consumes(MediaType.APPLICATION_JSON)
  @Blocking
  public CompletionStage<String> next(RoutingContext context, byte @Nullable [] body) {
    Query query = PlanRequests.query(context, SEARCH);
    RequestedDay day = requests.read(query, body).day();
    return run(
        context,
        day,
        searches.options(query, engine -> FOR_THE_NEXT_STOP),
        NEXT_STOP_SEARCHES,
        options -> {
          NextStop next = NextStop.of(searches.planner(), day.problem(), options);
          return AdviceJson.of(
              new NextStop(day.annotate(next.plan()), next.reason(), next.others()));
        });
  }

  @POST
  @Path("advice")
  @Consumes(MediaType.APPLICATION_JSON)
  @Blocking
  public CompletionStage<String> advise(RoutingContext context, byte @Nullable [] body) {
    Query query = PlanRequests.query(context, SEARCH);
    PlanRequest request = requests.read(query, body);
    RequestedDay day = request.day();
    Plan earlier = request.earlier();
    // Advice on a saved plan, unchanged, is held against its very route.
    boolean unchanged =
        earlier != null
            && Arrays.stream(DayOption.values())
                .allMatch(option -> query.list(option.id()).isEmpty())
            && request.file().observed().isEmpty();
    return run(
        context,
        day,
        searches.options(query, engine -> Advice.USUAL_BUDGET),
        ADVICE_SEARCHES,
        options -> {
          Advice advice =
              new Advice(searches.planner(), day.problem(), unchanged ? earlier : null, options);
          return AdviceJson.of(day.annotate(advice.plan()), advice.answers());
        });
  }

  private CompletionStage<String> run(
      RoutingContext context,
      RequestedDay day,
      PlanOptions options,
      int budgets,
      Function<PlanOptions, String> work) {
    Optional<Duration> time =
        options.budget().flatMap(Budget::timeLimit).map(each -> each.multipliedBy(budgets));
    if (time.filter(all -> all.compareTo(limits.time()) > 0).isPresent()) {
      throw new InvalidInputException(
          "time",
          "is for each of many searches here; give at most "
              + Searches.spell(limits.time().dividedBy(budgets)));
    }
    Task task =
        monitor -> {
          Stopwatch watch = new Stopwatch();
          String json =
              work.apply(
                  options.withCancellation(
                      () -> monitor.isCancelled() || watch.isPast(limits.time())));
          return Optional.of(new Result(json, Map.of()));
        };
    JobOrder order =
        new JobOrder(
            JobKind.PLANS,
            day.problem().park().name(),
            time,
            JobOrder.bytesOf(day.problem()),
            task);
    return jobs.await(order, false, cancel -> PlanResource.onHangUp(context, cancel))
        .thenApply(ended -> ended.result().json());
  }
}
