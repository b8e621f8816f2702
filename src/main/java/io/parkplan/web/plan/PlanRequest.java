package io.parkplan.web.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.io.format.ParkWriter;
import io.parkplan.io.format.PartyJson;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonObject;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request for a day, as it came and as it was understood.
 *
 * @param file the body's problem, before the options
 * @param parkId the id by which the body named its park, if it did
 * @param options the query
 * @param earlier the saved plan that it goes on from
 */
record PlanRequest(
    Problem file,
    @Nullable String parkId,
    Map<String, List<String>> options,
    @Nullable Plan earlier,
    RequestedDay day) {

  /**
   * What refills a form, and what a re-plan needs beside the stored problem: the park as it came.
   */
  String toJson() {
    ObjectNode query = Json.object();
    options.forEach((name, values) -> query.set(name, Json.texts(values)));
    return Json.print(
        new JsonObject()
            .text("parkId", parkId)
            .set("party", PartyJson.toTree(file.party()))
            .set("objective", PartyJson.toTree(file.objective()))
            .set("options", query)
            .object(
                "park",
                file.park().equals(day.problem().park()) ? null : file.park(),
                ParkWriter::park)
            .build());
  }
}
