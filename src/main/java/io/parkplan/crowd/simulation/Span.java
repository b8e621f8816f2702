package io.parkplan.crowd.simulation;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;

/** A stretch of the park day, in {@link ParkTime#minutes()}. */
public record Span(double from, double to) {
  public static Span of(Window window) {
    return new Span(ParkTime.minutesOf(window.from()), ParkTime.minutesOf(window.to()));
  }

  /** The moment at which that share of it has passed. */
  public double at(double share) {
    return from + (to - from) * share;
  }

  public Window toWindow() {
    return new Window(new ParkTime(from).toLocalTime(), new ParkTime(to).toLocalTime());
  }
}
