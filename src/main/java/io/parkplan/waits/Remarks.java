package io.parkplan.waits;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Warnings that concern several rides, on one line each. */
final class Remarks {
  static final String EXPECTED_SHUT =
      "shut on many recent days, so left out until a sign shows them open";

  private static final int MOST_NAMED = 12;

  private Remarks() {}

  static void add(List<String> warnings, String remark, Collection<String> ids) {
    if (!ids.isEmpty()) {
      warnings.add(
          ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
              + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "")
              + ": "
              + remark);
    }
  }
}
