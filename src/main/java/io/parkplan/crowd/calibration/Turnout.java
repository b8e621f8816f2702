package io.parkplan.crowd.calibration;

import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.CalibrationOptions.Unknown;
import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.simulation.Span;
import io.parkplan.model.Break;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Window;
import io.parkplan.model.check.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * How many come, and when they are away from the rides. Whoever is in the park and not away is
 * walking, riding or in line, so the guests missing from the queues at each time of day say which
 * groups are too small.
 */
final class Turnout {
  static final String EARLY = "at the gate for opening";
  static final String AWAY = "away-";

  private static final double DAY_ENDS = 28 * 60 - 1;
  private static final double EARLY_MINUTES = 15;
  private static final double AWAY_BLOCK_MINUTES = 180;
  private static final double MOST_AWAY_MINUTES = 120;

  /** A smaller early crowd, as a share of all, or a shorter time away is left out as noise. */
  private static final double LEAST_EARLY = 0.03;

  private static final double LEAST_AWAY_MINUTES = 8;

  /** How much less readily the mix of groups and the time away change than the crowd's size. */
  private static final double MIX_PULL = Double.parseDouble(System.getProperty("mp", "0.001"));

  static final double MOST_WEIGHT = 5;
  static final int MOST_GROUPS_APART = 24;
  private static final double AWAY_PULL = 0.005;

  private final Park park;
  private final CalibrationOptions options;

  /** The given groups, and last the early crowd if one may be added. */
  private final List<GuestGroup> groups;

  private final int givenGroups;
  private final boolean onlyEstimates;
  private final double[] guests;
  private final double[] firstShares;
  private final double[] away;
  private double capacityFactor = 1;

  Turnout(Park park, Guests given, List<GivenQueue> queues, CalibrationOptions options) {
    this.park = park;
    this.options = options;
    double lastBoarding = queues.stream().mapToDouble(GivenQueue::emptiesAt).max().orElseThrow();
    groups = new ArrayList<>();
    given
        .groups()
        .forEach(
            group ->
                groups.add(
                    options.holds(Unknown.AWAY)
                        ? group
                        : afresh(group, FitMark.isOn(given), lastBoarding)));
    givenGroups = groups.size();
    if (isMixFree() && groups.stream().noneMatch(group -> group.name().equals(EARLY))) {
      groups.add(earlyCrowd());
    }
    onlyEstimates = queues.stream().allMatch(queue -> Capacities.isEstimated(queue.ride()));
    double factor = options.gateCount() == null ? 1 : (double) options.gateCount() / given.count();
    guests = groups.stream().mapToDouble(group -> factor * group.guests()).toArray();
    firstShares =
        groups.stream().mapToDouble(group -> (double) group.guests() / given.count()).toArray();
    double hours = ParkTime.minutesOf(park.closes()) - ParkTime.minutesOf(park.opens());
    away =
        new double
            [options.holds(Unknown.AWAY) || !hasRoomForBreaks()
                ? 0
                : (int) Math.max(1, Math.round(hours / AWAY_BLOCK_MINUTES))];
  }

  /**
   * A group without the time away of an earlier fit. If lines outlast the park's hours, those who
   * stay to the end may too.
   */
  private GuestGroup afresh(GuestGroup group, boolean fittedBefore, double lastBoarding) {
    Party.Builder party =
        group.party().toBuilder()
            .breaks(
                group.party().breaks().stream()
                    .filter(pause -> !(fittedBefore && pause.id().startsWith(AWAY)))
                    .toList());
    if (group.party().leave() == null
        && lastBoarding > ParkTime.minutesOf(park.closes()) + EARLY_MINUTES) {
      party.leave(
          new ParkTime(Math.min(DAY_ENDS, Math.rint(lastBoarding) + EARLY_MINUTES)).toLocalTime());
    }
    return group.withParty(party.build());
  }

  private boolean hasRoomForBreaks() {
    return groups.stream()
        .allMatch(
            group -> group.party().breaks().size() + 24 * 60 / AWAY_BLOCK_MINUTES <= Limits.BREAKS);
  }

