package io.parkplan.lookup;

import io.parkplan.model.Attraction;
import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds attractions, places and breaks by what people type: an id, a name in any spelling, or words
 * that only one name has. A near miss is suggested and never taken.
 */
@Internal
public final class Lookup {
  private static final Pattern STOP =
      Pattern.compile("(?is)(.*?)(:\\s?(?:standby|booked|paid|single))?(\\s?@[^@]{1,16})?");
  private static final int MOST_ENTRIES = 10_000;
  private static final int LONGEST_ENTRY = 1_000;
  private static final int MOST_COMMAS_IN_A_NAME = 4;
  private static final int MOST_LISTED = 20;

  private final NameIndex attractions = new NameIndex("an attraction");
  private final NameIndex stops = new NameIndex("an attraction or a break");
  private final NameIndex spots = new NameIndex("a place or an attraction");

  private Lookup(Problem problem) {
    for (Attraction each : problem.park().attractions()) {
      List.of(attractions, stops, spots)
          .forEach(index -> index.add(each.id(), each.name(), each.extensions()));
    }
    problem.party().breaks().forEach(each -> stops.add(each.id(), each.name(), each.extensions()));
    problem.park().places().forEach(each -> spots.add(each.id(), each.name(), each.extensions()));
  }

  /**
   * Every method throws {@link InvalidInputException}, at {@code place}, for what it cannot find.
   */
  public static Lookup of(Problem problem) {
    return new Lookup(problem);
  }

  /** The id of one attraction. */
  public String attraction(String text, String place) {
    return attractions.find(text, place);
  }

  /** The id of one place or attraction. */
  public String spot(String text, String place) {
    return spots.find(text, place);
  }

  /** The ids of attractions that commas separate. */
  public List<String> attractions(String text, String place) {
    return each(split(text, attractions::has, place), entry -> attraction(entry, place));
  }

  /** The stops of a route such as {@code coaster:paid,Big Wheel@15:00,lunch}. */
  public List<Stop> route(String text, String place) {
    return each(split(text, this::isOneStop, place), entry -> stop(entry, place));
  }

  /** The stops of a route. */
  public List<Stop> route(String text) {
    return route(text, "route");
  }

  /** A time ends at the next comma, so only a name can hold one. */
  private boolean isOneStop(String entry) {
    MatchResult parts = parts(entry);
    return stops.has(parts.group(1)) && entry.indexOf(',', parts.end(1)) < 0;
  }

  private Stop stop(String entry, String place) {
    if (!parts(entry).group(1).equals(entry) && stops.hasVerbatim(entry)) {
      return new Stop(stops.find(entry, place), Via.STANDBY);
    }
    String name = parts(entry).group(1);
    int colon = name.lastIndexOf(':');
    if (colon > 0 && !stops.has(name) && stops.hasVerbatim(name.substring(0, colon))) {
      throw notAStop(entry, place);
    }
    String id = stops.find(name, place);
    try {
      return Stop.parse(id + entry.substring(name.length()).replace(": ", ":"));
    } catch (InvalidInputException e) {
      throw notAStop(entry, place);
    }
  }

  private static InvalidInputException notAStop(String entry, String place) {
    return new InvalidInputException(
        place,
        "\"" + entry + "\" is not a stop; write ID, ID:booked, ID:paid, ID:single or ID@15:00");
  }

  private static MatchResult parts(String entry) {
    Matcher parts = STOP.matcher(entry);
    if (!parts.matches()) {
      throw new AssertionError("every part of the pattern is optional");
    }
    return parts;
  }

  /** Splits at commas, except those inside a name such as "20,000 Leagues". */
  private static List<String> split(String text, Predicate<String> isName, String place) {
    List<String> pieces = Arrays.stream(text.split("[,、]")).filter(s -> !s.isBlank()).toList();
    if (pieces.size() > MOST_ENTRIES || pieces.stream().anyMatch(s -> s.length() > LONGEST_ENTRY)) {
      throw new InvalidInputException(
          place,
          "the list is too long; give at most %d entries of %d characters"
              .formatted(MOST_ENTRIES, LONGEST_ENTRY));
    }
    List<String> entries = new ArrayList<>();
    int from = 0;
    while (from < pieces.size()) {
      int to = Math.min(pieces.size(), from + 1 + MOST_COMMAS_IN_A_NAME);
      while (to > from + 1 && !isOneName(pieces.subList(from, to), isName)) {
        to--;
      }
      entries.add(String.join(",", pieces.subList(from, to)).strip());
      from = to;
    }
    return entries;
  }

  private static boolean isOneName(List<String> pieces, Predicate<String> isName) {
    return isName.test(String.join(",", pieces).strip());
  }

  private static <T> List<T> each(List<String> entries, Function<String, T> reader) {
    List<T> found = new ArrayList<>();
    Set<InputError> errors = new LinkedHashSet<>();
    for (int i = 0; i < entries.size() && errors.size() < MOST_LISTED; i++) {
      try {
        found.add(reader.apply(entries.get(i)));
      } catch (InvalidInputException e) {
        errors.addAll(e.errors());
      }
    }
    if (!errors.isEmpty()) {
      throw new InvalidInputException(List.copyOf(errors));
    }
    return found;
  }
}
