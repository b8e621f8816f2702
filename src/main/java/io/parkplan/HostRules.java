package io.parkplan;

import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Settings;
import io.parkplan.engine.timefold.TimefoldEngine;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.model.Plan;
import io.parkplan.model.ScorePart;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.explain.Timetable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The constraints and facts that a host has given a planner. */
final class HostRules {
  static final HostRules NONE = new HostRules(List.of(), List.of(), TimefoldEngine.tuned());

  private final List<ExtraConstraints> constraints;
  private final List<Object> facts;

  /** Knows these rules and no others, and judges the routes of engines that do not. */
  private final TimefoldEngine judge;

  private HostRules(List<ExtraConstraints> constraints, List<Object> facts, TimefoldEngine judge) {
    this.constraints = constraints;
    this.facts = facts;
    this.judge = judge;
  }

  HostRules and(ExtraConstraints more) {
    return new HostRules(
        Stream.concat(constraints.stream(), Stream.of(more)).toList(),
        facts,
        judge.withConstraints(more));
  }

  HostRules andFacts(Collection<?> more) {
    return new HostRules(
        constraints,
        Stream.<Object>concat(facts.stream(), more.stream()).toList(),
        judge.withFacts(more));
  }

  /** The engine with these rules, if it is of a kind that can search by them. */
  Engine givenTo(Engine engine) {
    if (!(engine instanceof TimefoldEngine timefold)) {
      return engine;
    }
    TimefoldEngine ruled = timefold;
    for (ExtraConstraints each : constraints) {
      ruled = ruled.withConstraints(each);
    }
    return facts.isEmpty() ? ruled : ruled.withFacts(facts);
  }

  /** Whether there are rules that the engine cannot search by. */
  boolean areUnknownTo(Engine engine) {
    return !constraints.isEmpty() && !(engine instanceof TimefoldEngine);
  }

  /** The plan for a route, scored by the engine's constraints and by these rules. */
  Plan plan(Day day, List<Stop> route, Engine engine, Settings settings) {
    int[] numbers = day.numbersOf(route);
    Optional<List<ScorePart>> used =
        engine instanceof TimefoldEngine timefold
            ? timefold.judge(day, route, settings)
            : Optional.empty();
    List<ScorePart> extra =
        new ArrayList<>(
            engine instanceof TimefoldEngine
                ? only(used.orElse(List.of()), false)
                : engine.extraScore(day, numbers));
    // A solver file's own provider may have left these rules out.
    if (areUnknownTo(engine)
        || (!constraints.isEmpty()
            && engine.parameters().stream()
                .anyMatch(each -> each instanceof Parameter.LocalFile && settings.isSet(each)))) {
      Set<String> known = extra.stream().map(ScorePart::constraint).collect(Collectors.toSet());
      only(judge.judge(day, route, Settings.of(judge, Map.of())).orElse(List.of()), false).stream()
          .filter(part -> !known.contains(part.constraint()))
          .forEach(extra::add);
    }
    return Timetable.of(day, route, extra, used.map(parts -> only(parts, true)).orElse(null));
  }

  private static List<ScorePart> only(List<ScorePart> parts, boolean builtIn) {
    return parts.stream().filter(part -> TimefoldEngine.isBuiltIn(part) == builtIn).toList();
  }
}
