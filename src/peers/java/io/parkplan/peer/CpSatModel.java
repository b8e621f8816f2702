package io.parkplan.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Speed;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A day for CP-SAT: a circuit with optional stops, and piecewise-linear queues. Walks are linear in
 * a second clock that counts the way which the party could have walked since it arrived. Times are
 * whole ticks, and each rounding favours the route, so the model's bound holds for the day.
 */
final class CpSatModel {
  /** The objective's units in one of fitness. */
  static final double UNITS = 1e7;

  private static final int TICKS_A_MINUTE = 600;
  private static final long SLOPE_SCALE = 1 << 20;

  /**
   * The leg from one stop to another, by their numbers in the circuit; 0 is the start and the exit.
   */
  private record Arc(int from, int to, BoolVar taken) {}

  final CpModel model = new CpModel();
  private final Day day;
  private final Timing timing;
  private final int[] stops;
  private final long span;
  private final List<Arc> arcs = new ArrayList<>();
  private final LinearExprBuilder fitness = LinearExpr.newBuilder();
  private final LinearExprBuilder minutesTaken = LinearExpr.newBuilder();
  private final IntVar[] arrivals;
  private final IntVar[] departures;
  private final IntVar[] walks;
  private final CircuitConstraint circuit = model.addCircuit();

  CpSatModel(Day day) {
    this.day = day;
    timing = day.timing();
    stops = day.candidates();
    span = (long) Math.ceil(ticks(timing.leave()));
    arrivals = times();
    departures = times();
    walks = times();
    model.addEquality(departures[0], 0);
    for (int node = 1; node <= stops.length; node++) {
      addStop(node);
    }
    addLegs();
    model.addLessOrEqual(minutesTaken, span);
    model.maximize(fitness);
  }

  private IntVar[] times() {
    return IntStream.rangeClosed(0, stops.length)
        .mapToObj(node -> model.newIntVar(0, span, ""))
        .toArray(IntVar[]::new);
  }

  private double ticks(double time) {
    return (time - timing.arrive()) * TICKS_A_MINUTE;
  }

  private double time(double ticks) {
    return timing.arrive() + ticks / TICKS_A_MINUTE;
  }

  private void addStop(int node) {
    int stop = stops[node - 1];
    BoolVar made = model.newBoolVar("");
    circuit.addArc(node, node, made.not());
    if (day.isRequiredItem(day.item(stop))) {
      model.addEquality(made, 1);
    }
    IntVar join = model.newIntVar(0, span, "");
    IntVar free = model.newIntVar(0, span, "");
    model.addEquality(join, LinearExpr.sum(new IntVar[] {arrivals[node], free}));
    List<Literal> ways = new ArrayList<>(List.of(made.not()));
    double[] windows = timing.windows(stop);
    for (int i = 0; i < windows.length; i += 2) {
      long opens = (long) Math.floor(ticks(windows[i]));
      BoolVar within = model.newBoolVar("");
      model
          .addLinearConstraint(join, opens, (long) Math.ceil(ticks(windows[i + 1])))
          .onlyEnforceIf(within);
      model.addEquality(free, 0).onlyEnforceIf(within);
      BoolVar early = model.newBoolVar("");
      model.addEquality(join, opens).onlyEnforceIf(early);
      ways.addAll(List.of(within, early));
    }
    model.addExactlyOne(ways);
    IntVar start =
        follow(join, at -> ticks(timing.start(stop, time(at))), 2 * span + 1440 * TICKS_A_MINUTE);
    long ride = (long) (timing.minutes(stop) * TICKS_A_MINUTE);
    IntVar queue = model.newIntVar(0, span, "");
    model.addEquality(start, LinearExpr.sum(new IntVar[] {join, queue})).onlyEnforceIf(made);
    model.addGreaterOrEqual(
        queue, LinearExpr.term(made, (long) (timing.leastQueue(stop) * TICKS_A_MINUTE)));
    model.addEquality(departures[node], LinearExpr.affine(start, 1, ride)).onlyEnforceIf(made);
    minutesTaken.addTerm(made, ride).add(queue);
    fitness
        .addTerm(made, (long) Math.ceil(UNITS * day.reward(stop, 0)))
        .addTerm(queue, -(long) (UNITS * day.queueCost() / TICKS_A_MINUTE));
  }

