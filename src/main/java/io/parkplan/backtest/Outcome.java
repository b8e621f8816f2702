package io.parkplan.backtest;

import io.parkplan.model.Internal;
import java.time.LocalDate;
import java.util.List;

/**
 * How one strategy fared on one real day.
 *
 * @param turnedAway how often the party came to a line and found it shut
 * @param lateMinutes how long after its time to leave it reached the exit; 0 if on time
 */
@Internal
public record Outcome(
    LocalDate date,
    Strategy strategy,
    List<String> route,
    double fitness,
    double satisfaction,
    double queueMinutes,
    double walkMinutes,
    int turnedAway,
    double lateMinutes,
    List<Boarding> boardings) {
  /** When a ride of the route really started. */
  public record Boarding(String ride, double minute) {}

  public boolean isLate() {
    return lateMinutes > 0;
  }
}
