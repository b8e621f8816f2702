package io.parkplan.schedule.explain;

import io.parkplan.model.Plan;
import io.parkplan.model.Plan.Cause;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.explain.Insertions.Insertion;
import io.parkplan.schedule.explain.Obstacles.Obstacle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says why each attraction is left out, by trying to add it to the route as it stands. */
final class SkipReasons {
  private static final double NO_GAIN = 1e-9;

  private final Day day;
  private final DayItems items;
  private final TimedRoute route;
  private final Obstacles obstacles;
  private final Insertions insertions;

  SkipReasons(Day day, TimedRoute route) {
    this.day = day;
    this.route = route;
    items = new DayItems(day);
    obstacles = new Obstacles(day);
    insertions = new Insertions(day, route);
  }

  List<Plan.Skipped> all() {
    List<Plan.Skipped> skipped = new ArrayList<>();
    for (int item = 0; item < day.problem().park().attractions().size(); item++) {
      if (!route.visitsItem(item)) {
        Obstacle why = why(item);
        skipped.add(new Plan.Skipped(items.id(item), items.name(item), why.cause(), why.reason()));
      }
    }
    return skipped;
  }

  private Obstacle why(int item) {
    if (day.isDone(item)) {
      return new Obstacle(Cause.DONE, "already done");
    }
    List<Obstacle> bars = obstacles.bars(item);
    if (!bars.isEmpty()) {
      return bars.get(0);
    }
    Optional<Insertion> best = insertions.best(item);
    if (best.isPresent() && best.get().fits()) {
      return fitting(item, best.get());
    }
    return obstacles
        .outOfHours(items.lines(item))
        .map(reason -> new Obstacle(Cause.OUT_OF_HOURS, reason))
        .orElseGet(
            () ->
                new Obstacle(
                    Cause.NO_TIME,
                    best.map(this::shortOfTime)
                        .orElse("only a paid pass would do, and the budget is spent")));
  }

  private Obstacle fitting(int item, Insertion insertion) {
    if (day.isRequiredItem(item)) {
      return new Obstacle(Cause.FITS, "it is a must-do, and would fit " + where(insertion));
    }
    if (insertion.gain() > NO_GAIN) {
      String gain = insertion.gain() < 0.01 ? "a little" : Words.number(insertion.gain());
      return new Obstacle(
          Cause.FITS, "it would fit " + where(insertion) + " and add " + gain + " to fitness");
    }
    double worth = day.reward(item, 0);
    String balance =
        "(cost " + Words.number(worth - insertion.gain()) + ", worth " + Words.number(worth) + ")";
    return new Obstacle(Cause.NOT_WORTH_IT, costs(insertion, worth) + " " + balance);
  }

  /** Blames the largest cost, and lists what the whole day would grow by. */
  private String costs(Insertion insertion, double worth) {
    Plan.Totals before = route.totals();
    Plan.Totals after = route.with(insertion.position(), insertion.stop()).totals();
    double queue = after.queueMinutes() - before.queueMinutes();
    double walk = after.walkMinutes() - before.walkMinutes();
    double price = day.price(insertion.stop());
    double queueCost = queue * day.queueCost();
    double walkCost = walk * day.walkCost();
    double passCost = price * day.problem().objective().costPerMoney();
    String largest =
        passCost > Math.max(queueCost, walkCost) ? "pass" : walkCost > queueCost ? "walk" : "queue";
    String verdict;
    if (worth <= 0 || insertion.gain() > -NO_GAIN) {
      verdict = "it would gain nothing";
    } else if (Math.max(passCost, Math.max(queueCost, walkCost)) > worth) {
      verdict = "the " + largest + " costs more than it is worth";
    } else {
      verdict = (passCost > 0 ? "pass, queue" : "queue") + " and walk cost more than it is worth";
    }
    return verdict
        + ": "
        + where(insertion)
        + ", queueing "
        + signed(queue)
        + " min and walking "
        + signed(walk)
        + " min";
  }

  private static String signed(double minutes) {
    long whole = Math.round(minutes);
    return (whole < 0 ? "" : "+") + whole;
  }

  private String shortOfTime(Insertion insertion) {
    TimedRoute longer = route.with(insertion.position(), insertion.stop());
    String opening =
        items.isShow(day.item(insertion.stop())) ? "no show can be made in this plan; " : "";
    List<String> effects = new ArrayList<>();
    for (int position = insertion.position(); position < route.visits().size(); position++) {
      TimedStop delayed = longer.visits().get(position + 1);
      if (delayed.has(Evaluator.TOO_LATE)
          && !route.visits().get(position).has(Evaluator.TOO_LATE)) {
        effects.add("miss " + items.name(day.item(delayed.number())));
        break;
      }
    }
    if (longer.lateMinutes() > 0) {
      effects.add("reach the exit at " + Words.arrival(longer.exit()));
    }
    return opening
        + "it would need "
        + Words.moreMinutes(insertion.minutesShort())
        + ": with it "
        + where(insertion)
        + ", the party would "
        + Words.list(effects);
  }

  private String where(Insertion insertion) {
    int position = insertion.position();
    String place = position == 0 ? "as the first stop" : "after stop " + position;
    return switch (day.via(insertion.stop())) {
      case STANDBY -> place;
      case BOOKED -> place + " by its booking";
      case PAID -> place + " by a paid pass";
      case SINGLE -> place + " by its single-rider line";
    };
  }
}
