package io.parkplan.web.plan;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.web.http.ItemList;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

/** The engines, with the parameters that a request may set. */
@Path("/api")
final class EngineResource {
  record Listed(String name, String description, List<ObjectNode> parameters) {}

  private final Searches searches;

  EngineResource(Searches searches) {
    this.searches = searches;
  }

  @GET
  @Path("engines")
  public ItemList<Listed> list() {
    return new ItemList<>(searches.planner().engines().stream().map(EngineResource::list).toList());
  }

  private static Listed list(Engine engine) {
    return new Listed(
        engine.name(),
        engine.description(),
        engine.parameters().stream()
            .filter(parameter -> !(parameter instanceof Parameter.LocalFile))
            .map(EngineResource::describe)
            .toList());
  }

  private static ObjectNode describe(Parameter parameter) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("name", parameter.name()).put("description", parameter.description());
    if (parameter instanceof Parameter.Numeric number) {
      json.put("type", number.whole() ? "integer" : "number");
      put(json, "default", number.defaultValue());
      put(json, "min", number.min());
      put(json, "max", Searches.highest(number));
    } else if (parameter instanceof Parameter.Choice choice) {
      json.put("type", "choice").put("default", choice.choices().get(0));
      choice.choices().forEach(json.putArray("choices")::add);
    }
    return json;
  }

  private static void put(ObjectNode json, String name, double value) {
    if (value == (double) (long) value) {
      json.put(name, (long) value);
    } else if (Double.isFinite(value)) {
      json.put(name, value);
    }
  }
}
