package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.NameMatcher;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.Positions;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.facts.Zones;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.io.importer.merge.RideUpdater;
import io.parkplan.model.Credit;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Window;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads ThemeParks.wiki's children, live and schedule responses. */
public final class ThemeParksReader {
  private static final Credit CREDIT =
      new Credit("Powered by ThemeParks.wiki", "https://themeparks.wiki");
  private static final Pattern NOT_FOR_ALL =
      Pattern.compile("(?i)early|extended|extra|ticketed|special|after hours|closed");

  /** A "show time" that lasts longer is the opening hours of a greeting or an exhibit. */
  private static final double LONGEST_SHOW_MINUTES = 90;

  private final ParkFacts findings;
  private final ImportWarnings warnings;
  private final ThemeParksPasses passes;
  private final ZonedDateTime takenAt;
  private final ThemeParksDay liveDay;
  private final ThemeParksDay day;
  private final boolean parkShut;
  private final Set<RideFacts> pricedLive = new HashSet<>();
  private final List<Window> rideHours = new ArrayList<>();

  private ThemeParksReader(
      ThemeParksResponses responses, ZoneId zone, ParkFacts findings, ImportOptions options) {
    this.findings = findings;
    warnings = findings.warnings;
    passes = new ThemeParksPasses(findings);
    List<JsonNode> live =
        responses.entities("ATTRACTION", "SHOW").stream()
            .filter(entity -> entity.has("status"))
            .toList();
    takenAt = Feeds.takenAt(live.stream(), "lastUpdated", options, warnings).atZone(zone);
    liveDay = ThemeParksDay.ofLiveData(live, takenAt);
    findings.takenAt = live.isEmpty() ? null : takenAt.toLocalDateTime();
    List<String> statuses =
        responses.entities("ATTRACTION").stream()
            .map(ride -> Feeds.text(ride, "status"))
            .filter(status -> !status.isEmpty())
            .toList();
    parkShut =
        Feeds.isParkShut(statuses.size(), Collections.frequency(statuses, "OPERATING"), warnings);
    day =
        new ThemeParksDay(
            options
                .date(ImportOption.DATE)
                .orElse(live.isEmpty() ? nextOpenDay(responses, liveDay.date()) : liveDay.date()),
            zone);
    if (!live.isEmpty() && !day.equals(liveDay)) {
      warnings.add(
          "the forecasts and show times are those of "
              + liveDay.date()
              + "; its current waits, closures and ride hours are not used for "
              + day.date());
    }
  }

  public static void read(
      List<Source> sources, @Nullable Park into, ParkFacts findings, ImportOptions options) {
    ThemeParksResponses responses = new ThemeParksResponses(sources, options, findings.warnings);
    findings.credits.add(CREDIT);
    responses.id().ifPresent(id -> findings.externalIds.put(ImportFormat.THEMEPARKS.label(), id));
    findings.name = responses.name().orElse(null);
    findings.timeZone = responses.zone().orElse(null);
    ZoneId zone =
        options
            .zone(ImportOption.TIME_ZONE)
            .or(responses::zone)
            .or(() -> Zones.stated(into, options))
            .orElseGet(
                () ->
                    Zones.assume(
                        responses.name().flatMap(Zones::mentionedIn).orElse(ZoneOffset.UTC),
                        findings.warnings));
    ThemeParksReader reader = new ThemeParksReader(responses, zone, findings, options);
    List<JsonNode> schedule = reader.readHours(responses.operatingDays(), options);
    responses.entities("ATTRACTION", "SHOW").forEach(reader::readRide);
    findings.coveredHours = ThemeParksDay.span(reader.rideHours.stream()).orElse(null);
    reader.passes.readSchedule(
        schedule, into != null && findings.rides.isEmpty(), reader.pricedLive::contains);
    for (JsonNode restaurant : responses.entities("RESTAURANT")) {
      position(restaurant)
          .ifPresent(at -> findings.places.add(new Place("", Feeds.text(restaurant, "name"), at)));
    }
  }

  /** Today or the next day in the schedule; in one that is all past, its first day. */
  private static LocalDate nextOpenDay(ThemeParksResponses responses, LocalDate today) {
    NavigableSet<LocalDate> dates = dates(responses.operatingDays());
    return dates.isEmpty()
        ? today
        : Objects.requireNonNullElse(dates.ceiling(today), dates.first());
  }

