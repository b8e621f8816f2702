package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.Positions;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.facts.Windows;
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
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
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
import java.util.stream.Stream;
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
  private final FeedMoment moment;
  private final ThemeParksDay liveDay;
  private final ThemeParksDay day;
  private boolean parkShut;
  private final Set<RideFacts> pricedLive = new HashSet<>();
  private int ridesWithHours;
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
    Set<LocalDate> scheduled = dates(responses.operatingDays());
    moment =
        new FeedMoment(
            live.stream().flatMap(entity -> Feeds.moment(entity, "lastUpdated").stream()),
            zone,
            scheduled,
            options,
            findings);
    liveDay = ThemeParksDay.ofLiveData(live, moment, scheduled);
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
    List<JsonNode> schedule = reader.readHours(responses, options);
    reader.judgeParkShut(responses, into);
    responses.entities("ATTRACTION", "SHOW").forEach(reader::readRide);
    // The hours of a few rides say little about the park's.
    findings.coveredHours =
        2 * reader.ridesWithHours > responses.entities("ATTRACTION").size()
            ? Windows.span(reader.rideHours.stream()).orElse(null)
            : null;
    findings.explain(
        sources.get(0).name(),
        "ThemeParks.wiki's data for "
            + reader.day.date()
            + (findings.takenAt == null
                ? ""
                : ", as of " + findings.takenAt.truncatedTo(ChronoUnit.MINUTES)),
        List.of(),
        findings.rides);
    reader.passes.readSchedule(
        schedule, into != null && findings.rides.isEmpty(), reader.pricedLive::contains);
    for (JsonNode restaurant : responses.entities("RESTAURANT")) {
      position(restaurant)
          .ifPresent(at -> findings.places.add(new Place("", Feeds.text(restaurant, "name"), at)));
    }
  }

  private void judgeParkShut(ThemeParksResponses responses, @Nullable Park into) {
    ThemeParksDay then = new ThemeParksDay(moment.day(), day.zone());
    List<Window> hours =
        responses.operatingDays().stream()
            .flatMap(row -> then.window(row, "openingTime", "closingTime").stream())
            .toList();
    List<JsonNode> rides =
        responses.entities("ATTRACTION").stream().filter(ride -> ride.has("status")).toList();
    List<JsonNode> running =
        rides.stream().filter(ride -> Feeds.text(ride, "status").equals("OPERATING")).toList();
    parkShut =
        moment.isParkShut(
            hours.isEmpty() && into != null
                ? List.of(new Window(into.opens(), into.closes()))
                : hours,
            rides.size(),
            running.size(),
            running.stream()
                .filter(
                    ride ->
                        Feeds.waitMinutes(ride.path("queue").path("STANDBY"), "waitTime")
                                .orElse(0.0)
                            > 0)
                .count());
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
  private List<JsonNode> readHours(ThemeParksResponses responses, ImportOptions options) {
    List<JsonNode> schedule = responses.operatingDays();
    List<JsonNode> rows =
        schedule.stream().filter(row -> day.time(row, "openingTime").isPresent()).toList();
    findings.openings =
        Windows.joined(
            rows.stream().flatMap(row -> day.window(row, "openingTime", "closingTime").stream()));
    findings.hours = Windows.span(findings.openings.stream()).orElse(null);
    if (findings.openings.size() > 1) {
      warnings.add(
          "the park shuts between its openings, so no line can be joined then",
          findings.openings.stream()
              .map(each -> each.from() + " to " + each.to())
              .collect(Collectors.joining(" and ")));
    }
    if (findings.hours != null && day.changesClocks(findings.hours)) {
      warnings.add(
          "the clocks change within the park's hours of "
              + day.date()
              + ", which a plan does not allow for; its times after the change are an hour off");
    }
    responses.schedule().stream()
        .filter(row -> rows.isEmpty() && day.time(row, "openingTime").isPresent())
        .forEach(
            row ->
                warnings.add(
                    "passed over hours that are not for all guests (set --opens and --closes)",
                    Feeds.text(row, "type")));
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
      passes.readLive(entity.path("queue"), ride, liveDay);
      readOtherLines(entity, ride);
      if (entity.path("queue").path("PAID_RETURN_TIME").isObject()) {
        pricedLive.add(ride);
      }
    }
    findings.add(ride);
  }

  /**
   * An empty standby queue is still a line. A running ride that lists only other queues has none.
   */
  private void readOtherLines(JsonNode entity, RideFacts ride) {
    JsonNode queues = entity.path("queue");
    if (queues.has("STANDBY")) {
      ride.set(RideField.NO_STANDBY, false);
    } else if (Feeds.text(entity, "status").equals("OPERATING")
        && !ride.show
        && Stream.of("BOARDING_GROUP", "RETURN_TIME", "PAID_RETURN_TIME").anyMatch(queues::has)) {
      ride.set(RideField.NO_STANDBY, true);
      warnings.add(
          "these have only a virtual queue and no standby line, so they need a pass or a booking (--booked)",
          ride.label());
    }
    Feeds.waitMinutes(queues.path("SINGLE_RIDER"), "waitTime")
        .ifPresent(wait -> ride.set(RideField.SINGLE_RIDER, new Wait.Fixed(wait)));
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
          && (Windows.minutes(span.get()) > LONGEST_SHOW_MINUTES
              || Feeds.text(item, "type").equalsIgnoreCase("Operating"))) {
        open.add(span.get());
      } else {
        liveDay.time(item, "startTime").ifPresent(starts::add);
        span.ifPresent(show -> ride.set(RideField.MINUTES, Windows.minutes(show)));
      }
    }
    List<Window> hours = Windows.joined(open.stream());
    if (!starts.isEmpty()) {
      ride.set(RideField.SHOW_TIMES, List.copyOf(starts));
    } else if (!hours.isEmpty() && day.equals(liveDay)) {
      ride.set(
          RideField.OPEN,
          hours.size() == 1 && hours.get(0).equals(findings.hours) ? List.of() : hours);
      rideHours.addAll(hours);
      ridesWithHours++;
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
    boolean current = day.equals(liveDay) && day.date().equals(moment.day());
    LocalTime now = moment.takenAt.toLocalTime();
    boolean outOfHours = !hours.isEmpty() && !Windows.hold(hours, now);
    List<LocalTime> later =
        ride.get(RideField.SHOW_TIMES).orElse(List.of()).stream()
            .filter(start -> !current || ParkTime.minutesOf(start) > ParkTime.minutesOf(now))
            .toList();
    if (ride.show && !ride.has(RideField.SHOW_TIMES)) {
      ride.set(RideField.CLOSED, true);
      warnings.add(RideUpdater.NO_SHOW_TIMES, ride.label());
    } else if (status.equals("OPERATING")) {
      ride.set(RideField.CLOSED, false);
      if (current && !ride.has(RideField.SHOW_TIMES)) {
        moment.noteWait(
            ride,
            Feeds.waitMinutes(entity.path("queue").path("STANDBY"), "waitTime"),
            Feeds.moment(entity, "lastUpdated"));
      }
    } else if (!status.equals("REFURBISHMENT") && !later.isEmpty()) {
      ride.set(RideField.CLOSED, false);
      ride.set(RideField.SHOW_TIMES, later);
      warnings.add("closed or down at the moment, but planned at their later times", ride.label());
    } else if (status.equals("CLOSED")
        && (outOfHours || (parkShut && ride.has(RideField.SHOW_TIMES)))) {
      ride.set(RideField.CLOSED, false);
      warnings.add("closed at the moment, but planned within their own hours", ride.label());
    } else if (status.equals("REFURBISHMENT") || (day.equals(liveDay) && !parkShut)) {
      Feeds.noteClosed(ride, warnings);
    }
  }
}
