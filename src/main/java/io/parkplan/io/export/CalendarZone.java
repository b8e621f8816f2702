package io.parkplan.io.export;

import biweekly.component.DaylightSavingsTime;
import biweekly.component.Observance;
import biweekly.component.StandardTime;
import biweekly.component.VTimezone;
import biweekly.io.TimezoneAssignment;
import biweekly.util.DateTimeComponents;
import biweekly.util.UtcOffset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.TimeZone;

/** Defines a time zone from the JDK's rules, where biweekly would download the definition. */
final class CalendarZone {
  private CalendarZone() {}

  /** A definition for the year up to a park day's end: some readers need both summer and winter. */
  static TimezoneAssignment around(LocalDate date, ZoneId zone) {
    ZoneRules rules = zone.getRules();
    ZonedDateTime from = date.minusYears(1).atStartOfDay(zone);
    // A bare offset such as +09:00 has a colon, which a TZID parameter cannot hold unquoted.
    VTimezone definition = new VTimezone(zone.getId().replace(":", ""));
    add(definition, rules, from.toInstant(), from.getOffset());
    ZoneOffsetTransition change = rules.nextTransition(from.toInstant());
    Instant until = date.plusDays(2).atStartOfDay(zone).toInstant();
    while (change != null && change.getInstant().isBefore(until)) {
      add(definition, rules, change.getInstant(), change.getOffsetBefore());
      change = rules.nextTransition(change.getInstant());
    }
    return new TimezoneAssignment(TimeZone.getTimeZone(zone.normalized()), definition);
  }

  private static void add(VTimezone definition, ZoneRules rules, Instant onset, ZoneOffset before) {
    Observance period =
        rules.isDaylightSavings(onset) ? new DaylightSavingsTime() : new StandardTime();
    LocalDateTime clock = LocalDateTime.ofInstant(onset, before);
    period.setDateStart(
        new DateTimeComponents(
            clock.getYear(),
            clock.getMonthValue(),
            clock.getDayOfMonth(),
            clock.getHour(),
            clock.getMinute(),
            clock.getSecond(),
            false));
    period.setTimezoneOffsetFrom(offset(before));
    period.setTimezoneOffsetTo(offset(rules.getOffset(onset)));
    definition.addComponent(period);
  }

  private static UtcOffset offset(ZoneOffset offset) {
    return new UtcOffset(offset.getTotalSeconds() * 1000L);
  }
}
