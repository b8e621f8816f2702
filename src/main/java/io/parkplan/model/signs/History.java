package io.parkplan.model.signs;

import io.parkplan.model.Extensions;
import io.parkplan.model.Internal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a park's signs showed on the days before a forecast's, which is how today's signs are
 * judged.
 *
 * @param date the day that is forecast
 * @param from when each day's first slot starts
 * @param stepMinutes the length of a slot
 * @param days the earlier days, oldest first
 * @param waits by attraction id, a row for each day. A row has a word for each slot: whole minutes,
 *     {@code -} for a shut line or {@code ?} for no posting
 * @param expectedShut the ids of rides that are left out until a sign shows them open
 * @param spread how far a whole day's queues stray from their forecast, as a standard deviation of
 *     the logarithm
 */
public record History(
    LocalDate date,
    LocalTime from,
    int stepMinutes,
    List<LocalDate> days,
    Map<String, List<String>> waits,
    List<String> expectedShut,
    double spread,
    Extensions extensions) {

  /** What {@link #minutes} gives for a shut line. */
  public static final double SHUT = -1;

  private static final int LONGEST_WORD = 9;

  /** Copies the collections. */
  public History {
    days = List.copyOf(days);
    Map<String, List<String>> rows = new LinkedHashMap<>(waits);
    rows.replaceAll((id, ride) -> List.copyOf(ride));
    waits = Collections.unmodifiableMap(rows);
    expectedShut = List.copyOf(expectedShut);
  }

  /** Spells a row, in which NaN is no posting. */
  @Internal
  public static String row(double[] minutes) {
    return Arrays.stream(minutes)
        .mapToObj(
            each -> Double.isNaN(each) ? "?" : each == SHUT ? "-" : Long.toString(Math.round(each)))
        .collect(Collectors.joining(" "));
  }

  /** Reads a row; empty if it is misspelt. */
  @Internal
  public static double[] minutes(String row) {
    double[] minutes = new double[row.length() / 2 + 1];
    int count = 0;
    for (int at = 0; at < row.length(); at++) {
      int start = at;
      double value = 0;
      for (; at < row.length() && row.charAt(at) >= '0' && row.charAt(at) <= '9'; at++) {
        value = 10 * value + row.charAt(at) - '0';
      }
      if (at == start && "-?".indexOf(row.charAt(at)) >= 0) {
        value = row.charAt(at++) == '-' ? SHUT : Double.NaN;
      }
      if (at == start
          || at - start > LONGEST_WORD
          || (at < row.length() && row.charAt(at) != ' ')) {
        return new double[0];
      }
      minutes[count++] = value;
    }
    return Arrays.copyOf(minutes, count);
  }
}
