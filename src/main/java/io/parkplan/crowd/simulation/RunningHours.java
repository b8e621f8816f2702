package io.parkplan.crowd.simulation;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.List;

/** When an attraction needs its crew: while a line is open, and from a show's queue to its end. */
public final class RunningHours {
  private final List<Span> spans;
  private final boolean closed;

  public RunningHours(Park park, Attraction attraction) {
    closed = attraction.closed();
    if (attraction.isShow()) {
      spans = attraction.showTimes().stream().map(time -> performance(attraction, time)).toList();
    } else if (attraction.open().isEmpty()) {
      spans = List.of(Span.of(new Window(park.opens(), park.closes())));
    } else {
      spans = attraction.open().stream().map(Span::of).toList();
    }
  }

  private static Span performance(Attraction show, LocalTime time) {
    ParkTime start = ParkTime.of(time);
    return new Span(
        Math.max(0, start.minutes() - show.standby().minutesAt(start)),
        start.minutes() + Math.min(show.minutes(), 24 * 60));
  }

  public double first() {
    return spans.stream().mapToDouble(Span::from).min().orElseThrow();
  }

  public double last() {
    return spans.stream().mapToDouble(Span::to).max().orElseThrow();
  }

  /** Whether it runs in any part of that stretch. */
  public boolean overlap(double from, double to) {
    return !closed && spans.stream().anyMatch(span -> span.from() < to && span.to() > from);
  }
}
