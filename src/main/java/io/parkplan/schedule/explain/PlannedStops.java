package io.parkplan.schedule.explain;

import io.parkplan.model.ParkTime;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Via;
import io.parkplan.model.Window;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a route's visits into a plan's stops, with their slack and what fixes their times. */
final class PlannedStops {
  private final Day day;
  private final DayItems items;

  PlannedStops(Day day) {
    this.day = day;
    items = new DayItems(day);
  }

  List<PlannedStop> of(TimedRoute route, LikelyTimes likely) {
    double[] latest = route.latestArrivals(true);
    List<PlannedStop> stops = new ArrayList<>();
    for (TimedStop visit : route.visits()) {
      int item = day.item(visit.number());
      double slack =
          route.lateMinutes() > 0 ? 0 : Math.max(0, latest[stops.size()] - visit.arrival());
      stops.add(
          new PlannedStop(
              items.id(item),
              items.name(item),
              kind(item),
              visit.stop().via(),
              visit.arrival() - visit.setOff(),
              new ParkTime(visit.arrival()),
              visit.join() - visit.arrival(),
              visit.start() - visit.join(),
              new ParkTime(visit.start()),
              new ParkTime(visit.departure()),
              day.worth(item, visit.earlierVisits()),
              day.price(visit.number()),
              slack,
              fixed(visit, item),
              likely.start(stops.size())));
    }
    return stops;
  }

  private PlannedStop.Kind kind(int item) {
    if (items.isBreak(item)) {
      return PlannedStop.Kind.BREAK;
    }
    return items.isShow(item) ? PlannedStop.Kind.SHOW : PlannedStop.Kind.RIDE;
  }

  private @Nullable String fixed(TimedStop visit, int item) {
    if (items.isShow(item)) {
      return visit.has(Evaluator.TOO_LATE) ? null : "show at " + Words.clock(visit.start());
    }
    List<String> ties = new ArrayList<>();
    if (items.isBreak(item)) {
      ties.add("start " + Words.window(items.pause(item).from(), items.pause(item).to()));
    } else if (visit.stop().via() == Via.BOOKED) {
      items
          .booking(item)
          .ifPresent(booking -> ties.add("booked " + Words.window(booking.from(), booking.to())));
    }
    items.passFrom(visit.number()).ifPresent(from -> ties.add("pass from " + Words.clock(from)));
    Window between = items.wish(item).between();
    if (between != null) {
      ties.add("wished " + Words.window(between.from(), between.to()));
    }
    if (visit.stop().notBefore() != null) {
      ties.add("not before " + Words.clock(visit.stop().notBefore()));
    }
    if (ties.isEmpty() && visit.join() > visit.arrival() + Timing.TOLERANCE) {
      ties.add("opens at " + Words.clock(visit.join()));
    }
    return ties.isEmpty() ? null : String.join(", ", ties);
  }
}
