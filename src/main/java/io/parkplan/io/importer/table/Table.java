package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.OptionalLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A CSV file or a worksheet, whose rows are streamed as often as they are asked for. */
public interface Table {
  /** How far down a header is looked for. */
  int HEAD_ROWS = 40;

  /** Enough for the distance matrix of the largest park. */
  int MAX_COLUMNS = 2 * ParkFacts.MAX_RIDES;

  /** What messages call it. */
  String name();

  /** Hands over each row that is not blank, until the visitor answers false. */
  void scan(Predicate<Row> visitor);

  /** The file's table, or one for each sheet of a workbook. The content tells which it is. */
  static List<Table> allIn(Source file, ImportOptions options, ImportWarnings warnings) {
    Source source = file.with(options);
    if (source.startsWith('P', 'K', 3, 4)) {
      OptionalLibrary.WORKBOOKS.require(source.name());
      return Worksheet.allIn(source, options.all(ImportOption.SHEET), warnings);
    }
    if (source.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InvalidInputException(
          source.name(),
          "is an .xls or a locked workbook; save it as .xlsx or CSV, with no password");
    }
    if (source.startsWith(0x1F, 0x8B)) {
      throw new InvalidInputException(source.name(), "is compressed; unpack it with gunzip first");
    }
    if (!options.has(ImportOption.ENCODING) && !source.charset().name().startsWith("UTF")) {
      warnings.add(
          "read as "
              + source.charset()
              + " (if the names look wrong, set --encoding or save as UTF-8)",
          source.name());
    }
    return List.of(new CsvTable(source));
  }

  /** The first rows, up to that many. */
  default List<Row> head(int count) {
    List<Row> rows = new ArrayList<>();
    scan(
        row -> {
          return rows.add(row) && rows.size() < count;
        });
    return rows;
  }

  default String place(Row row) {
    return name() + ", line " + row.line();
  }
}
