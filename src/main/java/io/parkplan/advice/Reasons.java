package io.parkplan.advice;

import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.ParkTime;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import java.util.stream.DoubleStream;

/** Says what speaks for making a stop now and not later. */
final class Reasons {
  private static final double TELLING_MINUTES = 5;
  private static final double SOON_MINUTES = 90;
  private static final double NEAR_MINUTES = 4;

  private Reasons() {}

  static String forGoing(PlannedStop stop, Problem today) {
    String hurry =
        stop.freeMinutes() >= TELLING_MINUTES
            ? " There is no hurry: you have " + Math.round(stop.freeMinutes()) + " min to spare."
            : "";
    String wanted = today.party().wish(stop.id()).mustDo() ? "It is a must-do. " : "";
    return wanted
        + today
            .park()
            .attraction(stop.id())
            .map(ride -> forAttraction(stop, ride, today))
            .orElseGet(() -> forBreak(stop, today))
        + hurry;
  }

  private static String forBreak(PlannedStop stop, Problem today) {
    Break pause =
        today.party().breaks().stream()
            .filter(each -> each.id().equals(stop.id()))
            .findFirst()
            .orElseThrow();
    return "It has to start by "
        + clock(ParkTime.minutesOf(pause.to()))
        + ", and now is when it costs least.";
  }

  private static String forAttraction(PlannedStop stop, Attraction ride, Problem today) {
    if (ride.isShow()) {
      return "The show starts at " + clock(stop.start().minutes()) + ".";
    }
    return switch (stop.via()) {
      case BOOKED ->
          "Your booking is for "
              + today.party().booked().stream()
                  .filter(booking -> booking.attraction().equals(ride.id()))
                  .map(
                      booking ->
                          clock(ParkTime.minutesOf(booking.from()))
                              + " to "
                              + clock(ParkTime.minutesOf(booking.to())))
                  .findFirst()
                  .orElse("now")
              + ".";
      case PAID ->
          "A pass cuts its queue from "
              + Math.round(ride.standby().minutesAt(stop.join()))
              + " to "
              + Math.round(stop.queueMinutes())
              + " min.";
      case SINGLE ->
          "Its single-rider line takes about " + Math.round(stop.queueMinutes()) + " min.";
      case STANDBY -> forStandby(stop, ride, today);
    };
  }

  private static String forStandby(PlannedStop stop, Attraction ride, Problem today) {
    double join = stop.join().minutes();
    double shuts =
        ride.open().stream()
            .mapToDouble(window -> ParkTime.minutesOf(window.to()))
            .max()
            .orElse(ParkTime.minutesOf(today.park().closes()));
    double last = Math.min(shuts, ParkTime.minutesOf(today.leave()));
    double later =
        DoubleStream.iterate(join + 30, time -> time <= last, time -> time + 30)
            .map(time -> ride.standby().minutesAt(new ParkTime(time)))
            .average()
            .orElse(0);
    if (later >= stop.queueMinutes() + TELLING_MINUTES) {
      return "Its queue is about "
          + Math.round(stop.queueMinutes())
          + " min now, and is expected to average "
          + Math.round(later)
          + " later.";
    }
    if (shuts - join <= SOON_MINUTES) {
      return "Its line is expected to shut at " + clock(shuts) + ".";
    }
    return stop.walkMinutes() <= NEAR_MINUTES
        ? "It is close by, so going now saves walking back."
        : "It leads best into the rest of your day.";
  }

  static String clock(double minutes) {
    return new ParkTime(Math.floor(minutes + 1e-6)).toShortString();
  }
}
