package io.parkplan.web.guard;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Signs a browser in. Event streams and download links cannot carry a header, but can a cookie. */
@Path("/api")
final class SessionResource {
  private final Access access;

  SessionResource(Access access) {
    this.access = access;
  }

  @POST
  @Path("session")
  public void start(RoutingContext context) {
    access.startSession(context);
  }
}
