package io.parkplan.web.study;

import io.parkplan.Planner;
import io.parkplan.comparison.experiment.Experiment;
import io.parkplan.comparison.experiment.Instance;
import io.parkplan.comparison.experiment.RecordJson;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.output.Results;
import io.parkplan.comparison.run.Runner;
import io.parkplan.web.guard.ServiceLimits;
import io.parkplan.web.http.Bodies;
import io.parkplan.web.http.Downloads;
import io.parkplan.web.http.Query;
import io.parkplan.web.http.Stopwatch;
import io.parkplan.web.job.JobOrder;
import io.parkplan.web.job.Jobs;
import io.parkplan.web.job.Monitor;
import io.parkplan.web.job.Resumable;
import io.parkplan.web.park.Parks;
import io.parkplan.web.plan.Searches;
import io.parkplan.web.result.JobResource;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.Result;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Starts comparisons of engines. */
@Path("/api")
@Singleton
final class ComparisonResource implements Resumable {
  private final Parks parks;
  private static final Duration PROOF_TIME = Duration.ofSeconds(3);
  private static final Duration ALL_PROOFS_TIME = Duration.ofSeconds(15);

  private final ComparisonRequests requests;
  private final Planner planner;
  private final Jobs jobs;
  private final ServiceLimits limits;

  ComparisonResource(
      Parks parks,
      ComparisonRequests requests,
      Searches searches,
      Jobs jobs,
      ServiceLimits limits) {
    this.requests = requests;
    this.parks = parks;
    this.jobs = jobs;
    this.limits = limits;
    planner = searches.planner();
  }

  @POST
  @Path("comparisons")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response start(RoutingContext context, byte @Nullable [] body) {
    Query.of(context);
    StoredRequest request = StoredRequest.of(parks, Bodies.json(body));
    JobOrder order = order(request);
    return JobResource.accepted(jobs.start(order, request.toJson()));
  }

  @Override
  public JobKind kind() {
    return JobKind.COMPARISONS;
  }

  @Override
  public JobOrder resume(String request) {
    return order(StoredRequest.read(parks, request));
  }

  private JobOrder order(StoredRequest request) {
    Experiment experiment = requests.read(request);
    return new JobOrder(
        JobKind.COMPARISONS,
        experiment.title(),
        Optional.of(ComparisonRequests.length(experiment)).filter(time -> !time.isZero()),
        experiment.problems().stream().map(Instance::problem).mapToLong(JobOrder::bytesOf).sum(),
        monitor -> run(experiment, monitor));
  }

  private Optional<Result> run(Experiment experiment, Monitor monitor) {
    Stopwatch watch = new Stopwatch();
    Results results =
        new Runner(planner, withProofs(experiment, monitor))
            .run(
                monitor.earlierSteps().stream()
                    .map(step -> RecordJson.read(step, RunResult.class))
                    .toList(),
                run -> monitor.step(RecordJson.write(run)),
                soFar -> {
                  double share = soFar.progress();
                  monitor.progress(() -> share);
                  monitor.preview(soFar::toJson);
                },
                () -> monitor.isCancelled() || watch.isPast(limits.jobTime()));
    if (results.progress() < 1) {
      monitor.cancel();
    }
    return results.runs().isEmpty() || monitor.isStopping()
        ? Optional.empty()
        : Optional.of(new Result(results.toJson(), Downloads.encode(results.files())));
  }

  /** Gives the charts their line for the optimum, where that is quickly proved. */
  private Experiment withProofs(Experiment given, Monitor monitor) {
    Stopwatch watch = new Stopwatch();
    BooleanSupplier over = () -> monitor.isCancelled() || watch.isPast(ALL_PROOFS_TIME);
    List<Instance> problems =
        given.problems().stream()
            .map(each -> over.getAsBoolean() ? each : each.withProof(planner, PROOF_TIME, over))
            .toList();
    return new Experiment(
        given.title(),
        problems,
        given.engines(),
        given.runs(),
        given.firstSeed(),
        given.budget(),
        given.warmUp());
  }
}
