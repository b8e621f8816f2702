package io.parkplan.engine.timefold.model;

import io.parkplan.model.Internal;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * What the built-in constraints ask of an itinerary, summed from its visits' shadow variables in
 * one pass. Nearly every move shifts the times of half the route, so one pass costs far less than a
 * match for each visit in each constraint.
 */
@Internal
public final class RouteTotals {
  private final Itinerary itinerary;
  private final Day day;
  private int lateStops;
  private int visitsTooMany;
  private int requiredItemsMet;
  private int firstVisits;
  private double worth;
  private double walkMinutes;
  private double queueMinutes;
  private double spent;
  private final double lateMinutes;

  /** {@code visitCounts} is all zero before and after. */
  RouteTotals(Itinerary itinerary, int[] visitCounts) {
    this.itinerary = itinerary;
    day = itinerary.day();
    List<Visit> visits = itinerary.visits();
    Timing timing = day.timing();
    int spot = timing.startSpot();
    double time = timing.arrive();
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      add(visit, visitCounts[day.item(visit.number())]++);
      spot = visit.times().spot();
      time = visit.times().departure();
    }
    for (int i = 0; i < visits.size(); i++) {
      visitCounts[day.item(visits.get(i).number())] = 0;
    }
    double exit = timing.exit(spot, time);
    walkMinutes += exit - time;
    lateMinutes = exit - timing.leave();
  }

  private void add(Visit visit, int earlier) {
    int item = day.item(visit.number());
    VisitTimes times = visit.times();
    lateStops += times.tooLate() ? 1 : 0;
    visitsTooMany += earlier >= day.visitsAllowed(item) ? 1 : 0;
    requiredItemsMet += earlier == 0 && day.isRequiredItem(item) ? 1 : 0;
    firstVisits += day.isFirstVisit(item, earlier) ? 1 : 0;
    worth += day.worth(item, earlier);
    walkMinutes += times.walkMinutes();
    queueMinutes += times.queueMinutes();
    spent += visit.price();
  }

  List<Visit> lateVisits() {
    return lateStops == 0 ? List.of() : visitsThat(visit -> visit.times().tooLate());
  }

  /** The visits beyond those that their item may have. */
  List<Visit> surplusVisits() {
    if (visitsTooMany == 0) {
      return List.of();
    }
    int[] counts = new int[day.itemCount()];
    return visitsThat(
        visit -> ++counts[day.item(visit.number())] > day.visitsAllowed(day.item(visit.number())));
  }

  /** Every purchase, if together they cost too much. */
  List<Visit> purchasesOverBudget() {
    return day.affords(spent) ? List.of() : visitsThat(visit -> visit.price() > 0);
  }

  long secondsLate() {
    return lateMinutes > Timing.TOLERANCE ? (long) Math.ceil(60 * lateMinutes) : 0;
  }

  /** The must-dos and breaks that are left out, each by its standby stop. */
  List<Stop> missedItems() {
    int[] required = day.requiredItemStops();
    return requiredItemsMet == required.length ? List.of() : missed(required, day::item);
  }

  List<Stop> missedBookings() {
    int[] required = day.requiredBookingStops();
    return required.length == 0 ? List.of() : missed(required, stop -> stop);
  }

  private List<Stop> missed(int[] required, IntUnaryOperator key) {
    List<Stop> missed = new ArrayList<>();
    List<Visit> visits = itinerary.visits();
    for (int stop : required) {
      int index = 0;
      while (index < visits.size()
          && key.applyAsInt(visits.get(index).number()) != key.applyAsInt(stop)) {
        index++;
      }
      if (index == visits.size()) {
        missed.add(day.stop(stop));
      }
    }
    return missed;
  }

  private List<Visit> visitsThat(Predicate<Visit> test) {
    List<Visit> found = new ArrayList<>();
    for (Visit visit : itinerary.visits()) {
      if (test.test(visit)) {
        found.add(visit);
      }
    }
    return found;
  }

  double countFitness() {
    return firstVisits * day.problem().objective().count().coefficient();
  }

  double satisfactionFitness() {
    return worth * day.problem().objective().satisfaction().coefficient();
  }

  double timeCost() {
    return Math.max(0, day.walkCost() * walkMinutes + day.queueCost() * queueMinutes);
  }

  double moneyCost() {
    return spent * day.problem().objective().costPerMoney();
  }

  /** Whether any rule is broken or any requirement is missed. */
  boolean hasFlaw() {
    return lateStops + visitsTooMany > 0
        || secondsLate() > 0
        || !day.affords(spent)
        || requiredItemsMet < day.requiredItemStops().length
        || !missedBookings().isEmpty();
  }

  @Override
  public String toString() {
    return itinerary.visits().toString();
  }
}
