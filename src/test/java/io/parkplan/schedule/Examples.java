package io.parkplan.schedule;

import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import io.parkplan.schedule.explain.Timetable;
import io.parkplan.testing.Parks;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shorthand for the worked examples of the rules. */
public final class Examples {
  private Examples() {}

  public static Plan walk(Park.Builder park, String... stops) {
    return walk(park, Party.builder(), stops);
  }

  public static Plan walk(Park.Builder park, Party.Builder party, String... stops) {
    return walk(Problem.of(park.build(), party.build()), Parks.route(stops));
  }

  public static Plan walk(Problem problem, List<Stop> route) {
    return Timetable.of(Day.of(problem), route, List.of());
  }

  /** When each stop's ride, show or break starts. */
  static List<String> starts(Plan plan) {
    return plan.stops().stream().map(stop -> stop.start().toShortString()).toList();
  }

  public static Window window(String from, String to) {
    return new Window(Parks.at(from), Parks.at(to));
  }

  static Wait.Point point(String time, double minutes) {
    return new Wait.Point(Parks.at(time), minutes);
  }

  static Wait curve(Wait.Point... points) {
    return new Wait.Curve(List.of(points));
  }

  public static Attraction.Builder show(String id, double minutes, String... times) {
    return Parks.ride(id, minutes, 1).showTimes(Arrays.stream(times).map(Parks::at).toList());
  }

  public static Party.Builder arriving(String time) {
    return Party.builder().arrive(Parks.at(time));
  }

  public static Break lunch(String from, String to, @Nullable String place) {
    return new Break("lunch", "lunch", Parks.at(from), Parks.at(to), 30, place);
  }
}
