package io.parkplan.waits;

import io.parkplan.model.Park;
import io.parkplan.model.signs.Sign;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/**
 * How likely a line is to be open in each slot: its share of the earlier days, which count more if
 * they are recent and if the line's signs on them were like today's so far.
 */
final class OpenChance {
  /** A line is counted on where it was open on this share of the days. */
  private static final double ENOUGH = 0.55;

  /** What is left of a day's weight if the line's state was not today's latest. */
  private static final double OTHER_STATE = 0.05;

  /**
   * How much each sign of another state lowers the logarithm of the weight, before its own fading.
   */
  private static final double EARLIER_STATE = 0.5;

  private static final double FADE_SLOTS = 4;

  /**
   * How far off a day's waits may be, on the {@link LogScale}, and still count. Long lines shut
   * early.
   */
  private static final double LIKE_WAIT = 0.2;

  /**
   * The weight of a day on which the line stays as it is. It decides where no earlier day is alike.
   */
  private static final double STAYS_WEIGHT = 0.3;

  private final PastRide past;
  private final double[] weights;
  private final boolean staysShut;
  private final double stayingWeight;

  /** {@code seen} has today's signs by slot. */
  OpenChance(PastRide past, NavigableMap<Integer, Sign> seen) {
    this.past = past;
    weights =
        IntStream.range(0, past.minutes.length)
            .mapToDouble(day -> past.hoursWeights[day] * likeness(day, seen))
            .toArray();
    staysShut = !seen.isEmpty() && !seen.lastEntry().getValue().isOpen();
    stayingWeight = seen.isEmpty() ? 0 : STAYS_WEIGHT;
  }

  private double likeness(int day, NavigableMap<Integer, Sign> seen) {
    double unlike = 0;
    double gap = 0;
    double compared = 0;
    double likeness = 1;
    for (Map.Entry<Integer, Sign> sign : seen.entrySet()) {
      double then = past.minutes[day][sign.getKey()];
      Double today = sign.getValue().minutes();
      int age = seen.lastKey() - sign.getKey();
      double fading = 1 / (1 + age / FADE_SLOTS) / (1 + age / FADE_SLOTS);
      if (Double.isNaN(then) || (then >= 0) != (today != null)) {
        unlike += fading;
        likeness = age == 0 ? OTHER_STATE : likeness;
      } else if (today != null) {
        gap += fading * (LogScale.of(today) - LogScale.of(then));
        compared += fading;
      }
    }
    double off = compared == 0 ? 0 : gap / compared / LIKE_WAIT;
    return likeness * StrictMath.exp(-EARLIER_STATE * unlike - off * off / 2);
  }

  /** The slots in which the line is counted on. One with no postings follows the slot before. */
  Hours hours(Park park, Slots slots) {
    boolean[] open = new boolean[slots.count()];
    for (int slot = 0; slot < open.length; slot++) {
      double chance = chance(slot);
      open[slot] = Double.isNaN(chance) ? slot == 0 || open[slot - 1] : chance >= ENOUGH;
    }
    return Hours.of(park, slots, slot -> open[slot]);
  }

  /** The hours of the days on which it ran at all; empty if it never did. */
  static Hours whenRunning(PastRide past, Park park, Slots slots) {
    double[] open =
        IntStream.range(0, slots.count())
            .mapToDouble(
                slot ->
                    IntStream.range(0, past.minutes.length)
                        .filter(day -> past.minutes[day][slot] >= 0)
                        .mapToDouble(day -> past.hoursWeights[day])
                        .sum())
            .toArray();
    double most = Arrays.stream(open).max().orElse(0);
    return Hours.of(park, slots, slot -> open[slot] > most / 2);
  }

  private double chance(int slot) {
    double open = 0;
    double known = 0;
    double usuallyOpen = 0;
    double running = 0;
    for (int day = 0; day < weights.length; day++) {
      double minutes = past.minutes[day][slot];
      open += minutes >= 0 ? weights[day] : 0;
      known += Double.isNaN(minutes) ? 0 : weights[day];
      if (!Double.isNaN(minutes) && past.ran[day]) {
        usuallyOpen += minutes >= 0 ? past.hoursWeights[day] : 0;
        running += past.hoursWeights[day];
      }
    }
    double staysOpen = staysShut ? 0 : running == 0 ? 1 : usuallyOpen / running;
    return known == 0 ? Double.NaN : (open + stayingWeight * staysOpen) / (known + stayingWeight);
  }
}