  /** Parties like those of the group that stays longest, with none of them yet. */
  private GuestGroup earlyCrowd() {
    GuestGroup like =
        Collections.max(
            groups,
            Comparator.comparingDouble(
                group ->
                    group.parties() == 0 ? 0 : leaves(group) - Span.of(group.arrivals()).at(0.5)));
    double opens = Math.min(ParkTime.minutesOf(park.opens()), Span.of(like.arrivals()).from());
    Window arrivals =
        new Span(opens, Math.min(opens + EARLY_MINUTES, Span.of(like.arrivals()).to())).toWindow();
    return new GuestGroup(
        EARLY, 0, arrivals, like.party(), like.objective(), like.tasteSpread(), Extensions.NONE);
  }

  private double leaves(GuestGroup group) {
    return ParkTime.minutesOf(Objects.requireNonNullElse(group.party().leave(), park.closes()));
  }

  boolean isTotalHeld() {
    return options.holds(Unknown.ATTENDANCE) || options.gateCount() != null;
  }

  /**
   * Whether the size of the crowd, or else that of the estimated capacities, can follow the queues.
   */
  boolean isLevelFree() {
    return !isTotalHeld() || onlyEstimates;
  }

  private double total() {
    return Arrays.stream(guests).sum();
  }

  /** Makes the crowd so many times as large against the capacities, if it is free to be. */
  void grow(double factor) {
    if (!isTotalHeld()) {
      resize(Math.max(groups.size(), Math.min(Guests.MOST / 2.0, total() * factor)));
    } else if (onlyEstimates) {
      capacityFactor /= factor;
    }
  }

  private void resize(double total) {
    double factor = total / total();
    Arrays.setAll(guests, group -> guests[group] * factor);
  }

  /** The share of a group that is in the park at a time. */
  private double share(int group, double time) {
    Span arrivals = Span.of(groups.get(group).arrivals());
    return time < arrivals.from() || time > leaves(groups.get(group))
        ? 0
        : time >= arrivals.to() ? 1 : (time - arrivals.from()) / (arrivals.to() - arrivals.from());
  }

  double present(double time) {
    return IntStream.range(0, guests.length)
        .mapToDouble(group -> guests[group] * share(group, time))
        .sum();
  }

  private Span block(int index) {
    Span day = Span.of(new Window(park.opens(), park.closes()));
    return new Span(
        Math.rint(day.at((double) index / away.length)),
        Math.rint(day.at((index + 1.0) / away.length)));
  }

  /** The share of those present at a time whom a minute away in a block takes off the rides. */
  private double awayShare(int index, double time) {
    Span block = block(index);
    return time >= block.from() && time < block.to() ? 1 / (block.to() - block.from()) : 0;
  }

  private static final double AWAY_BIAS = Double.parseDouble(System.getProperty("ab", "10"));
  private static final double BETA = Double.parseDouble(System.getProperty("be", "0.8"));

  private interface Effect {
    /**
     * By how much one unit of an unknown raises the log of the crowd that a ride feels at a time.
     */
    double on(Misfit ride, double time);
  }

  private static double[] column(List<Misfit> misfits, Effect effect) {
    return misfits.stream()
        .flatMapToDouble(
            ride ->
                IntStream.range(0, ride.shortfall.length)
                    .mapToDouble(
                        i ->
                            ride.response(i)
                                * effect.on(ride, GivenQueue.middle(ride.queue.quarters()[i]))))
        .toArray();
  }

  /** Corrects the numbers so that they explain as much as they can of the queues' shortfall. */
  void correct(List<Misfit> misfits, double gain) {
    double total = total();
    LeastSquares fit =
        new LeastSquares(
            misfits.stream().flatMapToDouble(ride -> Arrays.stream(ride.shortfall)).toArray());
    double[] everyone = column(misfits, (ride, time) -> present(time) > 0 ? 1 : 0);
    double size = Arrays.stream(everyone).map(each -> each * each).sum();
    LeastSquares.Variable growth =
        fit.add(everyone, 0, 0, isLevelFree() ? -0.4 : 0, isLevelFree() ? 0.6 : 0);
    List<LeastSquares.Variable> shifts = new ArrayList<>();
    for (int group = 0; group < guests.length && isMixFree(); group++) {
      double part = guests[group] / total;
      double prior = firstShares[group];
      boolean early = group >= givenGroups;
      double pull = MIX_PULL * size / Math.max(prior, 0.1);
      shifts.add(
          fit.add(
              shiftTo(group, misfits),
              pull,
              prior - part,
              (early ? -1 : -0.4) * part,
              early || prior > 0 ? 0.2 : 0));
    }
    List<LeastSquares.Variable> pauses = new ArrayList<>();
    for (int index = 0; index < away.length; index++) {
      int block = index;
      double pull = AWAY_PULL * size / (away.length * AWAY_BLOCK_MINUTES * AWAY_BLOCK_MINUTES);
      pauses.add(
          fit.add(
              column(misfits, (ride, time) -> -awayShare(block, time)),
              isLevelFree() ? AWAY_BIAS * pull : pull,
              -away[block],
              -away[block],
              MOST_AWAY_MINUTES - away[block]));
    }
    fit.solve();
    for (int group = 0; group < shifts.size(); group++) {
      guests[group] += gain * total * shifts.get(group).value();
    }
    Arrays.setAll(away, block -> away[block] + gain * pauses.get(block).value());
    resize(total);
    grow(1 + gain * growth.value());
  }

