package io.parkplan.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.json.JsonObject;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Objective;
import io.parkplan.model.Party;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.model.Wish;
import io.parkplan.model.check.Limits;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** A party and its objective, as problem, party, guest and plan files all spell them. */
@Internal
public final class PartyJson {
  private PartyJson() {}

  /** Reads a party; a missing one is the default. Its values are checked once it has a park. */
  public static Party party(JsonValue party) {
    Party defaults = Party.builder().build();
    return new Party(
        party.get("arrive").optional(JsonValue::time),
        party.get("leave").optional(JsonValue::endTime),
        party.get("date").optional(PartyJson::date),
        party.get("size").whole(defaults.size()),
        party.get("pace").number(defaults.pace()),
        party.get("shortestCm").optional(JsonValue::number),
        party.get("wishes").map(PartyJson::wish),
        party.get("repeatFactor").number(defaults.repeatFactor()),
        party.get("breaks").list(Limits.BREAKS, PartyJson::pause),
        party.get("booked").list(Limits.ATTRACTIONS, PartyJson::booking),
        party.get("passBudget").number(defaults.passBudget()),
        party.get("startAt").optional(JsonValue::text),
        party.get("done").list(Limits.VISITS, PartyJson::stop),
        party.extensions(),
        party.get("singleRider").flag(),
        party.get("signFactor").number(defaults.signFactor()),
        party.get("margin").number(defaults.margin()));
  }

  /** Reads an objective; whatever is missing is the default. */
  public static Objective objective(JsonValue objective) {
    Objective defaults = Objective.DEFAULT;
    return new Objective(
        term(objective.get("count"), defaults.count()),
        term(objective.get("satisfaction"), defaults.satisfaction()),
        term(objective.get("time"), defaults.time()),
        objective.get("walkVersusQueue").number(defaults.walkVersusQueue()),
        objective.get("costPerMoney").number(defaults.costPerMoney()),
        objective.extensions());
  }

  /** Writes a party, defaults included. */
  public static ObjectNode toTree(Party party) {
    return new JsonObject()
        .time("arrive", party.arrive())
        .time("leave", party.leave())
        .text("date", party.date())
        .number("size", party.size())
        .number("pace", party.pace())
        .optionalNumber("shortestCm", party.shortestCm())
        .map("wishes", party.wishes(), PartyJson::wishTree)
        .number("repeatFactor", party.repeatFactor())
        .list("breaks", party.breaks(), PartyJson::breakTree)
        .list("booked", party.booked(), PartyJson::bookingTree)
        .number("passBudget", party.passBudget())
        .flag("singleRider", party.singleRider())
        .numberUnless("signFactor", party.signFactor(), 1)
        .numberUnless("margin", party.margin(), 0)
        .text("startAt", party.startAt())
        .texts("done", party.done())
        .with(party.extensions());
  }

  /** Writes an objective, defaults included. */
  public static ObjectNode toTree(Objective objective) {
    return new JsonObject()
        .object("count", objective.count(), PartyJson::termTree)
        .object("satisfaction", objective.satisfaction(), PartyJson::termTree)
        .object("time", objective.time(), PartyJson::termTree)
        .number("walkVersusQueue", objective.walkVersusQueue())
        .number("costPerMoney", objective.costPerMoney())
        .with(objective.extensions());
  }

  static Stop stop(JsonValue stop) {
    String text = stop.text();
    try {
      return Stop.parse(text);
    } catch (InvalidInputException e) {
      stop.error(e.errors().get(0).message());
      return new Stop(text, Via.STANDBY);
    }
  }

  static LocalDate date(JsonValue date) {
    return date.parsed(PartyJson::parseDate, "a date such as \"2027-05-01\"", LocalDate.EPOCH);
  }

  private static Optional<LocalDate> parseDate(String text) {
    try {
      return Optional.of(LocalDate.parse(text.strip()))
          .filter(date -> date.getYear() >= 1 && date.getYear() <= 9999);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static Wish wish(JsonValue wish) {
    return new Wish(
        wish.get("satisfaction").optional(JsonValue::number),
        wish.get("times").whole(1),
        wish.get("mustDo").flag(),
        wish.get("skip").flag(),
        wish.get("between").optional(ParkReader::window),
        wish.extensions());
  }

  private static Break pause(JsonValue pause) {
    String id = pause.get("id").text();
    return new Break(
        id,
        pause.get("name").text(id),
        pause.get("from").time(),
        pause.get("to").endTime(),
        pause.get("minutes").number(),
        pause.get("at").optional(JsonValue::text),
        pause.extensions());
  }

  private static Booking booking(JsonValue booking) {
    return new Booking(
        booking.get("attraction").text(),
        booking.get("from").time(),
        booking.get("to").endTime(),
        booking.get("required").flag(),
        booking.extensions());
  }

  private static Objective.Term term(JsonValue term, Objective.Term defaults) {
    return new Objective.Term(
        term.get("weight").number(defaults.weight()),
        term.get("factor").number(defaults.factor()),
        term.extensions());
  }

  private static JsonNode wishTree(Wish wish) {
    return new JsonObject()
        .optionalNumber("satisfaction", wish.satisfaction())
        .numberUnless("times", wish.times(), 1)
        .flag("mustDo", wish.mustDo())
        .flag("skip", wish.skip())
        .object("between", wish.between(), ParkWriter::window)
        .with(wish.extensions());
  }

  private static JsonNode breakTree(Break pause) {
    return JsonObject.named(pause.id(), pause.name())
        .time("from", pause.from())
        .time("to", pause.to())
        .number("minutes", pause.minutes())
        .text("at", pause.at())
        .with(pause.extensions());
  }

  private static JsonNode bookingTree(Booking booking) {
    return new JsonObject()
        .text("attraction", booking.attraction())
        .time("from", booking.from())
        .time("to", booking.to())
        .flag("required", booking.required())
        .with(booking.extensions());
  }

  private static JsonNode termTree(Objective.Term term) {
    return new JsonObject()
        .number("weight", term.weight())
        .number("factor", term.factor())
        .with(term.extensions());
  }
}
