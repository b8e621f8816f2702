package io.parkplan.io.importer.history;

import io.parkplan.waits.Posting;
import java.time.LocalDate;
import java.util.Arrays;

/** The postings of one ride in one slot of the day. Its size grows only with distinct waits. */
final class SlotPostings {
  private int[] tenths = new int[8];
  private long[] counts = new long[8];
  private int distinct;
  private long open;
  private long shut;
  private double minuteSum;
  private long openDays;
  private LocalDate lastOpenDay = LocalDate.MIN;

  void add(Posting posting) {
    if (!posting.isOpen()) {
      shut++;
      return;
    }
    open++;
    openDays += posting.day().equals(lastOpenDay) ? 0 : 1;
    lastOpenDay = posting.day();
    minuteSum += posting.minute();
    int value = (int) Math.round(posting.waitMinutes() * 10);
    int at = Arrays.binarySearch(tenths, 0, distinct, value);
    if (at < 0) {
      at = insert(-at - 1, value);
    }
    counts[at]++;
  }

  private int insert(int at, int value) {
    if (distinct == tenths.length) {
      tenths = Arrays.copyOf(tenths, 2 * distinct);
      counts = Arrays.copyOf(counts, 2 * distinct);
    }
    System.arraycopy(tenths, at, tenths, at + 1, distinct - at);
    System.arraycopy(counts, at, counts, at + 1, distinct - at);
    tenths[at] = value;
    counts[at] = 0;
    distinct++;
    return at;
  }

  long open() {
    return open;
  }

  long shut() {
    return shut;
  }

  /** On how many days the line was open, if the log keeps each day together. */
  long openDays() {
    return openDays;
  }

  double openShare() {
    return (double) open / (open + shut);
  }

  /** The mean time of the open postings. */
  double meanMinute() {
    return minuteSum / open;
  }

  /** The percentile of the open postings, linear between neighbours as in a spreadsheet. */
  double percentile(double percent) {
    double rank = percent / 100 * (open - 1);
    double below = waitAt((long) Math.floor(rank));
    return below + (rank - Math.floor(rank)) * (waitAt((long) Math.ceil(rank)) - below);
  }

  private double waitAt(long rank) {
    int at = 0;
    for (long seen = counts[0]; seen <= rank; seen += counts[at]) {
      at++;
    }
    return tenths[at] / 10.0;
  }
}
