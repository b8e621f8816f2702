package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.facts.Windows;
import io.parkplan.io.importer.facts.Zones;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One park day, through which ThemeParks.wiki's dated times are seen.
 *
 * @param date the date on which it begins
 */
record ThemeParksDay(LocalDate date, ZoneId zone) {
  /**
   * Each entity has one vote: for the day of its listed times, or else of the response. A day that
   * the schedule has comes first.
   */
  static ThemeParksDay ofLiveData(
      List<JsonNode> entities, FeedMoment moment, Set<LocalDate> scheduled) {
    ZoneId zone = moment.takenAt.getZone();
    Map<LocalDate, Double> votes = new TreeMap<>(Map.of(moment.day(), 1.5));
    for (JsonNode entity : entities) {
      Set<LocalDate> days =
          Stream.of("showtimes", "operatingHours", "forecast")
              .flatMap(list -> Feeds.items(entity.path(list)))
              .flatMap(item -> Feeds.moment(item, item.has("time") ? "time" : "startTime").stream())
              .map(at -> Zones.parkDay(at.atZoneSameInstant(zone).toLocalDateTime()))
              .collect(Collectors.toSet());
      boolean posts =
          Feeds.waitMinutes(entity.path("queue").path("STANDBY"), "waitTime").isPresent();
      (days.isEmpty() && posts ? Set.of(moment.day()) : days)
          .forEach(day -> votes.merge(day, 1.0, Double::sum));
    }

    return new ThemeParksDay(
        votes.entrySet().stream()
            .max(
                Comparator.comparing(
                        (Map.Entry<LocalDate, Double> vote) ->
                            scheduled.contains(vote.getKey()) && vote.getValue() > 1)
                    .thenComparing(Map.Entry::getValue))
            .orElseThrow()
            .getKey(),
        zone);
  }

  /** Whether the clocks go forward or back within those hours. */
  boolean changesClocks(Window hours) {
    return !offsetAt(hours.from()).equals(offsetAt(hours.to()));
  }

  private ZoneOffset offsetAt(LocalTime time) {
    return date.atStartOfDay()
        .plusMinutes((long) ParkTime.minutesOf(time))
        .atZone(zone)
        .getOffset();
  }

  /** The local time of a member, if it falls on this day. */
  Optional<LocalTime> time(JsonNode node, String member) {
    return local(node, member)
        .filter(at -> Zones.parkDay(at).equals(date))
        .map(at -> at.toLocalTime().withNano(0));
  }

  /** A stretch that starts on this day, cut off where the day ends. */
  Optional<Window> window(JsonNode node, String start, String end) {
    return time(node, start)
        .flatMap(
            from ->
                local(node, end)
                    .map(
                        to ->
                            new Window(
                                from,
                                Zones.parkDay(to).isAfter(date)
                                    ? WaitSlots.clock(WaitSlots.LAST_MINUTE)
                                    : to.toLocalTime().withNano(0))))
        .filter(window -> Windows.minutes(window) > 0);
  }

  private Optional<LocalDateTime> local(JsonNode node, String member) {
    return Timestamp.parse(Feeds.text(node, member), false).map(stamp -> stamp.in(zone, null));
  }
}
