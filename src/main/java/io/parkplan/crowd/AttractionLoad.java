package io.parkplan.crowd;

import io.parkplan.model.ParkTime;
import java.util.List;

/**
 * One attraction's day, by quarter-hour. Numbers of guests are expected values, in hundredths.
 *
 * @param id the attraction
 * @param name what guests call it
 * @param givenWait whether it keeps the wait that the park gives, as a show or for want of a
 *     capacity
 * @param quarters from before the first line opens until the last guest has boarded
 * @param turnedAway the guests who came to a show and found it full; they do not count as joining
 */
public record AttractionLoad(
    String id, String name, boolean givenWait, List<Quarter> quarters, double turnedAway) {
  /** Copies the list. */
  public AttractionLoad {
    quarters = List.copyOf(quarters);
  }

  /**
   * A quarter of an hour.
   *
   * @param from when it starts
   * @param joining the guests who join any of the attraction's lines
   * @param boarding the guests who board
   * @param queueMinutes the mean standby wait of someone who joins in this quarter
   * @param staff the crew at work; 0 while the attraction is shut, and if the park states no crew
   */
  public record Quarter(
      ParkTime from, double joining, double boarding, double queueMinutes, int staff) {}

  /** The guests who board in the whole day. */
  public double guests() {
    return quarters.stream().mapToDouble(Quarter::boarding).sum();
  }

  /** The wait in the worst quarter-hour. */
  public double peakQueueMinutes() {
    return quarters.stream().mapToDouble(Quarter::queueMinutes).max().orElse(0);
  }

  /** The crew's hours in the whole day. */
  public double staffHours() {
    return quarters.stream().mapToDouble(Quarter::staff).sum() / 4;
  }
}
