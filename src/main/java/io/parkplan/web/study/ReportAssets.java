package io.parkplan.web.study;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;

/** The charts' scripts and styles, which the dashboard shares with the offline reports. */
@Path("/report")
final class ReportAssets {
  @GET
  @Path("{name}")
  public Response get(@RestPath String name) throws IOException {
    if (!name.matches("[a-z0-9-]+\\.(js|css)")) {
      throw new NotFoundException();
    }
    try (InputStream in = ReportAssets.class.getResourceAsStream("/io/parkplan/report/" + name)) {
      if (in == null) {
        throw new NotFoundException();
      }
      String type = name.endsWith(".js") ? "text/javascript" : "text/css";
      return Response.ok(in.readAllBytes(), type + ";charset=UTF-8").build();
    }
  }
}
