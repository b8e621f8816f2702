package io.parkplan.crowd.calibration;

import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.CalibrationOptions.Unknown;
import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.simulation.Span;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Window;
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
  private static final String EARLY = "at the gate for opening";

  private static final double DAY_ENDS = 28 * 60 - 1;
  private static final double EARLY_MINUTES = 15;

  /** A smaller early crowd, as a share of all, is left out as noise. */
  private static final double LEAST_EARLY = 0.03;

  /** How much less readily the mix of groups and the time away change than the crowd's size. */
  private static final double MIX_PULL = 0.001;

  /** Where everyone rides everything, the mix holds more firmly, and each ride's worth less so. */
  private static final double SPENT_MIX_PULL = 0.02;

  private static final double WORTH_PULL = 0.05;

  /** Below this mean exhaustion of the rides, guests have no time to spare. */
  private static final double FULL_DAYS = 0.5;

  private static final double AWAY_PULL = 0.005;

  /** Without a gate count, fewer guests explain short queues before more time away does. */
  private static final double AWAY_PULL_UNCOUNTED = 0.05;

  /** How far a ride that only some may take follows those guests, if nearly all of them ride. */
  private static final double OWN_RIDERS = 0.8;

  /** Bounds a group's effect at a time when hardly anyone else is there. */
  private static final double MOST_WEIGHT = 5;

  /** Queues cannot tell the sizes of more groups apart, so these keep their given mix. */
  private static final int MOST_GROUPS_APART = 24;

  private final Park park;
  private final CalibrationOptions options;

  /** The given groups, and last the early crowd if one may be added. */
  private final List<GuestGroup> groups;

  private final int givenGroups;
  private final boolean onlyEstimates;
  private final double[] guests;
  private final double[] firstShares;
  private final TimeAway away;
  private double capacityFactor = 1;
  private boolean awayAllowed;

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
    away = new TimeAway(park, groups, options.holds(Unknown.AWAY));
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
                    .filter(pause -> !(fittedBefore && TimeAway.added(pause)))
                    .toList());
    if (group.party().leave() == null
        && lastBoarding > ParkTime.minutesOf(park.closes()) + EARLY_MINUTES) {
      party.leave(
          new ParkTime(Math.min(DAY_ENDS, Math.rint(lastBoarding) + EARLY_MINUTES)).toLocalTime());
    }
    return group.withParty(party.build());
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
    double spent = Misfit.meanExhaustion(misfits);
    double total = total();
    LeastSquares fit =
        new LeastSquares(
            misfits.stream().flatMapToDouble(ride -> Arrays.stream(ride.shortfall)).toArray());
    double[] everyone = column(misfits, (ride, time) -> present(time) > 0 ? 1 : 0);
    double size = squares(everyone);
    LeastSquares.Variable growth =
        fit.add(everyone, 0, 0, isLevelFree() ? -0.4 : 0, isLevelFree() ? 0.6 : 0);
    List<LeastSquares.Variable> shifts = new ArrayList<>();
    for (int group = 0; group < guests.length && isMixFree(); group++) {
      double part = guests[group] / total;
      double prior = firstShares[group];
      boolean early = group >= givenGroups;
      double pull = (MIX_PULL + SPENT_MIX_PULL * spent * spent) * size / Math.max(prior, 0.1);
      shifts.add(
          fit.add(
              shiftTo(group, misfits),
              pull,
              prior - part,
              (early ? -1 : -0.4) * part,
              early || prior > 0 ? 0.2 : 0));
    }
    List<LeastSquares.Variable> pauses = new ArrayList<>();
    for (int index = 0; index < away.minutes.length; index++) {
      int block = index;
      double pull =
          (isLevelFree() ? AWAY_PULL_UNCOUNTED : AWAY_PULL)
              * size
              / (away.minutes.length * TimeAway.BLOCK_MINUTES * TimeAway.BLOCK_MINUTES);
      double now = away.minutes[block];
      pauses.add(
          fit.add(
              column(misfits, (ride, time) -> -away.share(block, time)),
              pull,
              -now,
              -now,
              (awayAllowed || !isLevelFree() ? TimeAway.MOST_MINUTES : 0) - now));
    }
    for (Misfit one : misfits) {
      // What a ride's own worth can mend is no evidence about the crowd. Appeal makes that step.
      double[] own = column(misfits, (ride, time) -> ride.equals(one) ? 1 : 0);
      fit.add(
          own,
          WORTH_PULL / Math.max(1e-3, StrictMath.pow(spent, 4)) * squares(own),
          0,
          -1,
          1 - one.exhaustion());
    }
    fit.solve();
    for (int group = 0; group < shifts.size(); group++) {
      guests[group] += gain * total * shifts.get(group).value();
    }
    Arrays.setAll(away.minutes, block -> away.minutes[block] + gain * pauses.get(block).value());
    resize(total);
    grow(1 + gain * growth.value());
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).map(each -> each * each).sum();
  }

  /**
   * Lets time away explain the queues from now on, if the guests' days are full. Guests with time
   * to spare would stay on for even a short break, and spread all their rides out.
   */
  void considerTimeAway(List<Misfit> misfits) {
    awayAllowed = Misfit.meanExhaustion(misfits) < FULL_DAYS;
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
                + OWN_RIDERS * ride.uptake * (own.on(ride, time) - means.getOrDefault(ride, 0.0)));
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
    int[] parties =
        WholeParties.nearest(
            IntStream.range(0, count).mapToDouble(index -> guests[index] * factor).toArray(),
            IntStream.range(0, count).map(index -> groups.get(index).party().size()).toArray());
    List<GuestGroup> fitted = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      GuestGroup group = groups.get(index);
      double arrives = Span.of(group.arrivals()).at(0.5);
      Span stay = new Span(arrives, Math.max(arrives, leaves(group) - EARLY_MINUTES));
      fitted.add(
          group
              .withParties(parties[index])
              .withParty(away.applyTo(tastes.apply(group.party()), stay)));
    }
    return fitted;
  }
}
