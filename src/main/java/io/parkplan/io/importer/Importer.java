package io.parkplan.io.importer;

import io.parkplan.io.importer.benchmark.OplibReader;
import io.parkplan.io.importer.benchmark.OptwReader;
import io.parkplan.io.importer.benchmark.TimeDependentFiles;
import io.parkplan.io.importer.facts.ParkChoice;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.SideLines;
import io.parkplan.io.importer.feed.QueueTimesReader;
import io.parkplan.io.importer.feed.ThemeParksReader;
import io.parkplan.io.importer.history.HistoryReader;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.merge.Merger;
import io.parkplan.io.importer.table.TablesReader;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns files into a problem. It opens no connection and no path of its own, so it can be given
 * uploads.
 *
 * <pre>{@code
 * Importer.read(ImportFormat.CSV, List.of(Source.of("rides.csv", bytes)), null, ImportOptions.NONE)
 * }</pre>
 */
@Internal
public final class Importer {
  private Importer() {}

  /**
   * Reads the sources, in any order.
   *
   * @param into the problem to update, or null for a new one
   * @throws InvalidInputException if they cannot be made into a valid problem
   */
  public static Imported read(
      ImportFormat format, List<Source> sources, @Nullable Problem into, ImportOptions options) {
    options.checkFor(format);
    if (sources.isEmpty()) {
      throw new InvalidInputException("", "there is nothing to import; give at least one file");
    }
    if (format.isBenchmark()) {
      return new Imported(instance(format, sources, into), List.of());
    }
    ParkFacts findings = new ParkFacts(format);

    Park park = into == null ? null : into.park();
    switch (format) {
      case THEMEPARKS -> ThemeParksReader.read(sources, park, findings, options);
      case QUEUE_TIMES -> QueueTimesReader.read(sources, park, findings, options);
      case HISTORY -> HistoryReader.read(sources, park, findings, options);
      default -> {
        TablesReader.read(sources, findings, options);
        ParkChoice.narrow(findings, park, options);
      }
    }
    SideLines.join(findings, park, options);
    Problem problem = new Merger(findings, into, options).merge(sources.get(0).name());
    return new Imported(problem, findings.warnings.lines(), findings.readings);
  }

  private static Problem instance(
      ImportFormat format, List<Source> sources, @Nullable Problem into) {
    if ((sources.size() > 1 && !format.hasTables()) || into != null) {
      throw new InvalidInputException(
          "", "an instance is a whole problem; give one instance, and no --into");
    }
    if (format.hasTables()) {
      return TimeDependentFiles.read(sources);
    }
    Source source = sources.get(0);
    String text = source.text();
    if (format == ImportFormat.OPTW && OplibReader.recognises(text)) {
      throw new InvalidInputException(
          source.name(), "is an OPLib instance; read it with import oplib");
    }
    if (TimeDependentFiles.recognises(text)) {
      throw new InvalidInputException(
          source.name(), "is a time-dependent instance; read it with import tdop or import tdoptw");
    }
    return format == ImportFormat.OPLIB
        ? OplibReader.read(text, source.name())
        : OptwReader.read(text, source.name());
  }
}
