package io.parkplan.cli.park;

import io.parkplan.cli.terminal.Terminal;
import io.parkplan.cli.terminal.TextTable;
import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.input.Reading;
import io.parkplan.model.Park;

/** How an import understood its input, for {@code --explain}. */
final class ReadingText {
  private ReadingText() {}

  static String of(Imported imported) {
    StringBuilder text = new StringBuilder();
    for (Reading reading : imported.readings()) {
      text.append(Terminal.safe(reading.source() + " is read as " + reading.kind())).append("\n\n");
      TextTable columns = new TextTable("  Column", "Role", "Unit");
      reading
          .columns()
          .forEach(column -> columns.add("  " + column.title(), column.role(), column.unit()));
      text.append(reading.columns().isEmpty() ? "" : columns + "\n");
      reading
          .samples()
          .forEach(sample -> text.append("  ").append(Terminal.safe(sample)).append('\n'));
      text.append('\n');
    }
    Park park = imported.problem().park();
    return text
        + Terminal.safe(park.name())
        + " would have "
        + park.attractions().size()
        + " attractions, from "
        + park.opens()
        + " to "
        + park.closes()
        + ". Nothing is written; leave out --explain for that.\n";
  }
}
