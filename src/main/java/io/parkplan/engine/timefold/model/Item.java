package io.parkplan.engine.timefold.model;

import io.parkplan.model.Internal;
import io.parkplan.schedule.Day;

/** An attraction or a break: the problem fact under which its visits are counted together. */
@Internal
public final class Item {
  private final Day day;
  private final int index;

  Item(Day day, int index) {
    this.day = day;
    this.index = index;
  }

  Day day() {
    return day;
  }

  boolean isRequired() {
    return day.isRequiredItem(index);
  }

  int visitsTooMany(int visits) {
    return Math.max(0, visits - day.visitsAllowed(index));
  }

  /** What visiting it at all adds to fitness. */
  double countFitness() {
    return day.isFirstVisit(index, 0) ? day.problem().objective().count().coefficient() : 0;
  }

  /** What the worth of so many visits adds to fitness. */
  double satisfactionFitness(int visits) {
    double worth = 0;
    for (int earlier = 0; earlier < visits; earlier++) {
      worth += day.worth(index, earlier);
    }
    return worth * day.problem().objective().satisfaction().coefficient();
  }
}
