package io.parkplan.engine.edit;

import io.parkplan.engine.paper.Operator;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws one change to a route at a time. It looks at distances, limits and the clock, so that few
 * changes are hopeless, and never at the fitness of the result. Use one for each thread.
 */
public final class RouteEditor {
  private static final int MOST_DRAWS = 8;
  private static final int LONGEST_STRETCH = 3;
  private static final int LEAST_SAMPLE = 3;

  /** The share of later insertions that stay near the one before. */
  private static final double CLUSTERED = 0.5;

  /** The share of removals that take the stop after the one before. */
  private static final double RUN = 0.5;

  /** The share of trades that look for a stop near the last one removed. */
  private static final double HOLE = 0.5;

  /** The share of blind trades that also shuffle a few stops: a rule may allow just one order. */
  private static final double SHUFFLED = 0.5;

  private static final int LONGEST_SHUFFLE = 7;

  private final Day day;
  private final Timing timing;
  private final Dice dice;
  private final Draft draft;
  private final Nearby nearby;
  private final Trimmer trimmer;
  private final int[] requiredStops;
  private int[] added = new int[0];
  private int addedCount;

  /**
   * An editor for routes of one day.
   *
   * @param copies by stop, how often a route may make it
   * @param pinned how many stops at the start of each route must stay as they are
   */
  public RouteEditor(Day day, int[] copies, int pinned, Dice dice) {
    this.day = day;
    this.dice = dice;
    timing = day.timing();
    draft = new Draft(day, copies, pinned);
    nearby = new Nearby(day, copies, dice);
    trimmer = new Trimmer(day, dice);
    requiredStops =
        Arrays.stream(nearby.stops())
            .filter(stop -> day.isRequiredStop(stop) || day.isRequiredItem(day.item(stop)))
            .toArray();
  }

  /** Starts a change to the first {@code length} stops of a route. */
  public RouteEditor from(int[] route, int length) {
    draft.load(route, length);
    addedCount = 0;
    return this;
  }

  /**
   * Takes up to so many stops out, and puts up to so many others in.
   *
   * @param blind whether to ignore promise and distance, which know only the built-in rules
   */
  public RouteEditor trade(int out, int in, boolean blind) {
    int index = -1;
    int spot = Timing.ANYWHERE;
    for (int i = 0; i < out && draft.free() > 0; i++) {
      if (index < 0 || index == draft.size || !dice.chance(RUN)) {
        index = draft.pinned + dice.below(draft.free());
        // A route that misses a requirement is nearly always refused, so that draw is made again.
        index = draft.isRequired(index) ? draft.pinned + dice.below(draft.free()) : index;
      }
      spot = timing.spotAfter(draft.remove(index), spot);
    }
    added = added.length < in ? new int[in] : added;

    index = dice.chance(0.5) ? index : -1;
    spot = dice.chance(HOLE) ? spot : Timing.ANYWHERE;
    for (int i = 0; i < in && nearby.stops().length > 0; i++) {
      int stop = drawStop(spot, blind);
      if (stop >= 0 && makeRoom(stop)) {
        index = blind ? blindGap(index) : nearby.gapFor(draft, stop);
        draft.insert(index, stop);
        added[addedCount++] = stop;
        spot = dice.chance(CLUSTERED) ? timing.spotAfter(stop, spot) : Timing.ANYWHERE;
      }
    }
    if (blind && dice.chance(SHUFFLED)) {
      shuffleAround(index < 0 ? nearby.anyGap(draft) : index);
    }
    return this;
  }

  private void shuffleAround(int index) {
    int length = Math.min(draft.free(), 3 + dice.below(LONGEST_SHUFFLE - 2));
    int from = Math.max(draft.pinned, Math.min(index - dice.below(length), draft.size - length));
    for (int i = length - 1; i > 0; i--) {
      Operator.PERMUTATION.apply(draft.stops, from + dice.below(i + 1), from + i);
    }
  }

