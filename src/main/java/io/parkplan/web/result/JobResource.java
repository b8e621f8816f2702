package io.parkplan.web.result;

import io.parkplan.web.job.JobEvents;
import io.parkplan.web.job.Jobs;
import io.parkplan.web.store.Job;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.vertx.core.json.Json;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.RestPath;

/** Follows and cancels jobs of every kind. */
@Path("/api")
public final class JobResource {
  private final Jobs jobs;

  JobResource(Jobs jobs) {
    this.jobs = jobs;
  }

  /** The answer to a request that has started a job. */
  public static Response accepted(Job job) {
    return Response.accepted(job)
        .type(MediaType.APPLICATION_JSON)
        .header("Location", "/api/jobs/" + job.id())
        .build();
  }

  @GET
  @Path("jobs/{id}")
  public Job status(@RestPath String id) {
    return jobs.status(id);
  }

  @GET
  @Path("jobs/{id}/events")
  @Produces(MediaType.SERVER_SENT_EVENTS)
  // Or nginx would hold the events back until its buffer is full.
  @ResponseHeader(name = "X-Accel-Buffering", value = "no")
  @Blocking
  public Multi<OutboundSseEvent> events(@RestPath String id, @Context Sse sse) {
    return JobEvents.follow(jobs, jobs.status(id)).map(event -> encode(event, sse));
  }

  @POST
  @Path("jobs/{id}/cancel")
  public Response cancel(@RestPath String id) {
    jobs.cancel(jobs.status(id).id());
    return accepted(jobs.status(id));
  }

  private static OutboundSseEvent encode(JobEvents.Event event, Sse sse) {
    return event instanceof JobEvents.Preview preview
        ? sse.newEvent("preview", preview.json().replaceAll("[\\r\\n] *", ""))
        : sse.newEvent("job", Json.encode(((JobEvents.Status) event).job()));
  }
}
