package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.facts.Zones;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One park day, through which ThemeParks.wiki's dated times are seen.
 *
 * @param date the date on which it begins
 */
record ThemeParksDay(LocalDate date, ZoneId zone) {
  /** The day that most of the live data's times are on, or else the day of the response. */
  static ThemeParksDay ofLiveData(List<JsonNode> rides, ZonedDateTime takenAt) {
    ZoneId zone = takenAt.getZone();
    LocalDate date =
        rides.stream()
            .flatMap(
                ride ->
                    Stream.of("showtimes", "operatingHours", "forecast")
                        .flatMap(list -> Feeds.items(ride.path(list))))
            .flatMap(item -> Feeds.moment(item, item.has("time") ? "time" : "startTime").stream())
            .collect(
                Collectors.groupingBy(
                    at -> Zones.parkDay(at.atZoneSameInstant(zone).toLocalDateTime()),
                    TreeMap::new,
                    Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Zones.parkDay(takenAt.toLocalDateTime()));
    return new ThemeParksDay(date, zone);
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
        .filter(window -> minutes(window) > 0);
  }

  static double minutes(Window window) {
    return ParkTime.minutesOf(window.to()) - ParkTime.minutesOf(window.from());
  }

  /** The windows in order, with those that touch or overlap made one. */
  static List<Window> joined(Stream<Window> windows) {
    List<Window> joined = new ArrayList<>();
    for (Window next :
        windows.sorted(Comparator.comparing(window -> ParkTime.of(window.from()))).toList()) {
      Window last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last == null || ParkTime.minutesOf(next.from()) > ParkTime.minutesOf(last.to())) {
        joined.add(next);
      } else if (ParkTime.minutesOf(next.to()) > ParkTime.minutesOf(last.to())) {
        joined.set(joined.size() - 1, new Window(last.from(), next.to()));
      }
    }
    return joined;
  }

  /** From the first start to the last end. */
  static Optional<Window> span(Stream<Window> windows) {
    List<Window> all = joined(windows);
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(new Window(all.get(0).from(), all.get(all.size() - 1).to()));
  }

  private Optional<LocalDateTime> local(JsonNode node, String member) {
    return Timestamp.parse(Feeds.text(node, member), false).map(stamp -> stamp.in(zone, null));
  }
}
