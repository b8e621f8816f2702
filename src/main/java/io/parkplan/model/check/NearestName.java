package io.parkplan.model.check;

import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds the known name that a mistyped one was meant to be. */
@Internal
public final class NearestName {
  private static final int LONGEST_COMPARED = 60;
  private static final int MOST_LISTED = 20;

  private NearestName() {}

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

  /** The letters to add, drop, replace or swap with a neighbour. */
  private static int edits(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
