package io.parkplan.model;

/**
 * One thing that is wrong with the input.
 *
 * @param place where it is, such as {@code park.attractions[3].wait}
 * @param message the value that was found, and what to do about it
 */
public record InputError(String place, String message) {
  @Override
  public String toString() {
    return place.isEmpty() ? message : place + ": " + message;
  }
}
