package io.parkplan.io.json;

import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** The errors of one document. What only follows from an earlier error is left out. */
final class JsonErrors {
  private boolean unread;
  private static final int MOST_LISTED = 100;

  private final List<InputError> errors = new ArrayList<>();
  private boolean cutShort;

  void add(InputError error) {
    if (errors.stream().anyMatch(earlier -> overlap(error.place(), earlier.place()))) {
      return;
    }
    cutShort = errors.size() == MOST_LISTED;
    if (!cutShort) {
      errors.add(error);
    }
  }

  /** Whether more errors were found than can be listed. */
  boolean isFull() {
    return cutShort;
  }

  boolean isEmpty() {
    return errors.isEmpty();
  }

  private static boolean overlap(String one, String other) {
    return isWithin(one, other) || isWithin(other, one);
  }

  private static boolean isWithin(String place, String outer) {
    return place.equals(outer) || place.startsWith(outer + ".") || place.startsWith(outer + "[");
  }

  InvalidInputException toException(String source) {
    List<InputError> placed = new ArrayList<>();
    for (InputError error : errors) {
      String separator = source.isEmpty() || error.place().isEmpty() ? "" : ": ";
      placed.add(new InputError(source + separator + error.place(), error.message()));
    }
    if (cutShort) {
      placed.add(new InputError(source, "there are more errors; mend these first"));
    }
    return new InvalidInputException(placed);
  }

  /** Notes that a list was refused whole. */
  void noteUnread() {
    unread = true;
  }

  boolean hasUnread() {
    return unread;
  }
}
