package io.parkplan.schedule;

import io.parkplan.model.Attraction;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Pass;
import io.parkplan.model.Via;
import io.parkplan.model.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out when each kind of stop can be joined, as ascending, disjoint pairs of minutes. A show
 * is a row of instants: the last moments at which one can be there for each performance.
 */
final class JoinWindows {
  private JoinWindows() {}

  static double[] of(Break pause) {
    return new double[] {ParkTime.minutesOf(pause.from()), ParkTime.minutesOf(pause.to())};
  }

  static double[] of(
      Park park,
      Attraction attraction,
      @Nullable Window between,
      Via via,
      @Nullable Booking booking) {
    double earliest = between == null ? 0 : ParkTime.minutesOf(between.from());
    double latest = between == null ? Double.MAX_VALUE : ParkTime.minutesOf(between.to());
    if (attraction.isShow()) {
      return ofShow(attraction, earliest, latest);
    }
    if (booking != null) {
      earliest = Math.max(earliest, ParkTime.minutesOf(booking.from()));
      latest = Math.min(latest, ParkTime.minutesOf(booking.to()));
    }
    Pass pass = attraction.pass();
    if (via == Via.PAID && pass != null && pass.from() != null) {
      earliest = Math.max(earliest, ParkTime.minutesOf(pass.from()));
    }
    List<Window> open = new ArrayList<>(attraction.open());
    if (open.isEmpty()) {
      open.add(new Window(park.opens(), park.closes()));
    }
    open.sort(Comparator.comparing(window -> ParkTime.of(window.from())));
    double[] bounds = new double[2 * open.size()];
    int size = 0;
    for (Window window : open) {
      double from = Math.max(earliest, ParkTime.minutesOf(window.from()));
      double to = Math.min(latest, ParkTime.minutesOf(window.to()));
      if (from > to) {
        continue;
      }
      if (size > 0 && from <= bounds[size - 1]) {
        bounds[size - 1] = Math.max(to, bounds[size - 1]);
      } else {
        bounds[size++] = from;
        bounds[size++] = to;
      }
    }
    return Arrays.copyOf(bounds, size);
  }

  private static double[] ofShow(Attraction show, double earliest, double latest) {
    return show.showTimes().stream()
        .mapToDouble(ParkTime::minutesOf)
        .filter(start -> start >= earliest && start <= latest)
        .map(start -> start - show.standby().minutesAt(new ParkTime(start)))
        .sorted()
        .distinct()
        .flatMap(join -> DoubleStream.of(join, join))
        .toArray();
  }
}
