package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Reading;
import io.parkplan.model.InputError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a reader made of each column of a table. It is both what is explained and what is warned of.
 */
public final class ColumnUses {
  private static final String UNUSED = "not used";

  private final Table table;
  private final Header header;
  private final Map<Integer, Reading.Column> uses = new TreeMap<>();

  public ColumnUses(Table table, Header header) {
    this.table = table;
    this.header = header;
  }

  /** Notes a column that was read for a purpose of its own. */
  public ColumnUses use(int column, String role, String unit) {
    if (column >= 0) {
      uses.put(column, new Reading.Column(titleOf(column), role, unit));
    }
    return this;
  }

  public ColumnUses use(ColumnRole role, String unit) {
    return use(header.column(role), role.label(), unit);
  }

  /** Notes the columns of those roles, in the units that their titles give. */
  public ColumnUses use(Stream<ColumnRole> roles) {
    roles.forEach(
        role ->
            use(
                role,
                switch (role) {
                  case MINUTES, WAIT -> unitOfTime(header.title(role));
                  case PASS_WAIT, SINGLE_RIDER, PER_HUNDRED -> "minutes";
                  case LAT, LON, COORDINATES -> "degrees";
                  case X, Y, DISTANCE ->
                      unitOfLength(Cells.metresPerUnit(header.title(role)).orElse(1.0));
                  default -> "";
                }));
    return this;
  }

  /** Notes the columns by which rows name their rides, and those that are headed by a time. */
  public ColumnUses useNamesAndSlots() {
    header.foreignIds().forEach((column, source) -> use(column, "id at " + source, ""));
    header.all(ColumnRole.NAME).forEach(column -> use(column, ColumnRole.NAME.label(), ""));
    header
        .slots()
        .forEach((column, slot) -> use(column, "wait at " + WaitSlots.clock(slot.at()), "minutes"));
    return use(Stream.of(ColumnRole.ID, ColumnRole.PARK));
  }

  private static String unitOfTime(String title) {
    double minutes = Cells.minutesPerUnit(title);
    return minutes == 1 ? "minutes" : minutes < 1 ? "seconds" : "hours";
  }

  static String unitOfLength(double metres) {
    return metres == 1 ? "metres" : Numbers.text(Numbers.round(metres, 4)) + " m";
  }

  private String titleOf(int column) {
    return header.title(column).isEmpty() ? "(column " + (column + 1) + ")" : header.title(column);
  }

  /**
   * Every column, and a warning for each that was passed over, guessed, or one of two for its role.
   */
  public List<Reading.Column> report(ImportWarnings warnings) {
    header
        .guesses()
        .forEach(
            (role, why) -> {
              if (uses.containsKey(header.column(role))) {
                warnings.add(
                    "took "
                        + InputError.quote(header.title(role))
                        + " as the "
                        + role.label()
                        + ", since "
                        + why
                        + " (choose another with --column "
                        + role.label()
                        + "=HEADER)");
              }
            });
    List<Reading.Column> all = new ArrayList<>();
    for (int column = 0; column < header.row().cells().size(); column++) {
      if (uses.containsKey(column)) {
        all.add(uses.get(column));
      } else if (!header.title(column).isEmpty() || header.mostly(column, cell -> true)) {
        all.add(new Reading.Column(titleOf(column), UNUSED, ""));
        warnings.add(
            rivalry(column)
                .orElse("columns that were not used (give one a role with --column ROLE=HEADER)"),
            titleOf(column));
      }
    }
    table.head(Table.HEAD_ROWS).stream()
        .filter(row -> row.line() < header.row().line() && row.filled() > 1)
        .forEach(row -> warnings.addBriefly("skipped rows above the header", table.place(row)));
    return all;
  }

  private Optional<String> rivalry(int column) {
    return Arrays.stream(ColumnRole.values())
        .filter(
            role ->
                uses.containsKey(header.column(role))
                    && !header.isChosen(role)
                    && header.all(role).contains(column))
        .findFirst()
        .map(
            role ->
                "took "
                    + InputError.quote(header.title(role))
                    + " as the "
                    + role.label()
                    + ", and these columns were not used (choose one with --column "
                    + role.label()
                    + "=HEADER)");
  }
}
