package io.parkplan.web.plan;

import io.parkplan.PlanOptions;
import io.parkplan.engine.Budget;
import io.parkplan.guest.Remainder;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.io.ProblemFiles;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.check.Limits;
import io.parkplan.web.guard.ServiceLimits;
import io.parkplan.web.http.Query;
import io.parkplan.web.job.JobOrder;
import io.parkplan.web.job.Jobs;
import io.parkplan.web.result.JobResource;
import io.parkplan.web.result.SavedResults;
import io.parkplan.web.store.Job;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.JobState;
import io.parkplan.web.store.JobStore;
import io.parkplan.web.store.Result;
import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalTime;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Plans, evaluates and re-plans. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
final class PlanResource {
  private final PlanRequests requests;
  private final Searches searches;
  private final Jobs jobs;
  private final JobStore store;
  private final SavedResults saved;
  private final ServiceLimits limits;

  PlanResource(
      PlanRequests requests,
      Searches searches,
      Jobs jobs,
      JobStore store,
      SavedResults saved,
      ServiceLimits limits) {
    this.requests = requests;
    this.searches = searches;
    this.jobs = jobs;
    this.store = store;
    this.saved = saved;
    this.limits = limits;
  }

  /** The request's thread only reads the input; a lane's thread searches and answers. */
  @POST
  @Path("plans")
  @Consumes(MediaType.APPLICATION_JSON)
  @Blocking
  public CompletionStage<Response> plan(RoutingContext context, byte @Nullable [] body) {
    Query query =
        PlanRequests.query(context, "engine", "seed", "time", "effort", "set", "async", "save");
    boolean async = query.flag("async", false);
    boolean save = query.flag("save", true);
    if (async && !save) {
      throw new InvalidInputException("save", "a job is always stored; leave out save or async");
    }
    PlanOptions options = searches.options(query);
    PlanRequest request = requests.read(query, body);
    RequestedDay day = request.day();
    JobOrder order =
        new JobOrder(
            JobKind.PLANS,
            day.problem().park().name(),
            options.budget().flatMap(Budget::timeLimit),
            JobOrder.bytesOf(day.problem()),
            new PlanTask(searches.planner(), request, options, limits.time(), save));
    if (async) {
      return CompletableFuture.completedFuture(JobResource.accepted(jobs.start(order)));
    }
    return jobs.await(order, save, cancel -> onHangUp(context, cancel))
        .thenApply(answer -> answer(answer.job(), answer.result(), save));
  }

  @POST
  @Path("evaluations")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response evaluate(RoutingContext context, byte @Nullable [] body) {
    Query query = PlanRequests.query(context, "route", "save");
    boolean save = query.flag("save", false);
    String route =
        query
            .text("route")
            .orElseThrow(
                () -> new InvalidInputException("route", "is missing; add ?route=ID,ID:paid,ID"));
    PlanRequest request = requests.read(query, body);
    RequestedDay day = request.day();
    Plan plan = searches.planner().evaluate(day.problem(), Lookup.of(day.problem()).route(route));
    Result result = PlanResults.toResult(request, plan, save);
    Job job = Job.queued(JobKind.PLANS, day.problem().park().name()).ended(JobState.DONE, result);
    if (save) {
      store.addEnded(job, result);
    }
    return answer(job, result, save);
  }

  @GET
  @Path("plans/{id}/remainder")
  public String remainder(@RestPath String id, RoutingContext context) {
    Query query = Query.of(context, "done", "now");
    Integer done = query.whole("done", 0, Limits.VISITS).orElse(null);
    LocalTime now = query.time("now").orElse(null);
    if (done == null && now == null) {
      throw new InvalidInputException("done", "is missing; give done=4, now=13:10 or both");
    }
    return ProblemFiles.toJson(Remainder.of(saved.problem(id), saved.plan(id), done, now));
  }

  static void onHangUp(RoutingContext context, Runnable cancel) {
    context.addEndHandler(
        ended -> {
          if (ended.failed()) {
            cancel.run();
          }
        });
  }

  private static Response answer(Job job, Result result, boolean saved) {
    return Response.ok(result.json(), MediaType.APPLICATION_JSON)
        .header("Location", saved ? job.result() : null)
        .build();
  }
}
