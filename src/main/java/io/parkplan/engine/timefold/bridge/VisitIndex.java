package io.parkplan.engine.timefold.bridge;

import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds the visits of a working solution that stand for stop numbers. It belongs to one phase. */
final class VisitIndex {
  private final DayPlan plan;
  private final Visit[][] byStop;

  /** By a visit's id, the mark of the last change that could still use it. */
  private final long[] marks;

  private long mark;

  VisitIndex(DayPlan plan) {
    this.plan = plan;
    byStop = new Visit[plan.day().stopCount()][0];
    plan.visits().stream()
        .collect(Collectors.groupingBy(Visit::number))
        .forEach((stop, visits) -> byStop[stop] = visits.toArray(Visit[]::new));
    marks = new long[plan.visits().stream().mapToInt(Visit::id).max().orElse(0) + 1];
  }

  /** By stop, how often a route can make it. */
  int[] copies() {
    return Arrays.stream(byStop).mapToInt(visits -> visits.length).toArray();
  }

  /** The move from the working route to the first {@code length} stops of another. */
  RouteMove moveTo(String kind, int[] route, int length) {
    List<Visit> visits = plan.itinerary().visits();
    int from = 0;
    int oldEnd = visits.size();
    int newEnd = length;
    while (from < oldEnd && from < newEnd && visits.get(from).number() == route[from]) {
      from++;
    }
    while (from < oldEnd && from < newEnd && visits.get(oldEnd - 1).number() == route[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    long loose = ++mark;
    long taken = ++mark;
    for (int i = from; i < oldEnd; i++) {
      marks[visits.get(i).id()] = loose;
    }
    List<Visit> stretch = new ArrayList<>(newEnd - from);
    List<Visit> coming = new ArrayList<>(0);
    for (int i = from; i < newEnd; i++) {
      Visit visit = pick(byStop[route[i]], loose, taken);
      marks[visit.id()] = taken;
      stretch.add(visit);
      if (!visit.isAssigned()) {
        coming.add(visit);
      }
    }
    List<Visit> leaving = new ArrayList<>(0);
    for (int i = from; i < oldEnd; i++) {
      if (marks[visits.get(i).id()] == loose) {
        leaving.add(visits.get(i));
      }
    }
    return new RouteMove(kind, plan.itinerary(), from, oldEnd, stretch, coming, leaving);
  }

  /** One from the stretch that changes if there is one, and else one that is on no route. */
  private Visit pick(Visit[] copies, long loose, long taken) {
    Visit spare = null;
    for (Visit visit : copies) {
      if (marks[visit.id()] == loose) {
        return visit;
      }
      spare = spare == null && !visit.isAssigned() && marks[visit.id()] != taken ? visit : spare;
    }
    return Objects.requireNonNull(spare, "a route makes a stop more often than it has visits");
  }
}
