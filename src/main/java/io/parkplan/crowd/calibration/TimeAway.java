package io.parkplan.crowd.calibration;

import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.simulation.Span;
import io.parkplan.model.Break;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Window;
import io.parkplan.model.check.Limits;
import java.util.List;

/** The minutes that a guest spends away from the rides in each block of the day, as breaks. */
final class TimeAway {
  static final double BLOCK_MINUTES = 180;
  static final double MOST_MINUTES = 120;

  private static final String ID = "away-";

  /** A shorter time away is left out as noise. */
  private static final double LEAST_MINUTES = 8;

  /** By block; empty if the time away is held, or a party has no room for more breaks. */
  final double[] minutes;

  private final Park park;
  private final Span day;

  TimeAway(Park park, List<GuestGroup> groups, boolean held) {
    this.park = park;
    day = Span.of(new Window(park.opens(), park.closes()));
    int blocks = (int) Math.max(1, Math.round((day.to() - day.from()) / BLOCK_MINUTES));
    boolean room =
        groups.stream().allMatch(group -> group.party().breaks().size() + blocks <= Limits.BREAKS);
    minutes = new double[held || !room ? 0 : blocks];
  }

  /** Whether a break of fitted guests is one that the fit added. */
  static boolean added(Break pause) {
    return pause.id().startsWith(ID);
  }

  private Span block(int index) {
    return new Span(
        Math.rint(day.at((double) index / minutes.length)),
        Math.rint(day.at((index + 1.0) / minutes.length)));
  }

  /** The share of those present at a time whom a minute away in a block takes off the rides. */
  double share(int index, double time) {
    Span block = block(index);
    return time >= block.from() && time < block.to() ? 1 / (block.to() - block.from()) : 0;
  }

  /** A party is away for its part of each block, which is the part within its stay. */
  Party applyTo(Party party, Span stay) {
    Party.Builder fitted = party.toBuilder();
    int number = 0;
    for (int index = 0; index < minutes.length; index++) {
      Span block = block(index);
      double from = Math.max(block.from(), stay.from());
      double to = Math.min(block.to(), stay.to());
      double length = Math.rint(minutes[index] * (to - from) / (block.to() - block.from()));
      if (length >= LEAST_MINUTES) {
        do {
          number++;
        } while (isTaken(ID + number, party));
        Window starts = new Span(Math.rint(from), Math.rint(to - length)).toWindow();
        fitted.addBreak(
            new Break(ID + number, "Away from rides", starts.from(), starts.to(), length, null));
      }
    }
    return fitted.build();
  }

  private boolean isTaken(String id, Party party) {
    return park.attraction(id).isPresent()
        || park.places().stream().anyMatch(place -> place.id().equals(id))
        || party.breaks().stream().anyMatch(pause -> pause.id().equals(id));
  }
}
