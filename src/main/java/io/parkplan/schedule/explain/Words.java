package io.parkplan.schedule.explain;

import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.schedule.Timing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalTime;
import java.util.List;

/** Times, numbers and lists as explanations spell them. */
final class Words {
  private static final int LONGEST_LIST = 12;

  private Words() {}

  static String clock(double minutes) {
    return new ParkTime(minutes).toShortString();
  }

  static String clock(LocalTime time) {
    return ParkTime.of(time).toShortString();
  }

  /** When the party is somewhere, rounded up, so that being late never reads as being on time. */
  static String arrival(double minutes) {
    return clock(Math.ceil(minutes - Timing.TOLERANCE));
  }

  static String window(LocalTime from, LocalTime to) {
    return from.equals(to) ? clock(from) : clock(from) + "-" + clock(to);
  }

  /** A shortfall, rounded up, so that so much more time is always enough. */
  static long wholeMinutes(double minutes) {
    return Math.max(1, (long) Math.ceil(minutes - Timing.TOLERANCE));
  }

  static String moreMinutes(double minutes) {
    long whole = wholeMinutes(minutes);
    return whole + (whole == 1 ? " more minute" : " more minutes");
  }

  /** To two decimals, with no zeros at the end. */
  static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  static String money(double amount, Park park) {
    return number(amount) + (park.currency() == null ? "" : " " + park.currency());
  }

  /** "a, b and c". */
  static String list(List<String> words) {
    int last = Math.min(words.size() - 1, LONGEST_LIST);
    if (last <= 0) {
      return String.join("", words);
    }
    String end = last == words.size() - 1 ? words.get(last) : (words.size() - last) + " more";
    return String.join(", ", words.subList(0, last)) + " and " + end;
  }
}
