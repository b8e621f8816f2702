package io.parkplan.web.result;

import io.parkplan.model.InvalidInputException;
import io.parkplan.web.http.Downloads;
import io.parkplan.web.http.ItemList;
import io.parkplan.web.http.Query;
import io.parkplan.web.job.Jobs;
import io.parkplan.web.store.Job;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.JobStore;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.jboss.resteasy.reactive.RestPath;

/** Lists, serves and deletes results, in the same way for every kind. */
@Path("/api")
final class ResultResource {
  private static final String KIND = "{kind:plans|comparisons|crowds}";
  private static final int PAGE = 50;
  private static final int LARGEST_PAGE = 1000;
  private static final Instant FAR_FUTURE = Instant.parse("9999-01-01T00:00:00Z");

  record Deleted(int deleted) {}

  private final Jobs jobs;
  private final JobStore store;
  private final SavedResults saved;

  ResultResource(Jobs jobs, JobStore store, SavedResults saved) {
    this.jobs = jobs;
    this.store = store;
    this.saved = saved;
  }

  @GET
  @Path(KIND)
  public ItemList<Job> list(@RestPath JobKind kind, RoutingContext context) {
    Query query = Query.of(context, "limit", "before");
    return new ItemList<>(
        store.list(
            kind,
            query.instant("before").orElse(FAR_FUTURE),
            query.whole("limit", 1, LARGEST_PAGE).orElse(PAGE)));
  }

  @GET
  @Path(KIND + "/{id}")
  public Response get(@RestPath JobKind kind, @RestPath String id) {
    return Response.ok(saved.result(kind, id), MediaType.APPLICATION_JSON).build();
  }

  @GET
  @Path(KIND + "/{id}/files/{name}")
  public Response file(
      @RestPath JobKind kind, @RestPath String id, @RestPath String name, RoutingContext context) {
    return Downloads.of(name, saved.file(kind, id, name, Query.of(context, "date").date("date")));
  }

  @DELETE
  @Path(KIND + "/{id}")
  public void delete(@RestPath JobKind kind, @RestPath String id) {
    jobs.delete(saved.job(kind, id).id());
  }

  @DELETE
  @Path(KIND)
  public Deleted deleteOld(@RestPath JobKind kind, RoutingContext context) {
    Instant before =
        Query.of(context, "before")
            .instant("before")
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "before", "is missing; say how old, as in before=2027-05-01"));
    return new Deleted(store.deleteBefore(kind, before));
  }
}
