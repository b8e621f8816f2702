package io.parkplan.io.importer.history;

import io.parkplan.model.Internal;
import io.parkplan.model.ParkTime;
import java.time.LocalDate;

/**
 * What one ride's sign showed at one moment.
 *
 * @param day the date on which the park day began
 * @param minute the time, as {@link ParkTime#minutes()}
 * @param waitMinutes NaN if the line was shut
 */
@Internal
public record Posting(LocalDate day, double minute, double waitMinutes) {

  public boolean isOpen() {
    return !Double.isNaN(waitMinutes);
  }
}
