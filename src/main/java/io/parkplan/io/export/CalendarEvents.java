package io.parkplan.io.export;

import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.Geo;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Position;
import io.parkplan.model.Via;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;

/** The events of a plan, for {@link PlanCalendar}. It needs an optional library. */
final class CalendarEvents {
  private static final Instant FIRST_SEQUENCE = Instant.parse("2025-01-01T00:00:00Z");
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  private final Plan plan;
  private final Park park;
  private final LocalDate date;
  private final ZoneId zone;
  private final int sequence;

  CalendarEvents(Plan plan, Park park, LocalDate date, Instant made) {
    // Calendars keep an event unless its number has risen. Seconds rise from plan to plan, and the
    // stops done settle a tie.
    sequence =
        (int) Math.max(0, Duration.between(FIRST_SEQUENCE, made).toSeconds())
            + plan.party().done().size();
    this.plan = plan;
    this.park = park;
    this.date = date;
    // The library writes floating times in the JVM's zone.
    zone = Objects.requireNonNullElse(park.timeZone(), ZoneId.systemDefault());
  }

  String text() {
    ICalendar calendar = new ICalendar();
    calendar.setProductId("-//Parkplan//Parkplan//EN");
    if (park.timeZone() == null) {
      calendar.getTimezoneInfo().setGlobalFloatingTime(true);
    } else {
      calendar.getTimezoneInfo().setDefaultTimezone(CalendarZone.around(date, zone));
    }
    for (int position = 0; position < plan.stops().size(); position++) {
      calendar.addEvent(event(position));
    }
    return Biweekly.write(calendar).foldLines(false).go();
  }

  private VEvent event(int position) {
    PlannedStop stop = plan.stops().get(position);
    VEvent event = new VEvent();
    // A plan made later in the day reuses the ids, so importing it moves the events.
    String key = park.name() + "/" + date + "/" + (plan.party().done().size() + position);
    event.setUid(UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)).toString());
    event.setSequence(sequence);
    Instant start = instant(stop.join());
    event.setDateStart(Date.from(start));
    if (instant(stop.depart()).isAfter(start)) {
      event.setDateEnd(Date.from(instant(stop.depart())));
    }
    event.setSummary(plain(stop.name()));
    event.setLocation(plain(park.name()));
    event.setDescription(description(stop, position == plan.stops().size() - 1));
    if (park.attraction(stop.id()).map(Attraction::position).orElse(null)
        instanceof Position.Geographic spot) {
      event.setGeo(new Geo(spot.lat(), spot.lon()));
    }
    return event;
  }

  private Instant instant(ParkTime time) {
    LocalDateTime clock = date.atStartOfDay().plusSeconds(Math.round(time.minutes() * 60));
    return clock.atZone(zone).toInstant();
  }

  private String description(PlannedStop stop, boolean last) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Walk " + Math.round(stop.walkMinutes()) + " min, arriving at " + clock(stop.arrive()));
    if (stop.kind() != PlannedStop.Kind.BREAK) {
      String line =
          stop.via() == Via.STANDBY
              ? ""
              : stop.via() == Via.SINGLE
                  ? " as a single rider"
                  : " with a " + stop.via().label() + " pass";
      lines.add("Queue " + Math.round(stop.queueMinutes()) + " min" + line);
      lines.add("Starts at " + clock(stop.start()));
    }
    lines.add("Slack " + (long) stop.slackMinutes() + " min");
    if (stop.fixed() != null) {
      lines.add("Fixed: " + stop.fixed());
    }
    if (last) {
      lines.add("At the exit by " + clock(plan.totals().exit()));
      park.credits().forEach(credit -> lines.add(plain(credit.text())));
    }
    return String.join("\n", lines);
  }

  private static String clock(ParkTime time) {
    return time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
  }

  private static String plain(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
