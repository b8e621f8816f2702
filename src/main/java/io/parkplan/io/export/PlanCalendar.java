package io.parkplan.io.export;

import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.text.OptionalLibrary;
import java.time.Instant;
import java.time.LocalDate;

/** A plan as iCalendar text, with an event for each stop from joining its line until it ends. */
public final class PlanCalendar {
  private PlanCalendar() {}

  /**
   * The text, to be saved as UTF-8. Times are in the park's zone; where it has none they float,
   * which shows them unchanged in any zone.
   *
   * @param date the day on which the park opens; stops after midnight fall on the next
   * @param made when the plan was made; a later plan's events replace an earlier one's
   * @throws InvalidInputException for a year that calendars cannot hold
   */
  public static String write(Plan plan, Park park, LocalDate date, Instant made) {
    OptionalLibrary.CALENDARS.require("");
    if (date.getYear() < 1970 || date.getYear() > 9998) {
      throw new InvalidInputException(
          "date", date + " is out of range; give a year from 1970 to 9998");
    }
    return OctetFolding.fold(new CalendarEvents(plan, park, date, made).text());
  }
}
