package io.parkplan.io.importer.feed;

import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.Windows;
import io.parkplan.io.importer.facts.Zones;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * When a live response was made, and whether the park was open then. It goes by the park's known
 * hours and by most of the rides, so that no single odd entry can move it.
 */
final class FeedMoment {
  /** A wait that has not changed for this long, while others have, may no longer be kept up. */
  private static final Duration STALE = Duration.ofHours(2);

  /** With so many rides, it is the park that is shut if hardly any runs. */
  private static final int WHOLE_PARK_RIDES = 5;

  final ZonedDateTime takenAt;
  private final ParkFacts findings;

  /** {@code scheduled} has the days on which the park is known to open. */
  FeedMoment(
      Stream<OffsetDateTime> updates,
      ZoneId zone,
      Set<LocalDate> scheduled,
      ImportOptions options,
      ParkFacts findings) {
    this.findings = findings;
    List<ZonedDateTime> newestFirst =
        updates.map(at -> at.atZoneSameInstant(zone)).sorted(Comparator.reverseOrder()).toList();
    takenAt =
        newestFirst.isEmpty()
            ? options.now().atZone(zone)
            : newestFirst.get(isOdd(newestFirst, scheduled) ? 1 : 0);
    findings.takenAt = newestFirst.isEmpty() ? null : takenAt.toLocalDateTime();
    if (takenAt.plus(STALE).toInstant().isBefore(options.now())) {
      findings.warnings.add(
          "the waits and closures are those of "
              + takenAt.toInstant().truncatedTo(ChronoUnit.MINUTES)
              + " and may be stale (fetch new ones with --live)");
    }
  }

  /**
   * Whether the newest update stands alone, long after two that agree, and not on a day that only
   * the schedule bears out.
   */
  private static boolean isOdd(List<ZonedDateTime> updates, Set<LocalDate> scheduled) {
    return updates.size() > 2
        && updates.get(1).plus(STALE).isBefore(updates.get(0))
        && !updates.get(2).plus(STALE).isBefore(updates.get(1))
        && (scheduled.contains(dayOf(updates.get(1)))
            || !scheduled.contains(dayOf(updates.get(0))));
  }

  private static LocalDate dayOf(ZonedDateTime moment) {
    return Zones.parkDay(moment.toLocalDateTime());
  }

  LocalDate day() {
    return dayOf(takenAt);
  }

  /**
   * Whether the park was shut, when "closed" says nothing about a ride.
   *
   * @param hours its hours on that day; empty if they are unknown
   * @param queueing how many of the running rides post a wait above 0
   */
  boolean isParkShut(List<Window> hours, long rides, long running, long queueing) {
    boolean mostRun = 2 * running > rides;
    boolean outOfHours = !hours.isEmpty() && !Windows.hold(hours, takenAt.toLocalTime());
    boolean shut =
        !mostRun
            && rides > 0
            && (outOfHours
                || (rides >= WHOLE_PARK_RIDES
                    && queueing == 0
                    && WHOLE_PARK_RIDES * running <= rides));
    if (shut) {
      findings.warnings.add(
          (outOfHours
                  ? "the response was made outside the park's hours"
                  : "hardly a ride is running")
              + ", so the park seems shut; rides are not marked closed for that (import again once it is open)");
    }
    findings.seenRunning =
        mostRun && queueing > 0 && findings.takenAt != null ? takenAt.toLocalTime() : null;
    return shut;
  }

  /** Notes a running ride's wait, or that it posts none. */
  void noteWait(RideFacts ride, Optional<Double> wait, Optional<OffsetDateTime> updated) {
    if (wait.isEmpty()) {
      findings.warnings.add("running, but with no current wait", ride.label());
      return;
    }
    ride.current =
        new RideFacts.CurrentWait(
            ParkTime.of(takenAt.toLocalTime()),
            wait.get(),
            updated
                .filter(at -> at.plus(STALE).toInstant().isBefore(takenAt.toInstant()))
                .isPresent());
  }
}
