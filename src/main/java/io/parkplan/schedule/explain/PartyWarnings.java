package io.parkplan.schedule.explain;

import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import java.util.ArrayList;
import java.util.List;

/** What a party asked for that the day has overtaken. */
final class PartyWarnings {
  private PartyWarnings() {}

  static List<String> of(Day day) {
    DayItems items = new DayItems(day);
    Obstacles obstacles = new Obstacles(day);
    List<String> warnings = new ArrayList<>();
    for (Break pause : day.problem().party().breaks()) {
      int item = day.item(day.indexOf(new Stop(pause.id(), Via.STANDBY)));
      if (!day.isRequiredItem(item) && !day.isDone(item)) {
        warnings.add(
            "break "
                + items.label(item)
                + " is dropped: it had to start by "
                + Words.clock(pause.to())
                + ", and the party sets off at "
                + Words.clock(day.timing().arrive()));
      }
    }
    for (Booking booking : day.problem().party().booked()) {
      int stop = day.indexOf(new Stop(booking.attraction(), Via.BOOKED));
      int item = day.item(stop);
      if (day.isOffered(stop) && !day.isRequiredStop(stop)) {
        obstacles.bars(item).stream()
            .map(Obstacles.Obstacle::reason)
            .findFirst()
            .or(() -> obstacles.outOfHours(stop))
            .ifPresent(
                why ->
                    warnings.add(
                        "the booking for " + items.label(item) + " cannot be used: " + why));
      }
    }
    return warnings;
  }
}
