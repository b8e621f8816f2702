package io.parkplan.io.importer.table;

import io.parkplan.io.importer.input.Numbers;
import io.parkplan.model.Staff;
import java.util.Optional;

/** Reads an attraction's crew from a row of a table. */
final class Crews {
  /** One person serves any number of guests. */
  private static final double ANY_LOAD = 1_000_000;

  private Crews() {}

  /** A crew with no rate is a fixed one: its last member comes with the first guest. */
  static Optional<Staff> read(RowReader row) {
    Optional<Double> base =
        row.amount(
            ColumnRole.STAFF,
            "a whole number of people",
            cell ->
                Numbers.parse(cell, false).filter(people -> people % 1 == 0 && people <= ANY_LOAD));
    Optional<Double> each =
        row.amount(ColumnRole.GUESTS_PER_STAFF, "a number of guests", Cells::amount)
            .filter(guests -> guests > 0);
    return each.map(guests -> new Staff(base.orElse(0.0).intValue(), guests))
        .or(
            () ->
                base.filter(people -> people > 0)
                    .map(people -> new Staff(people.intValue() - 1, ANY_LOAD)));
  }
}
