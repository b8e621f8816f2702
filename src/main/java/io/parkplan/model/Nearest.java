package io.parkplan.model;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the known name that a mistyped one was meant to be. */
@Internal
public final class Nearest {
  private static final int LONGEST_COMPARED = 60;
  private static final int MOST_LISTED = 20;

  private Nearest() {}

  /** A next step: {@code did you mean "wait"?}, or the choices where no name is close. */
  public static String hint(String typed, Collection<String> known) {
    String nearest = null;
    int least = Integer.MAX_VALUE;
    String plain = plain(typed);
    for (String name : known) {
      String other = plain(name);
      int edits = edits(plain, other);
      boolean part =
          Math.min(plain.length(), other.length()) >= 3
              && (other.contains(plain) || plain.contains(other));
      if (edits < least && (part || edits <= Math.max(2, other.length() / 3))) {
        least = edits;
        nearest = name;
      }
    }
    if (nearest != null) {
      return "did you mean " + InputError.quote(nearest) + "?";
    }
    return known.isEmpty()
        ? "remove it"
        : "choose from "
            + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
            + (known.size() > MOST_LISTED ? ", ..." : "");
  }

  private static String plain(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