  private void addLegs() {
    WayClock way = new WayClock(day);
    long longest = (long) Math.ceil(way.at(timing.leave()) * TICKS_A_MINUTE) + 2;
    DoubleUnaryOperator clock = at -> way.at(time(at)) * TICKS_A_MINUTE;
    IntVar[] wayIn =
        Arrays.stream(arrivals).map(at -> follow(at, clock, longest)).toArray(IntVar[]::new);
    IntVar[] wayOut =
        Arrays.stream(departures).map(at -> follow(at, clock, longest)).toArray(IntVar[]::new);
    for (int to = 0; to <= stops.length; to++) {
      LinearExprBuilder least = LinearExpr.newBuilder();
      for (int from = 0; from <= stops.length; from++) {
        if (from != to) {
          int origin =
              from == 0 ? timing.startSpot() : timing.spotAfter(stops[from - 1], Timing.ANYWHERE);
          long quickest =
              (long)
                  (timing.leastWalk(
                          origin, to == 0 ? timing.exitSpot() : timing.entry(stops[to - 1]))
                      * TICKS_A_MINUTE);
          BoolVar taken = model.newBoolVar("");
          circuit.addArc(from, to, taken);
          arcs.add(new Arc(from, to, taken));
          model
              .addLinearConstraint(
                  LinearExpr.newBuilder().add(wayIn[to]).addTerm(wayOut[from], -1),
                  quickest - 2,
                  quickest + 2)
              .onlyEnforceIf(taken);
          model
              .addEquality(arrivals[to], LinearExpr.sum(new IntVar[] {departures[from], walks[to]}))
              .onlyEnforceIf(taken);
          least.addTerm(taken, Math.max(0, quickest - 2));
        }
      }
      model.addGreaterOrEqual(walks[to], least);
      minutesTaken.add(walks[to]);
      fitness.addTerm(walks[to], -(long) (UNITS * day.walkCost() / TICKS_A_MINUTE));
    }
  }

  /**
   * A variable that is within a tick of a function of another. Its linear pieces are found by
   * probing.
   */
  private IntVar follow(IntVar argument, DoubleUnaryOperator function, long most) {
    IntVar value = model.newIntVar(0, most, "");
    List<Literal> pieces = new ArrayList<>();
    for (long from = 0; from <= span; ) {
      double base = function.applyAsDouble(from);
      double slope = function.applyAsDouble(from + 1) - base;
      long to = from + 1;
      while (to < span
          && Math.abs(function.applyAsDouble(to + 1) - base - slope * (to + 1 - from)) < 0.01) {
        to++;
      }
      BoolVar piece = model.newBoolVar("");
      long rate = Math.round(slope * SLOPE_SCALE);
      long offset = Math.round(base * SLOPE_SCALE) - rate * from;
      model.addLinearConstraint(argument, from, to).onlyEnforceIf(piece);
      model
          .addLinearConstraint(
              LinearExpr.newBuilder().addTerm(value, SLOPE_SCALE).addTerm(argument, -rate),
              offset - SLOPE_SCALE,
              offset + SLOPE_SCALE)
          .onlyEnforceIf(piece);
      pieces.add(piece);
      from = to + 1;
    }
    model.addExactlyOne(pieces);
    return value;
  }

  /** The stops of the circuit whose legs pass the test. */
  int[] route(Predicate<BoolVar> isTaken) {
    int[] next = new int[stops.length + 1];
    arcs.stream()
        .filter(arc -> isTaken.test(arc.taken()))
        .forEach(arc -> next[arc.from()] = arc.to());
    return IntStream.iterate(next[0], node -> node != 0, node -> next[node])
        .map(node -> stops[node - 1])
        .toArray();
  }

  /** The way walked since the party arrived, in minutes at the day's highest speed. */
  private record WayClock(Day day) {
    double at(double time) {
      List<Speed> speeds = day.problem().park().walking().speeds();
      double metres = 0;
      for (int i = 0; i < speeds.size(); i++) {
        double from =
            Math.max(day.timing().arrive(), i == 0 ? 0 : ParkTime.minutesOf(speeds.get(i).from()));
        double to =
            Math.min(
                time, i + 1 == speeds.size() ? time : ParkTime.minutesOf(speeds.get(i + 1).from()));
        metres += Math.max(0, to - from) * speeds.get(i).metresPerMinute();
      }
      return metres * day.problem().party().pace() * day.timing().leastMinutesPerMetre();
    }
  }
}