  private boolean isMixFree() {
    return !options.holds(Unknown.ATTENDANCE) && givenGroups <= MOST_GROUPS_APART;
  }

  /**
   * The effect of moving guests into a group from all others. Every ride feels who is present. One
   * that only some may take also feels those, though only over the day, as its satisfaction takes
   * up the mean.
   */
  private double[] shiftTo(int group, List<Misfit> misfits) {
    Map<Misfit, Double> means = new HashMap<>();
    Effect common = (ride, time) -> weight(group, time, any -> true);
    Effect own =
        (ride, time) ->
            weight(group, time, each -> ride.queue.visitsAllowed(each) > 0) - common.on(ride, time);
    misfits.forEach(
        ride ->
            means.put(
                ride,
                Arrays.stream(ride.queue.quarters())
                    .mapToDouble(quarter -> own.on(ride, GivenQueue.middle(quarter)))
                    .average()
                    .orElseThrow()));
    return column(
        misfits,
        (ride, time) ->
            common.on(ride, time)
                + BETA * ride.uptake * (own.on(ride, time) - means.getOrDefault(ride, 0.0)));
  }

  private double weight(int group, double time, Predicate<GuestGroup> counted) {
    double present =
        IntStream.range(0, guests.length)
            .filter(each -> counted.test(groups.get(each)))
            .mapToDouble(each -> guests[each] * share(each, time))
            .sum();
    double own = counted.test(groups.get(group)) ? total() * share(group, time) : 0;
    return present == 0 ? 0 : Math.min(MOST_WEIGHT, own / present) - 1;
  }

  Park applyTo(Park given) {
    return capacityFactor == 1 ? given : Capacities.scaled(given, capacityFactor);
  }

  List<GuestGroup> groups(UnaryOperator<Party> tastes) {
    boolean early = groups.size() > givenGroups && guests[givenGroups] >= LEAST_EARLY * total();
    int count = early ? groups.size() : givenGroups;
    double factor = total() / Arrays.stream(guests, 0, count).sum();
    List<GuestGroup> fitted = new ArrayList<>();
    double owed = 0;
    for (int index = 0; index < count; index++) {
      GuestGroup group = groups.get(index);
      owed += guests[index] * factor;
      int parties =
          guests[index] == 0 ? 0 : (int) Math.max(1, Math.rint(owed / group.party().size()));
      owed -= (double) parties * group.party().size();
      fitted.add(
          group.withParties(parties).withParty(withTimeAway(group, tastes.apply(group.party()))));
    }
    return fitted;
  }

  /** A group is away for its share of each block that all its parties are there for. */
  private Party withTimeAway(GuestGroup group, Party party) {
    Party.Builder fitted = party.toBuilder();
    Span arrivals = Span.of(group.arrivals());
    int number = 0;
    for (int index = 0; index < away.length; index++) {
      Span block = block(index);
      double from = Math.max(block.from(), arrivals.at(0.5));
      double to = Math.min(block.to(), leaves(group) - EARLY_MINUTES);
      double minutes = Math.rint(away[index] * (to - from) / (block.to() - block.from()));
      if (minutes >= LEAST_AWAY_MINUTES) {
        do {
          number++;
        } while (isTaken(AWAY + number, party));
        Window starts = new Span(Math.rint(from), Math.rint(to - minutes)).toWindow();
        fitted.addBreak(
            new Break(AWAY + number, "Away from rides", starts.from(), starts.to(), minutes, null));
      }
    }
    return fitted.build();
  }

  private boolean isTaken(String id, Party party) {
    return park.attraction(id).isPresent()
        || park.places().stream().anyMatch(place -> place.id().equals(id))
        || party.breaks().stream().anyMatch(pause -> pause.id().equals(id));
  }
}
