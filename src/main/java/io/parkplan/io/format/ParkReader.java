package io.parkplan.io.format;

import io.parkplan.io.json.JsonValue;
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
import io.parkplan.model.check.Limits;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the {@code park} of a problem file. The model checks the values. */
public final class ParkReader {
  private ParkReader() {}

  public static Park park(JsonValue park) {
    return new Park(
        park.get("name").text("Park"),
        park.get("timeZone").optional(ParkReader::zone),
        park.get("currency").optional(JsonValue::text),
        park.get("opens").time(),
        park.get("closes").endTime(),
        park.get("entrance").text(),
        park.get("exit").optional(JsonValue::text),
        park.get("places").list(Limits.PLACES, ParkReader::place),
        walking(park.get("walking")),
        park.get("attractions").list(Limits.ATTRACTIONS, ParkReader::attraction),
        park.get("credits").list(ParkReader::credit),
        park.extensions(),
        park.get("externalIds").map(ParkReader::externalId),
        park.get("history").optional(SignsJson::history));
  }

  static Window window(JsonValue window) {
    return new Window(window.get("from").time(), window.get("to").endTime(), window.extensions());
  }

  private static ZoneId zone(JsonValue zone) {
    return zone.parsed(ParkReader::parseZone, "a time zone such as \"Asia/Tokyo\"", ZoneOffset.UTC);
  }

  private static Optional<ZoneId> parseZone(String text) {
    try {
      return Optional.of(ZoneId.of(text));
    } catch (DateTimeException e) {
      return ZoneId.getAvailableZoneIds().stream()
          .filter(text.strip()::equalsIgnoreCase)
          .findFirst()
          .map(ZoneId::of);
    }
  }

  private static Place place(JsonValue place) {
    String id = place.get("id").text();
    return new Place(id, place.get("name").text(id), position(place), place.extensions());
  }

  private static @Nullable Position position(JsonValue spot) {
    JsonValue x = spot.get("x");
    JsonValue y = spot.get("y");
    JsonValue lat = spot.get("lat");
    JsonValue lon = spot.get("lon");
    boolean planar = x.isPresent() || y.isPresent();
    if (lat.isPresent() || lon.isPresent()) {
      if (planar) {
        (x.isPresent() ? x : y).error("this stands beside lat and lon; keep one kind of position");
      }
      return new Position.Geographic(lat.number(), lon.number());
    }
    return planar ? new Position.Planar(x.number(), y.number()) : null;
  }

  private static Walking walking(JsonValue walking) {
    return new Walking(
        speeds(walking.get("speeds")),
        walking.get("detourFactor").number(1),
        walking.get("distances").optional(ParkReader::distances),
        walking.get("profiles").map(ParkReader::speeds),
        walking.get("paths").list(Limits.PATHS, ParkReader::path),
        walking.extensions());
  }

  private static List<Speed> speeds(JsonValue speeds) {
    return speeds.list(Limits.TIMES_OF_DAY, ParkReader::speed);
  }

  private static WalkingPath path(JsonValue path) {
    return new WalkingPath(
        path.get("from").text(),
        path.get("to").text(),
        path.get("bothWays").flag(),
        path.get("profile").optional(JsonValue::text),
        path.get("minutes").optional(ParkReader::minutes),
        path.extensions());
  }

  private static Speed speed(JsonValue speed) {
    return new Speed(
        speed.get("from").time(), speed.get("metresPerMinute").number(), speed.extensions());
  }

  private static Distances distances(JsonValue distances) {
    int limit = Limits.ATTRACTIONS + Limits.PLACES;
    return new Distances(
        distances.get("ids").required().list(limit, JsonValue::text),
        distances.get("metres").required().list(limit, JsonValue::numbers).toArray(double[][]::new),
        distances.extensions());
  }

  private static Attraction attraction(JsonValue attraction) {
    String id = attraction.get("id").text();
    return new Attraction(
        id,
        attraction.get("name").text(id),
        position(attraction),
        attraction.get("minutes").number(),
        attraction.get("satisfaction").number(),
        minutes(attraction.get("wait")),
        times(attraction.get("open"), ParkReader::window),
        times(attraction.get("showTimes"), JsonValue::time),
        attraction.get("endsAt").optional(JsonValue::text),
        attraction.get("minHeightCm").number(0),
        attraction.get("pass").optional(ParkReader::pass),
        attraction.get("guestsPerHour").optional(JsonValue::number),
        attraction.get("staff").optional(ParkReader::staff),
        attraction.get("tags").list(JsonValue::text),
        attraction.get("externalIds").map(ParkReader::externalId),
        attraction.get("closed").flag(),
        attraction.extensions(),
        attraction.get("singleRider").optional(ParkReader::singleRider),
        attraction.get("standby").isPresent() && !attraction.get("standby").flag());
  }

  private static SingleRider singleRider(JsonValue line) {
    return new SingleRider(minutes(line.get("wait")), line.extensions());
  }

  /** An empty list could mean "never" as well as "always", so it is refused. */
  private static <T> List<T> times(JsonValue times, Function<JsonValue, T> reader) {
    if (times.node().isArray() && times.node().isEmpty()) {
      times.error("the list is empty; add a time, leave the field out, or set \"closed\": true");
    }
    return times.list(Limits.TIMES_OF_DAY, reader);
  }

  private static String externalId(JsonValue id) {
    return id.node().isIntegralNumber() ? id.node().asText() : id.text();
  }

  private static Wait minutes(JsonValue wait) {
    return wait.node().isArray()
        ? new Wait.Curve(wait.list(Limits.TIMES_OF_DAY, ParkReader::point))
        : new Wait.Fixed(wait.number(0));
  }

  private static Wait.Point point(JsonValue point) {
    return new Wait.Point(
        point.get("at").time(), point.get("minutes").number(), point.extensions());
  }

  private static Pass pass(JsonValue pass) {
    return new Pass(
        pass.get("wait").number(0),
        pass.get("price").optional(JsonValue::number),
        pass.get("from").optional(JsonValue::time),
        pass.extensions());
  }

  private static Staff staff(JsonValue staff) {
    return new Staff(
        staff.get("base").whole(0), staff.get("guestsPerHourEach").number(), staff.extensions());
  }

  private static Credit credit(JsonValue credit) {
    return new Credit(
        credit.get("text").text(),
        credit.get("url").optional(JsonValue::text),
        credit.extensions());
  }
}
