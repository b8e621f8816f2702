package io.parkplan.io.importer.facts;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** One ride's waits through the day, slot by slot, with the slots in which its line is shut. */
public final class WaitSlots {
  public static final double FIRST_MINUTE = 4 * 60;
  public static final double LAST_MINUTE = FIRST_MINUTE + 24 * 60 - 1;

  /** A stretch of the park day, and the moment in it for which its wait stands. */
  public record Slot(double from, double to, double at) {
    public static Slot instant(double at) {
      return new Slot(at, at, at);
    }

    public static Slot between(double from, double to) {
      return new Slot(from, to, (from + to) / 2);
    }
  }

  /** NaN stands for a shut line. */
  private final NavigableMap<Slot, Double> waits =
      new TreeMap<>(Comparator.comparingDouble(Slot::at));

  public boolean has(Slot slot) {
    return waits.containsKey(slot);
  }

  /** Adds a wait, or NaN for a shut line. */
  public void add(Slot slot, double minutes) {
    waits.put(slot, minutes);
  }

  /** The curve through the open slots; empty if there is none. */
  Optional<Wait> curve() {
    List<Wait.Point> points =
        waits.entrySet().stream()
            .filter(entry -> !entry.getValue().isNaN())
            .map(entry -> new Wait.Point(clock(entry.getKey().at()), entry.getValue()))
            .toList();
    return points.isEmpty() ? Optional.empty() : Optional.of(new Wait.Curve(points));
  }

  /** Gives the ride its curve and the times at which it is shut, or closes it if it always is. */
  public void applyTo(RideFacts ride) {
    if (!waits.isEmpty() && curve().isEmpty()) {
      ride.set(RideField.CLOSED, true);
    }
    curve()
        .ifPresent(
            curve -> {
              ride.set(RideField.WAIT, curve);
              double lastOpen = FIRST_MINUTE;
              boolean shut = false;
              for (Map.Entry<Slot, Double> entry : waits.entrySet()) {
                boolean open = !entry.getValue().isNaN();
                if (open && shut) {
                  ride.shut.add(new RideFacts.Shut(lastOpen, entry.getKey().from()));
                }
                lastOpen = open ? entry.getKey().to() : lastOpen;
                shut = !open;
              }
              if (shut) {
                ride.shut.add(new RideFacts.Shut(lastOpen, LAST_MINUTE));
              }
            });
  }

  /** From the first open slot of any profile to the last. */
  public static Optional<Window> span(Collection<WaitSlots> profiles) {
    DoubleSummaryStatistics ends =
        profiles.stream()
            .flatMap(profile -> profile.waits.entrySet().stream())
            .filter(entry -> !entry.getValue().isNaN())
            .map(Map.Entry::getKey)
            .flatMapToDouble(slot -> DoubleStream.of(slot.from(), slot.to()))
            .summaryStatistics();
    return ends.getMax() > ends.getMin()
        ? Optional.of(new Window(clock(ends.getMin()), clock(ends.getMax())))
        : Optional.empty();
  }

  /** What the clock shows at that minute, or at the end of the park day if it lies beyond. */
  public static LocalTime clock(double minute) {
    return new ParkTime(Math.max(FIRST_MINUTE, Math.min(LAST_MINUTE, minute))).toLocalTime();
  }
}
