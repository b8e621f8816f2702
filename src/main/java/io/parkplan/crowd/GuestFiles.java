package io.parkplan.crowd;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.format.PartyJson;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonObject;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.Internal;
import io.parkplan.model.Window;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;

/** Reads and writes guests files, and the what-if of a request. */
public final class GuestFiles {
  private GuestFiles() {}

  /**
   * Reads a guests file. Whether its parties suit a park is for {@link Crowd#check} to say.
   *
   * @throws InvalidInputException with every error that was found
   */
  public static Guests read(Path file) {
    return read(Json.parse(file), file.toString());
  }

  /** The same for a file's bytes. {@code source} names them in errors, and may be empty. */
  public static Guests read(byte[] bytes, String source) {
    return read(Json.parse(bytes, source), source);
  }

  /** The same for a parsed document. */
  public static Guests read(JsonNode document, String source) {
    return JsonValue.read(document, source, GuestFiles::guests);
  }

  /** An example crowd. It names no attraction, so it suits any park that is open from 9 to 18. */
  public static Guests example() {
    String name = "example-guests.json";
    try (InputStream in = GuestFiles.class.getResourceAsStream(name)) {
      return read(Objects.requireNonNull(in, name).readAllBytes(), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a guests file. */
  public static String toJson(Guests guests) {
    ObjectNode file =
        Json.document().set("groups", Json.array(guests.groups(), GuestFiles::toTree));
    return Json.print(Json.extend(file, guests.extensions()));
  }

  private static JsonNode toTree(GuestGroup group) {
    Window arrivals = group.arrivals();
    return new JsonObject()
        .text("name", group.name())
        .number("parties", group.parties())
        .set(
            "arrivals",
            new JsonObject()
                .time("from", arrivals.from())
                .time("to", arrivals.to())
                .with(arrivals.extensions()))
        .set("party", PartyJson.toTree(group.party()))
        .object("objective", group.objective(), PartyJson::toTree)
        .numberUnless("tasteSpread", group.tasteSpread(), GuestGroup.DEFAULT_TASTE_SPREAD)
        .with(group.extensions());
  }

  /** Reads the guests inside a larger document. */
  @Internal
  public static Guests guests(JsonValue guests) {
    return new Guests(
        guests.versioned().get("groups").required().list(Guests.MOST_GROUPS, GuestFiles::group),
        guests.extensions());
  }

  /** Reads {@code closed}, {@code guestsPerHour} and {@code attendance}, each of them optional. */
  @Internal
  public static WhatIf whatIf(JsonValue whatIf) {
    return new WhatIf(
        whatIf.get("closed").list(JsonValue::text),
        whatIf.get("guestsPerHour").map(JsonValue::number),
        whatIf.get("attendance").number(1));
  }

  private static GuestGroup group(JsonValue group) {
    JsonValue arrivals = group.get("arrivals");
    return new GuestGroup(
        group.get("name").text(group.place()),
        group.get("parties").whole(),
        new Window(
            arrivals.get("from").time(), arrivals.get("to").endTime(), arrivals.extensions()),
        PartyJson.party(group.get("party")),
        group.get("objective").optional(PartyJson::objective),
        group.get("tasteSpread").number(GuestGroup.DEFAULT_TASTE_SPREAD),
        group.extensions());
  }
}
