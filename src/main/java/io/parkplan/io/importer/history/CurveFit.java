package io.parkplan.io.importer.history;

import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.waits.Posting;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fits one ride's postings to a day: a percentile for each slot, and when the line is shut. */
public final class CurveFit implements Consumer<Posting> {
  /** A slot is shut if the line is open less than half as often as in its best slot. */
  private static final double SHUT_SHARE = 0.5;

  /** The day ends where a slot is open on fewer days than this, beside the best slot. */
  private static final double RARE_SHARE = 1.0 / 3;

  /** Fewer closures than this are chance. In mid-day they must also span this many days. */
  private static final int LEAST_EVIDENCE = 3;

  private final int stepMinutes;
  private final double percentile;
  private final @Nullable SlotPostings[] tallies;
  private LocalDate firstDay = LocalDate.MAX;
  private LocalDate lastDay = LocalDate.MIN;

  private CurveFit(int stepMinutes, double percentile) {
    this.stepMinutes = stepMinutes;
    this.percentile = percentile;
    tallies = new SlotPostings[24 * 60 / stepMinutes + 1];
  }

  /** Makes empty fits with the options' step and percentile. */
  public static Supplier<CurveFit> factory(ImportOptions options) {
    int step = (int) Math.round(options.number(ImportOption.STEP, 5, 240).orElse(30.0));
    double percentile = options.number(ImportOption.PERCENTILE, 0, 100).orElse(50.0);
    return () -> new CurveFit(step, percentile);
  }

  @Override
  public void accept(Posting posting) {
    int slot = (int) ((posting.minute() - WaitSlots.FIRST_MINUTE) / stepMinutes);
    SlotPostings tally = tallies[slot];
    if (tally == null) {
      tally = new SlotPostings();
      tallies[slot] = tally;
    }
    tally.add(posting);
    firstDay = posting.day().isBefore(firstDay) ? posting.day() : firstDay;
    lastDay = posting.day().isAfter(lastDay) ? posting.day() : lastDay;
  }

  public WaitSlots profile() {
    NavigableMap<Integer, SlotPostings> slots = slots();
    double bestShare = slots.values().stream().mapToDouble(SlotPostings::openShare).max().orElse(0);
    NavigableMap<Integer, SlotPostings> open = new TreeMap<>(slots);
    open.values()
        .removeIf(
            tally ->
                tally.open() == 0
                    || (tally.shut() >= LEAST_EVIDENCE
                        && tally.openShare() < SHUT_SHARE * bestShare));
    dropRareEnds(open);
    WaitSlots profile = new WaitSlots();
    if (open.isEmpty()) {
      return profile;
    }
    long shutBefore =
        slots.headMap(open.firstKey()).values().stream().mapToLong(SlotPostings::shut).sum();
    long shutAfter =
        slots.tailMap(open.lastKey(), false).values().stream().mapToLong(SlotPostings::shut).sum();
    slots.forEach(
        (index, tally) -> {
          double from = WaitSlots.FIRST_MINUTE + (double) index * stepMinutes;
          long evidence =
              index < open.firstKey()
                  ? shutBefore
                  : index > open.lastKey()
                      ? shutAfter
                      : Math.min(tally.shut(), ChronoUnit.DAYS.between(firstDay, lastDay) + 1);
          if (open.containsKey(index)) {
            profile.add(
                new WaitSlots.Slot(from, from + stepMinutes, Math.floor(tally.meanMinute() + 1e-6)),
                Numbers.round(tally.percentile(percentile), 1));
          } else if (evidence >= LEAST_EVIDENCE) {
            profile.add(WaitSlots.Slot.between(from, from + stepMinutes), Double.NaN);
          }
        });
    return profile;
  }

  /** The odd early morning or late night is no part of a usual day. */
  private static void dropRareEnds(NavigableMap<Integer, SlotPostings> open) {
    double least =
        RARE_SHARE * open.values().stream().mapToLong(SlotPostings::openDays).max().orElse(0);
    for (NavigableMap<Integer, SlotPostings> fromEnd : List.of(open, open.descendingMap())) {
      while (!fromEnd.isEmpty() && fromEnd.firstEntry().getValue().openDays() < least) {
        fromEnd.pollFirstEntry();
      }
    }
  }

  private NavigableMap<Integer, SlotPostings> slots() {
    NavigableMap<Integer, SlotPostings> slots = new TreeMap<>();
    for (int index = 0; index < tallies.length; index++) {
      SlotPostings tally = tallies[index];
      if (tally != null) {
        slots.put(index, tally);
      }
    }
    return slots;
  }
}
