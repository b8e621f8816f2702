package io.parkplan.io.importer.benchmark;

import io.parkplan.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keywords and sections of a file in TSPLIB's layout. */
final class TsplibFile {
  private static final Pattern KEYWORD = Pattern.compile("([A-Za-z_]+) ?:? ?(.*)");

  private final String source;
  private final Map<String, NumberLine> keywords = new HashMap<>();
  private final Map<String, List<NumberLine>> sections = new HashMap<>();

  TsplibFile(String text, String source) {
    this.source = source;
    List<NumberLine> section = new ArrayList<>();
    for (NumberLine line : NumberLine.of(text, source)) {
      if (line.startsWithNumber()) {
        section.add(line);
        continue;
      }
      Matcher keyword = KEYWORD.matcher(String.join(" ", line.words()));
      if (!keyword.matches()) {
        throw line.error(
            "starts with \"" + line.words().get(0) + "\"; expected a keyword or a number");
      }
      String name = keyword.group(1).toUpperCase(Locale.ROOT);
      keywords.put(name, new NumberLine(line.place(), List.of(keyword.group(2))));
      section = new ArrayList<>();
      sections.put(name, section);
    }
  }

  boolean has(String keyword) {
    return keywords.containsKey(keyword);
  }

  /** What follows a keyword, as one word. */
  NumberLine value(String keyword) {
    NumberLine value = keywords.get(keyword);
    if (value == null) {
      throw new InvalidInputException(
          source, "has no " + keyword + "; check that it is a complete OPLib instance");
    }
    return value;
  }

  String word(String keyword) {
    return value(keyword).words().get(0).toUpperCase(Locale.ROOT);
  }

  List<NumberLine> section(String keyword) {
    value(keyword);
    return sections.getOrDefault(keyword, List.of());
  }

  /** A section that has one line for each node, in the order of the nodes. */
  List<NumberLine> nodeLines(String keyword, int count) {
    Map<Integer, NumberLine> lines = new TreeMap<>();
    for (NumberLine line : section(keyword)) {
      if (lines.put(line.whole(0, "node number", 1, count), line) != null) {
        throw line.error("repeats node " + line.words().get(0) + "; list each node once");
      }
    }
    if (lines.size() < count) {
      throw value(keyword)
          .error(
              "%s lists %s of the %s nodes; check that the file is complete"
                  .formatted(keyword, lines.size(), count));
    }
    return List.copyOf(lines.values());
  }
}
