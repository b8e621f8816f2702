package io.parkplan.web;

import io.parkplan.Planner;
import io.parkplan.comparison.Experiment;
import io.parkplan.comparison.Instance;
import io.parkplan.comparison.Results;
import io.parkplan.comparison.Runner;
import io.parkplan.web.guard.Limits;
import io.parkplan.web.job.Jobs;
import io.parkplan.web.job.Monitor;
import io.parkplan.web.job.Order;
import io.parkplan.web.store.Kind;
import io.parkplan.web.store.Result;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts comparisons of engines. */
@Path("/api")
final class ComparisonResource {
  private final ComparisonRequests requests;
  private final Planner planner;
  private final Jobs jobs;
  private final Limits limits;

  ComparisonResource(ComparisonRequests requests, Searches searches, Jobs jobs, Limits limits) {
    this.requests = requests;
    this.jobs = jobs;
    this.limits = limits;
    planner = searches.planner();
  }

  @POST
  @Path("comparisons")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response start(RoutingContext context, byte @Nullable [] body) {
    Query.of(context);
    Experiment experiment = requests.read(Bodies.json(body));
    Runner runner = new Runner(planner, experiment);
    Order order =
        new Order(
            Kind.COMPARISONS,
            experiment.title(),
            ComparisonRequests.length(experiment),
            experiment.problems().stream().map(Instance::problem).mapToLong(Order::bytesOf).sum(),
            monitor -> run(runner, monitor));
    return JobResource.accepted(jobs.start(order));
  }

  private Optional<Result> run(Runner runner, Monitor monitor) {
    Stopwatch watch = new Stopwatch();
    Results results =
        runner.run(
            soFar -> {
              double share = soFar.progress();
              monitor.progress(() -> share);
              monitor.preview(soFar::toJson);
            },
            () -> monitor.isCancelled() || watch.isPast(limits.jobTime()));
    if (results.progress() < 1) {
      monitor.cancel();
    }
    return results.runs().isEmpty()
        ? Optional.empty()
        : Optional.of(new Result(results.toJson(), Downloads.encode(results.files())));
  }
}