  private static NavigableSet<LocalDate> dates(List<JsonNode> rows) {
    return rows.stream()
        .flatMap(row -> Timestamp.date(Feeds.text(row, "date"), false).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Sets the park's hours, and returns the schedule's rows for the day. */
  private List<JsonNode> readHours(List<JsonNode> schedule, ImportOptions options) {
    List<JsonNode> rows =
        schedule.stream().filter(row -> day.time(row, "openingTime").isPresent()).toList();
    findings.hours =
        ThemeParksDay.span(
                rows.stream()
                    .flatMap(row -> day.window(row, "openingTime", "closingTime").stream()))
            .orElse(null);
    NavigableSet<LocalDate> dates = dates(schedule);
    if (rows.isEmpty() && !dates.isEmpty()) {
      String gap =
          "the schedule, from "
              + dates.first()
              + " to "
              + dates.last()
              + ", has no hours for "
              + day.date();
      if (options.has(ImportOption.DATE)) {
        throw ImportOption.DATE.error(gap + "; choose a day on which the park is open");
      }
      warnings.add(gap + " (set --date)");
    } else if (!rows.isEmpty() && !options.has(ImportOption.DATE)) {
      warnings.add("took the hours of " + day.date() + " (set --date)");
    }
    return rows;
  }

  private void readRide(JsonNode entity) {
    String name = Feeds.text(entity, "name");
    if (NameMatcher.isSideLine(name)) {
      warnings.add("left out single-rider and virtual lines", name);
      return;
    }
    String id = Feeds.text(entity, "id");
    RideFacts ride =
        new RideFacts(
            new Identity("", List.of(name), id.isEmpty() ? Map.of() : Map.of("themeparks", id)));
    position(entity).ifPresent(at -> ride.set(RideField.POSITION, at));
    forecast(entity).applyTo(ride);
    List<Window> hours = readTimes(entity, ride);
    ride.show =
        Feeds.text(entity, "entityType").equals("SHOW")
            && hours.isEmpty()
            && !entity.path("queue").has("STANDBY");
    if (entity.has("status")) {
      readStatus(entity, ride, hours);
    }
    if (day.equals(liveDay)) {
      passes.readLive(entity.path("queue"), ride);
      if (entity.path("queue").path("PAID_RETURN_TIME").isObject()) {
        pricedLive.add(ride);
      }
    }
    findings.add(ride);
  }

  /** A forecast has zeros for the hours before the ride opens and after it shuts. */
  private WaitSlots forecast(JsonNode entity) {
    NavigableMap<Double, Double> waits = new TreeMap<>();
    Feeds.items(entity.path("forecast"))
        .forEach(
            point ->
                liveDay
                    .time(point, "time")
                    .ifPresent(
                        at ->
                            Feeds.waitMinutes(point, "waitTime")
                                .ifPresent(wait -> waits.put(ParkTime.minutesOf(at), wait))));
    List<Double> busy =
        waits.entrySet().stream()
            .filter(point -> point.getValue() > 0)
            .map(Map.Entry::getKey)
            .toList();
    WaitSlots profile = new WaitSlots();
    if (!busy.isEmpty()) {
      waits
          .subMap(busy.get(0), true, busy.get(busy.size() - 1), true)
          .forEach((at, wait) -> profile.add(WaitSlots.Slot.instant(at), wait));
    }
    return profile;
  }

  private static Optional<Position> position(JsonNode entity) {
    JsonNode location = entity.path("location");
    return Feeds.number(location, "latitude")
        .flatMap(
            lat ->
                Feeds.number(location, "longitude").flatMap(lon -> Positions.geographic(lat, lon)));
  }

  /** Sets the show times or the hours, and returns the hours. */
  private List<Window> readTimes(JsonNode entity, RideFacts ride) {
    List<Window> open = new ArrayList<>();
    forAllGuests(entity, "operatingHours")
        .forEach(item -> liveDay.window(item, "startTime", "endTime").ifPresent(open::add));
    Set<LocalTime> starts = new TreeSet<>(Comparator.comparing(ParkTime::of));
    for (JsonNode item : forAllGuests(entity, "showtimes")) {
      Optional<Window> span = liveDay.window(item, "startTime", "endTime");
      if (span.isPresent()
          && (ThemeParksDay.minutes(span.get()) > LONGEST_SHOW_MINUTES
              || Feeds.text(item, "type").equalsIgnoreCase("Operating"))) {
        open.add(span.get());
      } else {
        liveDay.time(item, "startTime").ifPresent(starts::add);
        span.ifPresent(show -> ride.set(RideField.MINUTES, ThemeParksDay.minutes(show)));
      }
    }
    List<Window> hours = ThemeParksDay.joined(open.stream());
    if (!starts.isEmpty()) {
      ride.set(RideField.SHOW_TIMES, List.copyOf(starts));
    } else if (!hours.isEmpty() && day.equals(liveDay)) {
      ride.set(
          RideField.OPEN,
          hours.size() == 1 && hours.get(0).equals(findings.hours) ? List.of() : hours);
      rideHours.addAll(hours);
    }
    return hours;
  }

  private static List<JsonNode> forAllGuests(JsonNode entity, String list) {
    return Feeds.items(entity.path(list))
        .filter(item -> !NOT_FOR_ALL.matcher(Feeds.text(item, "type")).find())
        .toList();
  }

  private void readStatus(JsonNode entity, RideFacts ride, List<Window> hours) {
    String status = Feeds.text(entity, "status");
    boolean current =
        day.equals(liveDay) && day.date().equals(Zones.parkDay(takenAt.toLocalDateTime()));
    double now = ParkTime.minutesOf(takenAt.toLocalTime());
    boolean outOfHours =
        !hours.isEmpty()
            && hours.stream()
                .noneMatch(
                    window ->
                        ParkTime.minutesOf(window.from()) < now
                            && now < ParkTime.minutesOf(window.to()));
    if (ride.show && !ride.has(RideField.SHOW_TIMES)) {
      ride.set(RideField.CLOSED, true);
      warnings.add(RideUpdater.NO_SHOW_TIMES, ride.label());
    } else if (status.equals("OPERATING")) {
      ride.set(RideField.CLOSED, false);
      if (current && !ride.has(RideField.SHOW_TIMES)) {
        Feeds.noteWait(
            ride,
            Feeds.waitMinutes(entity.path("queue").path("STANDBY"), "waitTime"),
            takenAt,
            Feeds.moment(entity, "lastUpdated"),
            warnings);
      }
    } else if (status.equals("CLOSED")
        && (outOfHours || (parkShut && ride.has(RideField.SHOW_TIMES)))) {
      ride.set(RideField.CLOSED, false);
      warnings.add("closed at the moment, but planned within their own hours", ride.label());
    } else if (status.equals("REFURBISHMENT") || (day.equals(liveDay) && !parkShut)) {
      Feeds.noteClosed(ride, warnings);
    }
  }
}
