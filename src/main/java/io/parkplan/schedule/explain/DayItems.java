package io.parkplan.schedule.explain;

import io.parkplan.model.Attraction;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.Pass;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.model.Wish;
import io.parkplan.schedule.Day;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Leads from a day's numbers back to the attractions, breaks and bookings behind them. */
final class DayItems {
  private final Day day;
  private final List<Attraction> attractions;

  DayItems(Day day) {
    this.day = day;
    attractions = day.problem().park().attractions();
  }

  boolean isBreak(int item) {
    return item >= attractions.size();
  }

  boolean isShow(int item) {
    return !isBreak(item) && attraction(item).isShow();
  }

  Attraction attraction(int item) {
    return attractions.get(item);
  }

  Break pause(int item) {
    return day.problem().party().breaks().get(item - attractions.size());
  }

  String id(int item) {
    return isBreak(item) ? pause(item).id() : attraction(item).id();
  }

  String name(int item) {
    return isBreak(item) ? pause(item).name() : attraction(item).name();
  }

  /** The name, and the id too where they differ: people read the one and type the other. */
  String label(int item) {
    return name(item).equalsIgnoreCase(id(item)) ? id(item) : name(item) + " (" + id(item) + ")";
  }

  Wish wish(int item) {
    return day.problem().party().wish(id(item));
  }

  Optional<Booking> booking(int item) {
    return day.problem().party().booked().stream()
        .filter(booking -> booking.attraction().equals(id(item)))
        .findFirst();
  }

  /** When a paid stop's pass first lets it join; empty for any other stop. */
  Optional<LocalTime> passFrom(int stop) {
    return day.via(stop) == Via.PAID
        ? Optional.ofNullable(attraction(day.item(stop)).pass()).map(Pass::from)
        : Optional.empty();
  }

  /** The stops by which the party could visit an item, standby first. */
  int[] lines(int item) {
    return Arrays.stream(Via.values())
        .mapToInt(via -> day.indexOf(new Stop(id(item), via)))
        .filter(stop -> stop >= 0 && day.isOffered(stop) && day.affords(day.price(stop)))
        .toArray();
  }

  /** The last moment to join a stop; negative infinity if it can never be joined. */
  double lastJoin(int stop) {
    double[] windows = day.timing().windows(stop);
    return windows.length == 0 ? Double.NEGATIVE_INFINITY : windows[windows.length - 1];
  }
}
