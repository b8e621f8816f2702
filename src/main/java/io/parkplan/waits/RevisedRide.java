package io.parkplan.waits;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One attraction's waits and hours for the rest of the day. */
final class RevisedRide {
  /**
   * A line that has shut out of turn is expected back no sooner than this after its next sign is
   * due.
   */
  private static final double REPAIR_MINUTES = 30;

  /**
   * With no history to go by, one that has been shut for this long is written off until it opens.
   */
  private static final double GIVE_UP_MINUTES = 120;

  /** What a ride and the walks to it and to the exit may take, beside its queue. */
  private static final double LAST_RIDE_MINUTES = 60;

  private static final double LONG_WALK_MINUTES = 20;
  private static final double LAST_MINUTE = 28 * 60 - 1;

  private final Park park;
  private final Slots slots;
  private final Attraction ride;
  private final @Nullable PastRide past;
  private final @Nullable RideSigns signs;
  private final double now;
  private final double leave;
  private final double[] forecast;
  private final boolean hoursAreLogged;

  /** The ride's own curve and hours overrule its history where someone has changed them. */
  RevisedRide(
      Park park,
      Slots slots,
      Attraction ride,
      @Nullable PastRide past,
      @Nullable RideSigns signs,
      double now,
      double leave) {
    this.leave = leave;
    this.park = park;
    this.slots = slots;
    this.ride = ride;
    this.past = past;
    this.signs = signs;
    this.now = now;
    forecast =
        IntStream.range(0, slots.count())
            .mapToDouble(slot -> scaled(ride.standby(), slots.middle(slot)))
            .toArray();
    UsualRide usual = past == null || !past.wasEverOpen() ? null : new UsualRide(park, slots, past);
    hoursAreLogged =
        past != null
            && (usual == null
                ? signs == null || !signs.latest().isOpen()
                : usual.hours().equals(Hours.of(park, ride)));
    if (past != null && usual != null && !usual.hours().isEmpty()) {
      // The curve stops with the usual hours, and the history knows what follows them.
      Wait curve = usual.curve();
      Arrays.setAll(
          forecast,
          slot ->
              forecast[slot]
                  + (Double.isNaN(past.usual[slot])
                      ? 0
                      : past.usual[slot] - scaled(curve, slots.middle(slot))));
    }
  }

  private static double scaled(Wait wait, double minute) {
    return LogScale.of(wait.minutesAt(new ParkTime(minute)));
  }

  /**
   * How far each sign lay above the forecast. A history's slot is what a sign in it should show.
   */
  Surprises.Seen seen() {
    NavigableMap<Integer, Double> bySlot = new TreeMap<>();
    if (signs != null && !ride.isShow()) {
      signs
          .all()
          .subMap(slots.start(-1), true, slots.start(slots.count() + 1), false)
          .forEach(
              (minute, sign) -> {
                int slot = slots.nearest(minute);
                if (sign.minutes() != null) {
                  bySlot.put(
                      slot,
                      LogScale.of(sign.minutes())
                          - (past == null ? scaled(ride.standby(), minute) : forecast[slot]));
                }
              });
    }
    return new Surprises.Seen(past, bySlot);
  }

  /** {@code lastJoin} ends its hours early. */
  Attraction revised(Surprises surprises, double lastJoin) {
    if (ride.closed()) {
      return ride;
    }
    if (ride.isShow()) {
      return show();
    }
    Hours hours = hours().until(lastJoin);
    if (hours.isEmpty()) {
      return Hours.of(park, ride).last() < now ? ride : ride.toBuilder().closed(true).build();
    }
    return ride.toBuilder()
        .open(hours.windows())
        .standby(hours.curve(waits(surprises.expected(seen()))))
        .build();
  }

  private Attraction show() {
    if (signs == null || signs.latest().isOpen()) {
      return ride;
    }
    double back = signs.dueAt();
    List<LocalTime> later =
        ride.showTimes().stream().filter(start -> ParkTime.minutesOf(start) > back).toList();
    return later.isEmpty()
        ? ride.toBuilder().closed(true).build()
        : ride.toBuilder().showTimes(later).build();
  }

  private Hours hours() {
    Hours own = Hours.of(park, ride);
    if (signs == null) {
      return own;
    }
    Hours expected =
        past != null && hoursAreLogged
            ? new OpenChance(past, signs.bySlot(slots)).hours(park, slots)
            : own;
    double due = signs.dueAt();
    if (signs.latest().isOpen()) {
      // A sign outdoes usual hours, but not a time to shut that the park or the user has set.
      double shuts =
          hoursAreLogged || signs.postedAt() > own.last()
              ? ParkTime.minutesOf(park.closes())
              : own.last();
      return expected.and(
          Math.max(Math.floor(signs.postedAt()), ParkTime.minutesOf(park.opens())),
          Math.min(due - 1, shuts));
    }
    if (!own.contains(signs.postedAt()) || signs.postedAt() < ParkTime.minutesOf(park.opens())) {
      return expected.from(
          hoursAreLogged
              ? Math.min(due, slots.start(slots.of(signs.postedAt()) + 1))
              : signs.postedAt());
    }
    boolean givenUp = !hoursAreLogged && signs.minutesShut(own) >= GIVE_UP_MINUTES;
    return expected.from(
        givenUp ? LAST_MINUTE + 1 : Math.max(due, Math.ceil(now)) + REPAIR_MINUTES);
  }

  /**
   * The latest sign holds until the next is due. After that the wait falls by at most a minute a
   * minute, or the rule that nobody overtakes would shorten the queue that the sign shows.
   */
  private NavigableMap<Double, Double> waits(double[] departures) {
    NavigableMap<Double, Double> waits = new TreeMap<>();
    for (int slot = 0; slot < slots.count(); slot++) {
      waits.put(
          Math.floor(slots.middle(slot)), LogScale.minutes(forecast[slot] + departures[slot]));
    }
    if (past == null && ride.standby() instanceof Wait.Curve curve) {
      for (Wait.Point point : curve.points()) {
        double minute = ParkTime.minutesOf(point.at());
        waits.put(
            Math.floor(minute),
            LogScale.minutes(LogScale.of(point.minutes()) + departures[slots.nearest(minute)]));
      }
    }
    Double posted = signs == null ? null : signs.latest().minutes();
    if (signs != null && posted != null) {
      double due = Math.min(LAST_MINUTE, signs.dueAt());
      waits.headMap(due).clear();
      waits.put(due, posted);
      // A last ride that counts on a shorter queue by the time of arriving could make the party
      // late.
      double falls =
          Math.min(
              LAST_MINUTE,
              due + posted + LAST_RIDE_MINUTES > leave
                  ? Math.max(due, Math.ceil(now) + LONG_WALK_MINUTES)
                  : due);
      waits.putIfAbsent(falls, posted);
      waits
          .tailMap(due, false)
          .replaceAll((minute, wait) -> Math.max(wait, posted - Math.max(0, minute - falls)));
    }
    return waits;
  }
}
