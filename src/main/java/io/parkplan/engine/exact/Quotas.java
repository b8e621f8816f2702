package io.parkplan.engine.exact;

import io.parkplan.model.Party;
import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.RouteScore;
import io.parkplan.schedule.Timing;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rules that tie a route's stops together, which the relaxation replaces by prices. Each item
 * has a quota of visits, numbered as the item is, and each booking has a quota of one use.
 *
 * <p>It also turns a score into one number, its <em>value</em>: fitness, less a penalty for each
 * missing requirement that no fitness can make up for.
 */
final class Quotas {
  /** The booking quota of a stop that uses no booking. */
  static final int NONE = -1;

  private final Day day;
  private final int[] bookings;
  private final double[][] rewards;
  private final boolean[] required;
  private final double[] lastJoins;
  private final double rewardTotal;
  private final double penalty;
  private final double money;

  Quotas(NodeGraph graph) {
    day = graph.day();
    bookings = new int[day.stopCount()];
    Arrays.fill(bookings, NONE);
    int count = day.itemCount();
    for (int stop : graph.stops()) {
      bookings[stop] = day.via(stop) == Via.BOOKED ? count++ : NONE;
    }
    rewards = new double[count][0];
    required = new boolean[count];
    lastJoins = new double[count];
    for (int stop : graph.stops()) {
      add(stop);
    }
    rewardTotal = Arrays.stream(rewards).flatMapToDouble(Arrays::stream).sum();
    money = mostMoney(day);
    double minutes = day.timing().leave() - day.timing().arrive();
    penalty =
        1
            + rewardTotal
            + minutes * Math.max(day.walkCost(), day.queueCost())
            + money * day.problem().objective().costPerMoney();
  }

  private void add(int stop) {
    int item = day.item(stop);
    int visits = Math.min(day.visitsAllowed(item), rewards[item].length + day.usesAllowed(stop));
    int freeStop = day.isBreak(stop) ? stop : item;
    rewards[item] = IntStream.range(0, visits).mapToDouble(k -> day.reward(freeStop, k)).toArray();
    required[item] = day.isRequiredItem(item);
    double[] windows = day.timing().windows(stop);
    double lastJoin = windows[windows.length - 1] + Timing.TOLERANCE;
    lastJoins[item] = Math.max(lastJoins[item], lastJoin);
    if (bookings[stop] != NONE) {
      rewards[bookings[stop]] = new double[1];
      required[bookings[stop]] = day.isRequiredStop(stop);
      lastJoins[bookings[stop]] = lastJoin;
    }
  }

  /** The budget, or less if even the dearest passes, as many as it could ever buy, cost less. */
  private static double mostMoney(Day day) {
    double[] prices =
        Arrays.stream(day.candidates())
            .mapToDouble(day::price)
            .filter(p -> p > 0)
            .sorted()
            .toArray();
    double cheapest = 0;
    double dearest = 0;
    for (int i = 0; i < prices.length && day.affords(cheapest + prices[i]); i++) {
      cheapest += prices[i];
      dearest += prices[prices.length - 1 - i];
    }
    Party party = day.problem().party();
    double spent = party.done().stream().mapToDouble(stop -> day.price(day.indexOf(stop))).sum();
    return Math.min(dearest, Math.max(cheapest, party.passBudget() - spent));
  }

  int count() {
    return rewards.length;
  }

  /** How often a quota can be used. */
  int limit(int quota) {
    return rewards[quota].length;
  }

  /** What a use adds to fitness after so many earlier ones, before walk, queue and money. */
  double reward(int quota, int used) {
    return rewards[quota][used];
  }

  /** The most that any route earns, before walks, queues and money. */
  double rewardTotal() {
    return rewardTotal;
  }

  /** Whether a quota can be used, and a route that does not use it misses a requirement. */
  boolean isRequired(int quota) {
    return required[quota];
  }

  int[] required() {
    return IntStream.range(0, count()).filter(this::isRequired).toArray();
  }

  /** The time after which a quota can no longer be used. */
  double lastJoin(int quota) {
    return lastJoins[quota];
  }

  /** The quota of the booking that a stop uses, or {@link #NONE}. */
  int booking(int stop) {
    return bookings[stop];
  }

  /** The share that an amount is of the most that a route can spend. */
  double moneyShare(double amount) {
    return amount > 0 ? amount / money : 0;
  }

  /** What a missing requirement takes from a route's value. */
  double penalty() {
    return penalty;
  }

  /** A route that breaks a rule gets a value below that of every route that does not. */
  double value(RouteScore score) {
    return score.excess() > 0
        ? -penalty * (day.requirementCount() + 1)
        : score.fitness() - penalty * score.missing();
  }

  /** Differences of value up to this are rounding error. */
  double tolerance() {
    return 1e-9 + 1e-12 * penalty;
  }
}
