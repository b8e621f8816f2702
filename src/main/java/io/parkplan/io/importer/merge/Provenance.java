package io.parkplan.io.importer.merge;

import io.parkplan.io.importer.facts.RideField;
import io.parkplan.model.Attraction;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what imports wrote, so that a later one can tell the user's edits from its own values
 * and from defaults. It lives in the problem's {@code extensions.imported}, as one line for each
 * attraction: {@code field=hash} for a value from a source, and {@code field~hash} for a default.
 */
final class Provenance {
  /** The owner of the park's own fields. No id can be spelled so. */
  static final String PARK = "(park)";

  private static final String KEY = "imported";
  private static final String VERSION_KEY = "(formatVersion)";
  private static final Pattern MARK = Pattern.compile("(\\w+)([=~]\\w+)");

  /** Where a value came from. */
  enum Origin {
    SOURCE,
    DEFAULT,
    EDITED,
    UNKNOWN
  }

  private final Map<String, Map<String, String>> marks = new LinkedHashMap<>();
  private final Extensions extensions;
  private final boolean kept;

  /** A problem that no import made has no record, and gets none: its extensions are the host's. */
  Provenance(@Nullable Problem problem) {
    extensions = problem == null ? Extensions.NONE : problem.extensions();
    if (extensions.get(KEY) instanceof Map<?, ?> lines && lines.containsKey(VERSION_KEY)) {
      lines.forEach(
          (owner, line) ->
              MARK.matcher(String.valueOf(line))
                  .results()
                  .forEach(mark -> marksOf(owner.toString()).put(mark.group(1), mark.group(2))));
      kept = true;
    } else {
      kept = problem == null;
    }
  }

  Origin of(Attraction attraction, RideField<?> field) {
    return of(attraction.id(), field.name(), field.textOf(attraction));
  }

  Origin of(String owner, String field, String value) {
    Map<String, String> known = marks.get(owner);
    if (known == null) {
      return Origin.UNKNOWN;
    }
    String mark = known.get(field);
    if (mark == null) {
      return isUnset(value) ? Origin.UNKNOWN : kept ? Origin.EDITED : Origin.UNKNOWN;
    }
    if (!mark.substring(1).equals(hash(value))) {
      return Origin.EDITED;
    }
    return mark.startsWith("~") ? Origin.DEFAULT : Origin.SOURCE;
  }

  void note(Attraction attraction, RideField<?> field, Origin origin) {
    note(attraction.id(), field.name(), field.textOf(attraction), origin);
  }

  void note(String owner, String field, String value, Origin origin) {
    if (origin == Origin.DEFAULT || (origin == Origin.SOURCE && !isUnset(value))) {
      marksOf(owner).put(field, (origin == Origin.DEFAULT ? "~" : "=") + hash(value));
    } else if (origin == Origin.SOURCE) {
      marksOf(owner).remove(field);
    }
  }

  /** The problem's extensions, with the record of the attractions that the park still has. */
  Extensions toExtensions(Park park) {
    if (!kept) {
      return extensions;
    }
    Map<String, Object> lines = new LinkedHashMap<>(Map.of(VERSION_KEY, 1));
    Stream.concat(Stream.of(PARK), park.attractions().stream().map(Attraction::id))
        .filter(marks::containsKey)
        .forEach(
            owner ->
                lines.put(
                    owner,
                    marksOf(owner).entrySet().stream()
                        .map(mark -> mark.getKey() + mark.getValue())
                        .collect(Collectors.joining(" "))));
    Map<Object, @Nullable Object> all = new LinkedHashMap<>();
    if (extensions.value() instanceof Map<?, ?> own) {
      all.putAll(own);
    }
    all.put(KEY, lines);
    return new Extensions(all);
  }

  private Map<String, String> marksOf(String owner) {
    return marks.computeIfAbsent(owner, unused -> new TreeMap<>());
  }

  private static boolean isUnset(String value) {
    return value.isEmpty() || value.equals("false");
  }

  private static String hash(String value) {
    return Integer.toUnsignedString(value.hashCode(), Character.MAX_RADIX);
  }
}
