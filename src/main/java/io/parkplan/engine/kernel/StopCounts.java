package io.parkplan.engine.kernel;

import io.parkplan.schedule.Day;
import java.util.Arrays;

/** What a set of stops earns and uses up, whatever their order. */
final class StopCounts {
  private final DayTables tables;
  private final Day day;
  private final int[] visits;
  private final int[] uses;
  private double spent;
  private int met;

  StopCounts(DayTables tables) {
    this.tables = tables;
    day = tables.day;
    visits = new int[day.itemCount()];
    uses = new int[Arrays.stream(tables.stops).max().orElse(0) + 1];
  }

  void copy(StopCounts other) {
    System.arraycopy(other.visits, 0, visits, 0, visits.length);
    System.arraycopy(other.uses, 0, uses, 0, uses.length);
    spent = other.spent;
    met = other.met;
  }

  /** Whether the party may visit the stop's attraction once more, by that line. */
  boolean hasVisitLeft(int stop) {
    int item = day.item(stop);
    return visits[item] < day.visitsAllowed(item) && uses[stop] < tables.usesAllowed[stop];
  }

  /** Whether the stop can be added within the limits on visits and money. */
  boolean allows(int stop) {
    return hasVisitLeft(stop) && (day.price(stop) == 0 || day.affords(spent + day.price(stop)));
  }

  /** The reward for adding a stop. */
  double gain(int stop) {
    return day.reward(stop, visits[day.item(stop)]);
  }

  /** The reward lost by removing a stop. */
  double loss(int stop) {
    return day.reward(stop, visits[day.item(stop)] - 1);
  }

  /** How many requirements adding a stop would meet. */
  int meets(int stop) {
    return requirements(stop, 0);
  }

  /** How many requirements hang on this one visit. */
  int upholds(int stop) {
    return requirements(stop, 1);
  }

  private int requirements(int stop, int count) {
    int item = day.item(stop);
    return (visits[item] == count && day.isRequiredItem(item) ? 1 : 0)
        + (uses[stop] == count && day.isRequiredStop(stop) ? 1 : 0);
  }

  /** Adds a stop and returns its reward. */
  double add(int stop) {
    double reward = gain(stop);
    met += meets(stop);
    spent += day.price(stop);
    visits[day.item(stop)]++;
    uses[stop]++;
    return reward;
  }

  /** Removes a stop and returns the reward lost. */
  double remove(int stop) {
    double reward = loss(stop);
    met -= upholds(stop);
    spent -= day.price(stop);
    visits[day.item(stop)]--;
    uses[stop]--;
    return reward;
  }

  boolean contains(int stop) {
    return uses[stop] > 0;
  }

  int missing() {
    return day.requirementCount() - met;
  }
}
