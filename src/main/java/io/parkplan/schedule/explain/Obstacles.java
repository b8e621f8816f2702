package io.parkplan.schedule.explain;

import io.parkplan.model.Attraction;
import io.parkplan.model.Plan;
import io.parkplan.model.Via;
import io.parkplan.model.Window;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says what rules an attraction or a break out, whatever else is in the route. */
final class Obstacles {
  /** The kind of an obstacle, and the obstacle in words. */
  record Obstacle(Plan.Cause cause, String reason) {}

  private final Day day;
  private final DayItems items;

  Obstacles(Day day) {
    this.day = day;
    items = new DayItems(day);
  }

  /** What bars the party from an attraction at any hour, in the order of {@link Plan.Cause}. */
  List<Obstacle> bars(int item) {
    List<Obstacle> bars = new ArrayList<>();
    if (items.isBreak(item)) {
      return bars;
    }
    Attraction attraction = items.attraction(item);
    Double shortest = day.problem().party().shortestCm();
    if (attraction.closed()) {
      bars.add(new Obstacle(Plan.Cause.CLOSED, "it is closed"));
    }
    if (shortest != null && shortest < attraction.minHeightCm()) {
      String reason =
          "too short: it needs "
              + Words.number(attraction.minHeightCm())
              + " cm, and the shortest guest is "
              + Words.number(shortest)
              + " cm";
      bars.add(new Obstacle(Plan.Cause.TOO_SHORT, reason));
    }
    if (items.wish(item).skip() || items.wish(item).times() == 0) {
      bars.add(new Obstacle(Plan.Cause.UNWANTED, "the party asked to skip it"));
    }
    return bars;
  }

  /** Why none of these lines can be made even as the day's only stop; empty if one can. */
  Optional<String> outOfHours(int... lines) {
    if (lines.length == 0) {
      return Optional.of("it has no standby line, and the party has no booking or pass for it");
    }
    TimedRoute nearest = null;
    for (int stop : lines) {
      TimedRoute alone = new TimedRoute(day, List.of(day.stop(stop)));
      boolean joins = !alone.visits().get(0).has(Evaluator.TOO_LATE);
      if (joins && (nearest == null || alone.exit() < nearest.exit())) {
        nearest = alone;
      }
    }
    String show = items.isShow(day.item(lines[0])) ? "no show can be made: " : "";
    if (nearest == null) {
      return Optional.of(
          show + missed(new TimedRoute(day, List.of(day.stop(lines[0]))).visits().get(0)));
    }
    if (nearest.lateMinutes() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        show
            + "even as the only stop it would need "
            + Words.moreMinutes(nearest.lateMinutes())
            + " (it starts at "
            + Words.arrival(nearest.visits().get(0).start())
            + ", and the party leaves at "
            + Words.clock(day.timing().leave())
            + ")");
  }

  /** Why a visit could not be joined. */
  String missed(TimedStop visit) {
    int item = day.item(visit.number());
    double last = items.lastJoin(visit.number());
    if (last == Double.NEGATIVE_INFINITY) {
      return (items.isShow(item) ? "no show starts" : "its line is never open")
          + " within "
          + limits(visit.number());
    }
    LocalTime notBefore = visit.stop().notBefore();
    String party =
        notBefore != null && visit.arrival() <= last
            ? ", and the route says not before " + Words.clock(notBefore)
            : ", and the party gets there at " + Words.arrival(visit.arrival());
    if (items.isBreak(item)) {
      return "it must start by " + Words.clock(last) + party;
    }
    String limits = limits(visit.number());
    String within = limits.isEmpty() ? "" : "within " + limits + ", ";
    if (!items.isShow(item)) {
      return within + "its line must be joined by " + Words.clock(last) + party;
    }
    double start = day.timing().start(visit.number(), last);
    String early = start > last ? " (be there by " + Words.clock(last) + ")" : "";
    return within + "the last show starts at " + Words.clock(start) + early + party;
  }

  /** The party's and the pass's own windows on a stop; empty if it has none. */
  private String limits(int stop) {
    List<String> limits = new ArrayList<>();
    Window between = items.wish(day.item(stop)).between();
    if (between != null) {
      limits.add("the wished " + Words.window(between.from(), between.to()));
    }
    items
        .booking(day.item(stop))
        .filter(booking -> day.via(stop) == Via.BOOKED)
        .ifPresent(
            booking -> limits.add("the booked " + Words.window(booking.from(), booking.to())));
    items
        .passFrom(stop)
        .ifPresent(from -> limits.add("the pass's hours, from " + Words.clock(from)));
    return Words.list(limits);
  }
}
