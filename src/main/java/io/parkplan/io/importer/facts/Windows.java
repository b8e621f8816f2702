package io.parkplan.io.importer.facts;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Arithmetic on stretches of the park day. */
public final class Windows {
  private Windows() {}

  public static double minutes(Window window) {
    return ParkTime.minutesOf(window.to()) - ParkTime.minutesOf(window.from());
  }

  /**
   * Whether a moment lies in one of them. Their ends count as outside, where signs have not caught
   * up.
   */
  public static boolean hold(List<Window> windows, LocalTime time) {
    double minute = ParkTime.minutesOf(time);
    return windows.stream()
        .anyMatch(
            window ->
                ParkTime.minutesOf(window.from()) < minute
                    && minute < ParkTime.minutesOf(window.to()));
  }

  public static Optional<Window> common(Window one, Window other) {
    Comparator<LocalTime> order = Comparator.comparing(ParkTime::of);
    return Optional.of(
            new Window(
                BinaryOperator.maxBy(order).apply(one.from(), other.from()),
                BinaryOperator.minBy(order).apply(one.to(), other.to())))
        .filter(window -> minutes(window) > 0);
  }

  /** The windows in order, with those that touch or overlap made one. */
  public static List<Window> joined(Stream<Window> windows) {
    List<Window> joined = new ArrayList<>();
    for (Window next :
        windows.sorted(Comparator.comparing(window -> ParkTime.of(window.from()))).toList()) {
      Window last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last == null || ParkTime.minutesOf(next.from()) > ParkTime.minutesOf(last.to())) {
        joined.add(next);
      } else if (ParkTime.minutesOf(next.to()) > ParkTime.minutesOf(last.to())) {
        joined.set(joined.size() - 1, new Window(last.from(), next.to()));
      }
    }
    return joined;
  }

  /** From the first start to the last end. */
  public static Optional<Window> span(Stream<Window> windows) {
    List<Window> all = joined(windows);
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(new Window(all.get(0).from(), all.get(all.size() - 1).to()));
  }
}