  private int drawStop(int spot, boolean blind) {
    if (requiredStops.length > 0) {
      int required = requiredStops[dice.below(requiredStops.length)];
      if (draft.isWanted(required) && draft.hasCopyLeft(required) && dice.chance(0.7)) {
        return required;
      }
    }
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      int stop =
          blind
              ? nearby.anyStop()
              : spot == Timing.ANYWHERE || draws >= MOST_DRAWS / 2
                  ? nearby.promisingStop()
                  : nearby.stopNear(spot);
      if (draft.hasCopyLeft(stop)) {
        return stop;
      }
    }
    return -1;
  }

  /** Removes another line of the attraction, or other purchases, until the limits allow a stop. */
  private boolean makeRoom(int stop) {
    int first = dice.below(draft.free());
    for (int left = draft.free();
        left > 0 && !(draft.hasVisitLeft(stop) && draft.affords(stop));
        left--) {
      int index = draft.pinned + (first + left) % draft.free();
      int other = draft.stops[index];
      if (draft.hasVisitLeft(stop) ? day.price(other) > 0 : day.item(other) == day.item(stop)) {
        draft.remove(index);
      }
    }
    return draft.hasVisitLeft(stop) && draft.affords(stop);
  }

  /** Any gap, but often one beside the last change: a rule may want two stops side by side. */
  private int blindGap(int last) {
    return last < 0 || dice.chance(0.3)
        ? nearby.anyGap(draft)
        : Math.min(draft.size, last + dice.below(2));
  }

  /** Moves a stretch of up to three stops elsewhere, perhaps backwards: if blind, anywhere. */
  public RouteEditor relocate(boolean blind) {
    if (draft.free() < 2) {
      return this;
    }
    int length = 1 + dice.below(Math.min(LONGEST_STRETCH, draft.free() - 1));
    int from = draft.pinned + dice.below(draft.free() - length + 1);
    int[] stretch = new int[length];
    boolean backwards = dice.chance(0.5);
    for (int i = 0; i < length; i++) {
      stretch[backwards ? length - 1 - i : i] = draft.remove(from);
    }
    int gap =
        blind
            ? nearby.anyGap(draft)
            : nearby.gapNear(
                draft,
                timing.entry(stretch[0]),
                timing.spotAfter(stretch[length - 1], Timing.ANYWHERE),
                from);
    for (int stop : stretch) {
      draft.insert(gap++, stop);
    }
    return this;
  }

  /** Exchanges any two stops. */
  public RouteEditor swap() {
    if (draft.free() > 1) {
      int one = draft.pinned + dice.below(draft.free());
      int other = draft.pinned + dice.below(draft.free());
      Operator.PERMUTATION.apply(draft.stops, Math.min(one, other), Math.max(one, other));
    }
    return this;
  }

  /** Reverses a stretch. Of a few drawn, it takes the one whose new ends lie nearest. */
  public RouteEditor reverse() {
    int bestFirst = 0;
    int bestLast = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int draws = 1 + dice.below(MOST_DRAWS); draws > 0 && draft.free() > 1; draws--) {
      int one = draft.pinned + dice.below(draft.free());
      int other = draft.pinned + dice.below(draft.free() - 1);
      int first = Math.min(one, other);
      int last = other >= one ? other + 1 : one;
      int before = draft.spotBefore(first);
      int after = draft.spotFrom(last + 1);
      double change =
          timing.leastWalk(before, draft.spotFrom(last))
              + timing.leastWalk(draft.spotBefore(first + 1), after)
              - timing.leastWalk(before, draft.spotFrom(first))
              - timing.leastWalk(draft.spotBefore(last + 1), after);
      if (change < least) {
        least = change;
        bestFirst = first;
        bestLast = last;
      }
    }
    Operator.INVERSION.apply(draft.stops, bestFirst, bestLast);
    return this;
  }

  /**
   * Applies one of the paper's operators to a chromosome: the route, then a gene for going home,
   * then a sample of the stops left out. What ends up before that gene is the new route.
   *
   * @param mostPoints 1 for the single-point form
   */
  public RouteEditor operate(Operator operator, int mostPoints, RandomGenerator random) {
    int home = draft.free();
    for (int draws = LEAST_SAMPLE + home / 2; draws > 0 && nearby.stops().length > 0; draws--) {
      int stop = nearby.anyStop();
      if (draft.hasCopyLeft(stop)) {
        draft.insert(draft.size, stop);
      }
    }
    int[] genes = new int[draft.free() + 1];
    System.arraycopy(draft.stops, draft.pinned, genes, 0, home);
    genes[home] = -1;
    System.arraycopy(draft.stops, draft.pinned + home, genes, home + 1, draft.free() - home);
    if (mostPoints == 1) {
      operator.singlePoint(genes, random);
    } else {
      operator.multiPoint(genes, mostPoints, random);
    }
    draft.load(draft.stops, draft.pinned);
    for (int i = 0; genes[i] >= 0; i++) {
      if (draft.hasVisitLeft(genes[i]) && draft.affords(genes[i])) {
        draft.insert(draft.size, genes[i]);
      }
    }
    return this;
  }

  /** Drops stops until the route is on time. Those just put in go last. */
  public RouteEditor trim() {
    trimmer.trim(draft, added, addedCount);
    return this;
  }

  /** The route as it now stands. */
  public int[] route() {
    return draft.route();
  }
}
