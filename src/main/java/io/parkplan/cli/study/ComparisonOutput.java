package io.parkplan.cli.study;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.cli.terminal.TextTable;
import io.parkplan.comparison.output.ResultTable;
import io.parkplan.comparison.output.Results;
import io.parkplan.comparison.statistics.Anomaly;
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
    List<Anomaly> findings = results.findings();
    for (Anomaly finding : findings) {
      String kind = finding.impossible() ? "error: " : "note: ";
      err.println(kind + Terminal.safe(finding.problem() + ": " + finding.message()));
    }
    return findings.stream().anyMatch(Anomaly::impossible) ? ExitStatus.FAULT : ExitStatus.DONE;
  }

  private static String text(ResultTable table) {
    String[] headings = new String[table.headings().size()];
    Arrays.setAll(headings, i -> (table.isNumeric(i) ? ">" : "") + table.headings().get(i));
    TextTable text = new TextTable(headings);
    table.rows().forEach(row -> text.add(row.toArray(String[]::new)));
    return Terminal.safe(table.caption()) + "\n" + text;
  }
}
