package io.parkplan.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonObject;
import io.parkplan.io.json.PackedNumbers;
import io.parkplan.io.json.PackedPoints;
import io.parkplan.model.Attraction;
import io.parkplan.model.Credit;
import io.parkplan.model.Distances;
import io.parkplan.model.Park;
import io.parkplan.model.Pass;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.SingleRider;
import io.parkplan.model.Speed;
import io.parkplan.model.Staff;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import io.parkplan.model.Window;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the {@code park} of a problem file. */
public final class ParkWriter {
  private ParkWriter() {}

  public static ObjectNode park(Park park) {
    return new JsonObject()
        .text("name", park.name())
        .text("timeZone", park.timeZone())
        .text("currency", park.currency())
        .time("opens", park.opens())
        .time("closes", park.closes())
        .text("entrance", park.entrance())
        .text("exit", park.exit())
        .map("externalIds", park.externalIds(), TextNode::valueOf)
        .list("credits", park.credits(), ParkWriter::credit)
        .list("places", park.places(), ParkWriter::place)
        .list("attractions", park.attractions(), ParkWriter::attraction)
        .object("walking", park.walking(), ParkWriter::walking)
        .object("history", park.history(), SignsJson::toTree)
        .with(park.extensions());
  }

  static JsonNode window(Window window) {
    return new JsonObject()
        .time("from", window.from())
        .time("to", window.to())
        .with(window.extensions());
  }

  private static JsonNode credit(Credit credit) {
    return new JsonObject()
        .text("text", credit.text())
        .text("url", credit.url())
        .with(credit.extensions());
  }

  private static JsonNode place(Place place) {
    return spot(place.id(), place.name(), place.position()).with(place.extensions());
  }

  private static JsonObject spot(String id, String name, @Nullable Position position) {
    JsonObject spot = JsonObject.named(id, name);
    if (position instanceof Position.Planar planar) {
      return spot.number("x", planar.x()).number("y", planar.y());
    }
    if (position instanceof Position.Geographic geographic) {
      return spot.number("lat", geographic.lat()).number("lon", geographic.lon());
    }
    return spot;
  }

  private static JsonNode walking(Walking walking) {
    return new JsonObject()
        .list("speeds", walking.speeds(), ParkWriter::speed)
        .numberUnless("detourFactor", walking.detourFactor(), 1)
        .object("distances", walking.distances(), ParkWriter::distances)
        .map("profiles", walking.profiles(), speeds -> Json.array(speeds, ParkWriter::speed))
        .list("paths", walking.paths(), ParkWriter::path)
        .with(walking.extensions());
  }

  private static JsonNode path(WalkingPath path) {
    return new JsonObject()
        .text("from", path.from())
        .text("to", path.to())
        .flag("bothWays", path.bothWays())
        .text("profile", path.profile())
        .object("minutes", path.minutes(), ParkWriter::minutes)
        .with(path.extensions());
  }

  private static JsonNode speed(Speed speed) {
    return new JsonObject()
        .time("from", speed.from())
        .number("metresPerMinute", speed.metresPerMinute())
        .with(speed.extensions());
  }

  private static JsonNode distances(Distances distances) {
    int size = distances.ids().size();
    List<Integer> rows = IntStream.range(0, size).boxed().toList();
    return new JsonObject()
        .texts("ids", distances.ids())
        .list(
            "metres",
            rows,
            row ->
                PackedNumbers.of(
                    IntStream.range(0, size)
                        .mapToDouble(to -> distances.metres(row, to))
                        .toArray()))
        .with(distances.extensions());
  }

  private static JsonNode attraction(Attraction attraction) {
    return spot(attraction.id(), attraction.name(), attraction.position())
        .number("minutes", attraction.minutes())
        .number("satisfaction", attraction.satisfaction())
        .object("wait", attraction.standby(), ParkWriter::minutes)
        .list("open", attraction.open(), ParkWriter::window)
        .texts("showTimes", attraction.showTimes().stream().map(Json::clock).toList())
        .text("endsAt", attraction.endsAt())
        .numberUnless("minHeightCm", attraction.minHeightCm(), 0)
        .object("standby", attraction.noStandby() ? false : null, BooleanNode::valueOf)
        .object("singleRider", attraction.singleRider(), ParkWriter::singleRider)
        .object("pass", attraction.pass(), ParkWriter::pass)
        .optionalNumber("guestsPerHour", attraction.guestsPerHour())
        .object("staff", attraction.staff(), ParkWriter::staff)
        .texts("tags", attraction.tags())
        .map("externalIds", attraction.externalIds(), TextNode::valueOf)
        .flag("closed", attraction.closed())
        .with(attraction.extensions());
  }

  private static JsonNode minutes(Wait wait) {
    if (!(wait instanceof Wait.Curve curve)) {
      return Json.number(((Wait.Fixed) wait).minutes());
    }
    List<Wait.Point> points = curve.points();
    return points.stream().allMatch(point -> point.extensions().value() == null)
        ? PackedPoints.of(
            points.size(),
            index -> Json.clock(points.get(index).at()),
            index -> points.get(index).minutes())
        : Json.array(points, ParkWriter::point);
  }

  private static JsonNode point(Wait.Point point) {
    return new JsonObject()
        .time("at", point.at())
        .number("minutes", point.minutes())
        .with(point.extensions());
  }

  private static JsonNode singleRider(SingleRider line) {
    return new JsonObject().set("wait", minutes(line.queue())).with(line.extensions());
  }

  private static JsonNode pass(Pass pass) {
    return new JsonObject()
        .number("wait", pass.waitMinutes())
        .optionalNumber("price", pass.price())
        .time("from", pass.from())
        .with(pass.extensions());
  }

  private static JsonNode staff(Staff staff) {
    return new JsonObject()
        .number("base", staff.base())
        .number("guestsPerHourEach", staff.guestsPerHourEach())
        .with(staff.extensions());
  }
}
