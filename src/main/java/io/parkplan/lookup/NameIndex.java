package io.parkplan.lookup;

import io.parkplan.model.Extensions;
import io.parkplan.model.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Things of one kind, by id and by name. */
final class NameIndex {
  private static final int MOST_LISTED = 6;

  private record Named(String id, String name, List<String> words, String japaneseKey) {
    String key() {
      return String.join("", words);
    }

    String label() {
      return name.equals(id) ? id : name + " (" + id + ")";
    }
  }

  private final String kind;
  private final Map<String, Named> byId = new LinkedHashMap<>();

  NameIndex(String kind) {
    this.kind = kind;
  }

  void add(String id, String name, Extensions extensions) {
    String japanese = extensions.get("nameJa") instanceof String text ? Names.key(text) : "";
    byId.put(id, new Named(id, name, Names.words(name), japanese));
  }

  /** Whether the text is an id or a whole name, letter for letter. */
  boolean hasVerbatim(String text) {
    return !named(entry -> entry.id().equals(text) || entry.name().equals(text)).isEmpty();
  }

  /** Whether the text could be one name. Its commas count, so that "a,1" is not the name "a1". */
  boolean has(String text) {
    if (!text.contains(",")) {
      return !matches(text).isEmpty();
    }
    List<Named> withCommas =
        named(entry -> entry.name().contains(",") || entry.name().contains("、"));
    if (withCommas.isEmpty() || Arrays.stream(text.split(",")).allMatch(byId::containsKey)) {
      return false;
    }
    List<String> words = Names.words(text);
    return withCommas.stream()
        .anyMatch(entry -> Collections.indexOfSubList(entry.words(), words) >= 0);
  }

  String find(String text, String place) {
    List<Named> matches = matches(text.strip());
    if (matches.size() == 1) {
      return matches.get(0).id();
    }
    String problem =
        matches.isEmpty()
            ? "is not " + kind + "; " + hint(text)
            : "could be " + labels(matches) + "; give the id";
    throw new InvalidInputException(place, "\"" + text.strip() + "\" " + problem);
  }

  private List<Named> matches(String text) {
    if (byId.containsKey(text)) {
      return List.of(byId.get(text));
    }
    List<String> words = Names.words(text);
    String key = String.join("", words);
    // Japanese and Chinese put no spaces between words.
    boolean unspaced = key.codePoints().anyMatch(each -> each >= 0x2E80);
    Stream<Predicate<Named>> strictestFirst =
        Stream.of(
            entry -> entry.name().equals(text),
            entry ->
                !key.isEmpty() && (entry.key().equals(key) || Names.key(entry.id()).equals(key)),
            entry -> unspaced && entry.japaneseKey().equals(key),
            entry -> unspaced && (entry.key().contains(key) || entry.japaneseKey().contains(key)),
            entry -> key.length() > 2 && entry.words().containsAll(words));
    return strictestFirst
        .map(this::named)
        .filter(all -> !all.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Named> named(Predicate<Named> test) {
    return byId.values().stream().filter(test).toList();
  }

  private String hint(String text) {
    String key = Names.key(text);
    ToIntFunction<Named> distance =
        entry -> Math.min(editsToPart(key, entry.key()), editsToPart(key, Names.key(entry.id())));
    return byId.values().stream()
        .min(Comparator.comparingInt(distance))
        .filter(entry -> key.length() > 2 && distance.applyAsInt(entry) <= (key.length() + 1) / 4)
        .map(entry -> "did you mean " + entry.label() + "?")
        .orElseGet(
            () ->
                byId.size() > MOST_LISTED
                    ? "'parkplan list PROBLEM' shows the names"
                    : "choose from " + labels(List.copyOf(byId.values())));
  }

  /** The fewest edits that turn the text into some stretch of the name. */
  private static int editsToPart(String text, String name) {
    int[] edits = new int[name.length() + 1];
    for (int row = 0; row < text.length(); row++) {
      int diagonal = edits[0]++;
      for (int column = 1; column < edits.length; column++) {
        int replaced = diagonal + (text.charAt(row) == name.charAt(column - 1) ? 0 : 1);
        diagonal = edits[column];
        edits[column] = Math.min(replaced, Math.min(edits[column], edits[column - 1]) + 1);
      }
    }
    return Arrays.stream(edits).min().orElseThrow();
  }

  private static String labels(List<Named> entries) {
    String first =
        entries.stream().limit(MOST_LISTED).map(Named::label).collect(Collectors.joining(", "));
    return entries.size() > MOST_LISTED
        ? first + " or " + (entries.size() - MOST_LISTED) + " more"
        : first;
  }
}
