package io.parkplan.cli;

import io.parkplan.comparison.Finding;
import io.parkplan.comparison.Results;
import io.parkplan.comparison.Table;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;

/** What {@code compare} and {@code merge} print when they end. */
final class ComparisonOutput {
  private ComparisonOutput() {}

  /** Prints the tables and findings. The status is a fault if a result contradicts a proof. */
  static int print(Results results, Path folder, CommandLine command) {
    PrintWriter out = command.getOut();
    PrintWriter err = command.getErr();
    results.overview().forEach(table -> out.println(text(table)));
    int done = results.runs().size();
    out.println(Terminal.safe("%s runs: %s".formatted(done, folder.resolve("report.html"))));
    if (done < results.runsPlanned()) {
      err.println(
          "warning: %s of %s runs are missing; run the other shards and merge, or repeat the command to resume"
              .formatted(results.runsPlanned() - done, results.runsPlanned()));
    }
    List<Finding> findings = results.findings();
    for (Finding finding : findings) {
      String kind = finding.impossible() ? "error: " : "note: ";
      err.println(kind + Terminal.safe(finding.problem() + ": " + finding.message()));
    }
    return findings.stream().anyMatch(Finding::impossible) ? ExitStatus.FAULT : ExitStatus.DONE;
  }

  private static String text(Table table) {
    String[] headings = new String[table.headings().size()];
    Arrays.setAll(headings, i -> (table.isNumeric(i) ? ">" : "") + table.headings().get(i));
    TextTable text = new TextTable(headings);
    table.rows().forEach(row -> text.add(row.toArray(String[]::new)));
    return Terminal.safe(table.caption()) + "\n" + text;
  }
}
