package io.parkplan.schedule.explain;

import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A must-do, a break or a required booking that is still to be had.
 *
 * @param item its attraction or break
 * @param lines the stops that meet it
 * @param anyLine whether any visit to its item meets it
 * @param label what messages call it
 */
record Requirement(int item, List<Integer> lines, boolean anyLine, String label) {
  static List<Requirement> of(Day day) {
    DayItems items = new DayItems(day);
    List<Requirement> all = new ArrayList<>();
    for (int item = 0; item < day.itemCount(); item++) {
      if (day.isRequiredItem(item)) {
        String kind = items.isBreak(item) ? "break " : "must-do ";
        all.add(
            new Requirement(
                item,
                Arrays.stream(items.lines(item)).boxed().toList(),
                true,
                kind + items.label(item)));
      }
      int booked = day.indexOf(new Stop(items.id(item), Via.BOOKED));
      if (booked >= 0 && day.isRequiredStop(booked)) {
        all.add(
            new Requirement(
                item, List.of(booked), false, "the required booking for " + items.label(item)));
      }
    }
    return all;
  }

  boolean isMetBy(Day day, TimedRoute route) {

    return anyLine ? route.visitsItem(item) : route.makesStop(lines.get(0));
  }
}
