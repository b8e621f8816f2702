package io.parkplan.model;

/**
 * One thing that is wrong with the input.
 *
 * @param place where it is, such as {@code park.attractions[3].wait}
 * @param message the value that was found, and what to do about it
 */
public record InputError(String place, String message) {
  private static final int LONGEST_QUOTE = 80;

  /** The user's text in quotes, cut short if it would drown the message. */
  @Internal
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  @Override
  public String toString() {
    return place.isEmpty() ? message : place + ": " + message;
  }
}
