package io.parkplan.crowd.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.crowd.Calibration;
import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.RideFit;
import io.parkplan.io.json.Json;
import io.parkplan.model.Attraction;
import io.parkplan.model.Break;

/** What a calibration found, as a JSON tree. */
final class FitJson {
  private FitJson() {}

  static ObjectNode of(Calibration fit) {
    ObjectNode json = Json.object().put("errorMinutes", ForecastJson.rounded(fit.errorMinutes()));
    fit.heldOutErrorMinutes()
        .ifPresent(error -> json.put("heldOutErrorMinutes", ForecastJson.rounded(error)));
    json.set("doubts", Json.texts(fit.doubts()));
    json.set("groups", Json.array(fit.guests().groups(), FitJson::group));
    return json.set("rides", Json.array(fit.rides(), ride -> ride(ride, fit)));
  }

  private static JsonNode group(GuestGroup group) {
    return Json.object()
        .put("name", group.name())
        .put("guests", group.guests())
        .put(
            "arrivals",
            Json.clock(group.arrivals().from()) + "–" + Json.clock(group.arrivals().to()))
        .put("breakMinutes", group.party().breaks().stream().mapToDouble(Break::minutes).sum());
  }

  private static JsonNode ride(RideFit ride, Calibration fit) {
    Attraction fitted = fit.problem().park().attraction(ride.id()).orElseThrow();
    ObjectNode json =
        Json.object()
            .put("id", ride.id())
            .put("name", fitted.name())
            .put("satisfaction", fitted.satisfaction());
    json.put(
        "times",
        fit.guests().groups().stream()
            .mapToInt(group -> group.party().wish(ride.id()).times())
            .max()
            .orElse(1));
    json.put("guestsPerHour", fitted.guestsPerHour())
        .put("estimatedCapacity", ride.estimatedCapacity());
    json.put("errorMinutes", ForecastJson.rounded(ride.errorMinutes()));
    json.set("quarters", Json.array(ride.quarters(), each -> Json.number(each.from().minutes())));
    json.set(
        "given",
        Json.array(ride.quarters(), each -> Json.number(ForecastJson.rounded(each.given()))));
    json.set("fitted", Json.array(ride.quarters(), each -> Json.number(each.fitted())));
    ride.quarters().stream()
        .filter(RideFit.Pair::heldOut)
        .findFirst()
        .ifPresent(first -> json.put("heldOutFrom", first.from().minutes()));
    return json;
  }
}
