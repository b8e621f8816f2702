package io.parkplan.crowd.shifts;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.simulation.QuarterCounts;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Cuts the staff that a forecast needs into shifts. It is thread-safe, and the same input always
 * gives the same shifts.
 *
 * <pre>{@code
 * ShiftPlan plan = Shifts.cut(forecast.base().loads(), ShiftRules.DEFAULT);
 * String json = ShiftExport.of(plan, park, LocalDate.of(2027, 5, 1)).timefoldJson();
 * }</pre>
 */
public final class Shifts {
  /** The most staff at one attraction at once. */
  public static final int MOST_STAFF = 100_000;

  /** What the search for a proof may do where there are meals: at one attraction, and in all. */
  private static final long WORK_EACH = 300_000_000;

  private static final long WORK_IN_ALL = 6_000_000_000L;

  private static final int QUARTERS = 2 * 24 * 4;

  private Shifts() {}

  /**
   * The shifts that cover each attraction's {@code staff} in the fewest paid hours. A person stays
   * at one attraction, and a shift may reach outside the hours of need. A quarter that is not
   * listed needs nobody.
   *
   * @throws InvalidInputException if a quarter is off the clock's, a staff is out of range, or no
   *     shift can keep the rules
   */
  public static ShiftPlan cut(List<AttractionLoad> loads, ShiftRules rules) {
    List<Shift> shifts = new ArrayList<>();
    List<Cover> cover = new ArrayList<>();
    long leastPaid = 0;
    for (AttractionLoad load : loads) {
      int[] need = withSetupAndShutdown(need(load), rules);
      IntSummaryStatistics needed =
          IntStream.range(0, QUARTERS).filter(quarter -> need[quarter] > 0).summaryStatistics();
      if (needed.getCount() > 0) {
        CoverSearch search =
            new CoverSearch(
                needed.getMin(),
                Arrays.copyOfRange(need, needed.getMin(), needed.getMax() + 1),
                rules);
        search.run(Math.min(WORK_EACH, WORK_IN_ALL / loads.size()));
        Map<ShiftShape, Integer> people = search.best();
        people.forEach((shape, staff) -> shifts.add(shift(load.id(), shape, staff)));
        cover.addAll(cover(load.id(), need, people));
        leastPaid += search.leastPaidQuarters();
      }
    }
    return new ShiftPlan(loads, shifts, cover, leastPaid / 4.0);
  }

  private static int[] need(AttractionLoad load) {
    int[] need = new int[QUARTERS];
    for (AttractionLoad.Quarter each : load.quarters()) {
      int quarter = QuarterCounts.quarterOf(each.from().minutes());
      String place = load.id() + " at " + each.from().toShortString();
      if (quarter < ShiftShape.DAY_STARTS && each.staff() == 0) {
        continue;
      }
      if (quarter < 0 || quarter >= QUARTERS || !time(quarter).equals(each.from())) {
        throw new InvalidInputException(
            place, "is no quarter-hour of the park day; give one such as 09:15");
      }
      if (each.staff() < 0 || each.staff() > MOST_STAFF) {
        throw new InvalidInputException(
            place, "a staff of " + each.staff() + " is out of range; give 0 to " + MOST_STAFF);
      }
      need[quarter] = Math.max(need[quarter], each.staff());
    }
    return need;
  }

  /**
   * Lengthens each run of need by its first crew before it, and its last after it, within the park
   * day.
   */
  private static int[] withSetupAndShutdown(int[] running, ShiftRules rules) {
    int[] need = running.clone();
    for (int quarter = 1; quarter < QUARTERS - 1; quarter++) {
      int from =
          running[quarter - 1] > 0
              ? quarter
              : Math.max(ShiftShape.DAY_STARTS, quarter - ShiftRules.quartersUp(rules.setup()));
      int to =
          running[quarter + 1] > 0
              ? quarter
              : Math.min(
                  ShiftShape.DAY_ENDS - 1, quarter + ShiftRules.quartersUp(rules.shutdown()));
      for (int each = from; each <= to; each++) {
        need[each] = Math.max(need[each], running[quarter]);
      }
    }
    return need;
  }

  private static Shift shift(String attraction, ShiftShape shape, int staff) {
    boolean meal = shape.mealTo() > shape.mealFrom();
    return new Shift(
        attraction,
        time(shape.from()),
        time(shape.to()),
        staff,
        meal ? time(shape.mealFrom()) : null,
        meal ? time(shape.mealTo()) : null);
  }

  private static List<Cover> cover(String attraction, int[] need, Map<ShiftShape, Integer> people) {
    List<Cover> cover = new ArrayList<>();
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      int working = 0;
      int present = 0;
      for (Map.Entry<ShiftShape, Integer> each : people.entrySet()) {
        working += each.getKey().works(quarter) ? each.getValue() : 0;
        present += each.getKey().spans(quarter) ? each.getValue() : 0;
      }
      if (present > 0 || need[quarter] > 0) {
        cover.add(new Cover(attraction, time(quarter), need[quarter], working, present - working));
      }
    }
    return cover;
  }

  private static ParkTime time(int quarter) {
    return new ParkTime((double) quarter * QuarterCounts.QUARTER_MINUTES);
  }
}
