package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.model.ParkTime;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;

/** What the services' responses have in common. */
final class Feeds {
  /** A wait that has not changed for this long, while others have, may no longer be kept up. */
  private static final Duration STALE = Duration.ofHours(2);

  /** With this many rides and none running, it is the park that is shut and not each ride. */
  private static final int WHOLE_PARK_RIDES = 5;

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

  /** When a response was made, as far as it shows: its newest update. */
  static Instant takenAt(
      Stream<JsonNode> entries, String member, ImportOptions options, ImportWarnings warnings) {
    Instant newest =
        entries
            .flatMap(entry -> moment(entry, member).stream())
            .map(OffsetDateTime::toInstant)
            .max(Instant::compareTo)
            .orElse(options.now());
    if (isStale(newest, options.now())) {
      warnings.add(
          "the waits and closures are those of "
              + newest.truncatedTo(ChronoUnit.MINUTES)
              + " and may be stale (fetch new ones with --live)");
    }
    return newest;
  }

  static boolean isStale(Instant updated, Instant takenAt) {
    return updated.plus(STALE).isBefore(takenAt);
  }

  /** Whether the response was made outside the park's hours, when "closed" says nothing. */
  static boolean isParkShut(long rides, long running, ImportWarnings warnings) {
    boolean shut = rides >= WHOLE_PARK_RIDES && running == 0;
    if (shut) {
      warnings.add(
          "no ride is running, so the park seems shut; rides are not marked closed for that (import"
              + " again once it is open)");
    }
    return shut;
  }

  /** Notes a running ride's wait, or that it posts none. */
  static void noteWait(
      RideFacts ride,
      Optional<Double> wait,
      ZonedDateTime takenAt,
      Optional<OffsetDateTime> updated,
      ImportWarnings warnings) {
    if (wait.isEmpty()) {
      warnings.add("running, but with no current wait", ride.label());
      return;
    }
    boolean stale = updated.filter(at -> isStale(at.toInstant(), takenAt.toInstant())).isPresent();
    ride.current = new RideFacts.CurrentWait(ParkTime.of(takenAt.toLocalTime()), wait.get(), stale);
  }

  static void noteClosed(RideFacts ride, ImportWarnings warnings) {
    ride.set(RideField.CLOSED, true);
    warnings.add(
        "closed or down, so marked closed until an import finds them running", ride.label());
  }
}
