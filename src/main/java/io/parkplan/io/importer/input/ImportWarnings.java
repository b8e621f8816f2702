package io.parkplan.io.importer.input;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers warnings, so that one which concerns thirty rides takes one line. */
public final class ImportWarnings {
  private static final int MOST_LISTED = 200;
  private static final int MOST_EXAMPLES = 5;

  private record Message(String text, int mostItems) {}

  private final Map<Message, Set<String>> items = new LinkedHashMap<>();

  public void add(String message) {
    itemsOf(message, MOST_LISTED);
  }

  /** Lists an item after a message. */
  public void add(String message, String item) {
    itemsOf(message, MOST_LISTED).add(item);
  }

  /** The same, where a few examples and a count say enough. */
  public void addBriefly(String message, String item) {
    itemsOf(message, MOST_EXAMPLES).add(item);
  }

  private Set<String> itemsOf(String message, int mostItems) {
    return items.computeIfAbsent(new Message(message, mostItems), key -> new LinkedHashSet<>());
  }

  public List<String> lines() {
    return items.entrySet().stream()
        .map(
            entry ->
                entry.getKey().text()
                    + (entry.getValue().isEmpty()
                        ? ""
                        : ": " + list(entry.getValue(), entry.getKey().mostItems())))
        .toList();
  }

  public static String list(Collection<String> items) {
    return list(items, MOST_LISTED);
  }

  private static String list(Collection<String> items, int most) {
    String listed = items.stream().limit(most).collect(Collectors.joining("; "));
    return items.size() > most ? listed + "; and " + (items.size() - most) + " more" : listed;
  }
}
