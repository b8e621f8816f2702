package io.parkplan.io.importer;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers warnings, so that one which concerns thirty rides takes one line. */
final class Warnings {
  private static final int MOST_LISTED = 60;

  private final Map<String, Set<String>> itemsByMessage = new LinkedHashMap<>();

  void add(String message) {
    itemsByMessage.computeIfAbsent(message, key -> new LinkedHashSet<>());
  }

  /** Lists an item after a message. */
  void add(String message, String item) {
    itemsByMessage.computeIfAbsent(message, key -> new LinkedHashSet<>()).add(item);
  }

  List<String> lines() {
    return itemsByMessage.entrySet().stream()
        .map(
            entry ->
                entry.getKey() + (entry.getValue().isEmpty() ? "" : ": " + list(entry.getValue())))
        .toList();
  }

  static String list(Collection<String> items) {
    String listed = items.stream().limit(MOST_LISTED).collect(Collectors.joining("; "));
    return items.size() > MOST_LISTED
        ? listed + "; and " + (items.size() - MOST_LISTED) + " more"
        : listed;
  }
}
