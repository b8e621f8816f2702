package io.parkplan.web.park;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.guest.Preset;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.format.PartyJson;
import io.parkplan.model.Problem;
import io.parkplan.web.http.ItemList;
import io.parkplan.web.store.ParkStore;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Reads, saves and deletes parks. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
final class ParkResource {
  record Applied(
      String name, String title, String description, JsonNode party, JsonNode objective) {}

  private final Parks parks;

  ParkResource(Parks parks) {
    this.parks = parks;
  }

  @GET
  @Path("parks")
  public ItemList<ParkStore.ListedPark> list() {
    return new ItemList<>(parks.list());
  }

  @GET
  @Path("parks/{id}")
  public String get(@RestPath String id) {
    return ProblemFiles.toJson(parks.get(id));
  }

  @PUT
  @Path("parks/{id}")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response save(@RestPath String id, byte @Nullable [] body) {
    Problem problem = parks.read(body);
    Response.ResponseBuilder response =
        parks.save(id, problem)
            ? Response.status(Response.Status.CREATED).header("Location", "/api/parks/" + id)
            : Response.ok();
    return response.entity(Parks.summary(id, problem)).build();
  }

  @DELETE
  @Path("parks/{id}")
  public void delete(@RestPath String id) {
    parks.delete(id);
  }

  @GET
  @Path("parks/{id}/presets")
  public ItemList<Applied> presets(@RestPath String id) {
    Problem problem = parks.get(id);
    return new ItemList<>(
        Arrays.stream(Preset.values()).map(each -> apply(each, problem)).toList());
  }

  private static Applied apply(Preset preset, Problem problem) {
    Problem applied = preset.apply(problem);
    return new Applied(
        preset.id(),
        preset.title(),
        preset.description(),
        PartyJson.toTree(applied.party()),
        PartyJson.toTree(applied.objective()));
  }
}
