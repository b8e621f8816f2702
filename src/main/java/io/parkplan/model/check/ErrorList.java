package io.parkplan.model.check;

import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The errors found in a problem, with the checks that all its parts share. */
public final class ErrorList {
  private static final int MOST_KEPT = 200;
  private static final double LEAST_POSITIVE = 1e-6;

  private final List<InputError> errors = new ArrayList<>();
  private String owner = "";

  /** Names the thing that the next errors are about, since an index alone is hard to find. */
  void about(String id) {
    owner = id;
  }

  void add(String place, String message) {
    if (!isFull()) {
      errors.add(
          new InputError(
              place, owner.isEmpty() ? message : "in " + InputError.quote(owner) + ", " + message));
    }
  }

  boolean isFull() {
    return errors.size() >= MOST_KEPT;
  }

  public void throwIfAny() {
    if (!errors.isEmpty()) {
      throw new InvalidInputException(errors);
    }
  }

  /** Whether the number is in range. If it is not, that is noted. */
  boolean range(String place, double value, double least, double most) {
    if (!Double.isFinite(value)) {
      add(place, value + " is not a finite number; give one");
    } else if (value < least) {
      add(place, show(value) + " is too little; give " + show(least) + " or more");
    } else if (value > most) {
      add(place, show(value) + " is over the limit; give " + show(most) + " or less");
    }
    return value >= least && value <= most;
  }

  void zeroOrMore(String place, @Nullable Double value) {
    if (value != null) {
      range(place, value, 0, Limits.NUMBER);
    }
  }

  void aboveZero(String place, @Nullable Double value) {
    if (value != null && value <= 0) {
      add(place, show(value) + " is too little; give more than 0");
    } else if (value != null) {
      range(place, value, LEAST_POSITIVE, Limits.NUMBER);
    }
  }

  /** Checks a number or a curve of minutes. */
  void minutes(String place, Wait minutes) {
    if (minutes instanceof Wait.Fixed fixed) {
      zeroOrMore(place, fixed.minutes());
      return;
    }
    List<Wait.Point> points = ((Wait.Curve) minutes).points();
    if (points.isEmpty()) {
      add(place, "the curve has no points; add one, or give a number");
    } else if (count(place, points.size(), Limits.TIMES_OF_DAY)) {
      inOrder(place, "at", points.stream().map(Wait.Point::at).toList());
      for (int i = 0; i < points.size(); i++) {
        double value = points.get(i).minutes();
        // Spelling out the place of every sound point would take longer than all the other checks.
        if (Double.isNaN(value) || value < 0 || value > Limits.NUMBER) {
          zeroOrMore(place + "[" + i + "].minutes", value);
        }
      }
    }
  }

  /** Whether a list is short enough. If it is not, that is noted. */
  boolean count(String place, int count, int limit) {
    if (count > limit) {
      add(place, count + " entries are over the limit of " + limit + "; remove some");
    }
    return count <= limit;
  }

  /** {@code place} is that of the window's end. */
  void window(String place, LocalTime from, LocalTime to) {
    if (ParkTime.minutesOf(to) < ParkTime.minutesOf(from)) {
      add(
          place,
          "it ends at "
              + to
              + ", before it starts at "
              + from
              + "; correct one of them (the park day runs from 04:00 to 03:59)");
    }
  }

  /** Checks that the times in {@code field} of the list at {@code place} rise. */
  void inOrder(String place, String field, List<LocalTime> times) {
    for (int i = 1; i < times.size(); i++) {
      if (ParkTime.minutesOf(times.get(i)) <= ParkTime.minutesOf(times.get(i - 1))) {
        add(
            place + "[" + i + "]." + field,
            times.get(i)
                + " does not come after "
                + times.get(i - 1)
                + "; list each time once, in order (the park day runs from 04:00 to 03:59)");
      }
    }
  }

  /** Checks that an id, if there is one, is among those of a kind such as "an attraction". */
  void reference(String place, @Nullable String id, Set<String> known, String kind) {
    if (id != null && !known.contains(id) && !isFull()) {
      add(place, InputError.quote(id) + " is not " + kind + "; " + NearestName.hint(id, known));
    }
  }

  /** Checks an id's spelling, and enters it in {@code taken}, which leads from ids to places. */
  void newId(String place, String id, Map<String, String> taken) {
    String first = taken.putIfAbsent(id, place);
    if (id.isEmpty()
        || id.length() > Limits.ID_LENGTH
        || !id.codePoints().allMatch(ErrorList::isIdCharacter)) {
      add(
          place + ".id",
          InputError.quote(id)
              + " is not an id; use 1 to "
              + Limits.ID_LENGTH
              + " letters, digits, _, . and -");
    } else if (first != null) {
      add(place + ".id", InputError.quote(id) + " is already the id of " + first + "; rename one");
    }
  }

  private static boolean isIdCharacter(int character) {
    return Character.isLetterOrDigit(character) || "_.-".indexOf(character) >= 0;
  }

  static String show(double value) {
    boolean plain = value == 0 || (Math.abs(value) >= 1e-9 && Math.abs(value) < 1e15);
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
