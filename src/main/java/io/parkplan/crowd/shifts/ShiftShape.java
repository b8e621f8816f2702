package io.parkplan.crowd.shifts;

import java.util.ArrayList;
import java.util.List;

/**
 * The hours of a possible shift, in quarters from midnight. With no meal, both its ends are {@code
 * to}.
 */
record ShiftShape(int from, int mealFrom, int mealTo, int to) {
  static final int DAY_STARTS = 4 * 4;
  static final int DAY_ENDS = 28 * 4;

  /** A meal lies two hours or more from either end, where the shift is long enough for that. */
  private static final int LEAST_STRETCH = 2 * 4;

  /**
   * Every shift that a best cover of the quarters from {@code first} up to {@code end} may need.
   */
  static List<ShiftShape> all(int first, int end, ShiftRules rules) {
    int meal = ShiftRules.quartersUp(rules.meal());
    int stretch = meal == 0 ? Integer.MAX_VALUE : ShiftRules.quartersDown(rules.mealAfter());
    List<ShiftShape> shapes = new ArrayList<>();
    for (int length = ShiftRules.quartersUp(rules.shortest());
        length <= ShiftRules.quartersDown(rules.longest());
        length++) {
      if (length <= stretch) {
        // An unbroken shift loses nothing by sliding as far inside the need as it can.
        int earliest = Math.min(first, Math.max(end, DAY_ENDS) - length);
        for (int from = earliest; from <= Math.max(earliest, end - length); from++) {
          shapes.add(new ShiftShape(from, from + length, from + length, from + length));
        }
      } else {
        int work = length - meal;
        int least = Math.max(Math.max(1, work - stretch), Math.min(LEAST_STRETCH, work / 2));
        for (int from = Math.max(DAY_STARTS, first - length + 1);
            from < end && from + length <= Math.max(end, DAY_ENDS);
            from++) {
          for (int before = least; before <= work - least; before++) {
            shapes.add(new ShiftShape(from, from + before, from + before + meal, from + length));
          }
        }
      }
    }
    return shapes;
  }

  int paid() {
    return to - from - (mealTo - mealFrom);
  }

  boolean spans(int quarter) {
    return quarter >= from && quarter < to;
  }

  boolean works(int quarter) {
    return spans(quarter) && (quarter < mealFrom || quarter >= mealTo);
  }

  /** The sum of some values over its working quarters, given their sums before each quarter. */
  double over(double[] sums) {
    return sums[mealFrom] - sums[from] + sums[to] - sums[mealTo];
  }
}
