package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Timestamp;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.stream.Stream;

/** What the services' responses have in common. */
final class Feeds {

  private static final double LONGEST_WAIT_MINUTES = 900;

  private Feeds() {}

  /** The objects of an array; none for anything else. */
  static Stream<JsonNode> items(JsonNode array) {
    return array.isArray() ? array.valueStream().filter(JsonNode::isObject) : Stream.empty();
  }

  /** A member as text; empty if it is missing or null. */
  static String text(JsonNode node, String member) {
    return node.path(member).asText("").strip();
  }

  static Optional<Double> number(JsonNode node, String member) {
    return Numbers.parse(text(node, member), false);
  }

  /** A wait, unless it is missing or a code such as -999. */
  static Optional<Double> waitMinutes(JsonNode node, String member) {
    return number(node, member).filter(minutes -> minutes >= 0 && minutes <= LONGEST_WAIT_MINUTES);
  }

  static Optional<OffsetDateTime> moment(JsonNode node, String member) {
    return Timestamp.parse(text(node, member), false)
        .filter(stamp -> stamp.offset() != null)
        .map(stamp -> stamp.local().atOffset(stamp.offset()));
  }

  static void noteClosed(RideFacts ride, ImportWarnings warnings) {
    ride.set(RideField.CLOSED, true);
    warnings.add(
        "closed or down, so marked closed until an import finds them running", ride.label());
  }
}
