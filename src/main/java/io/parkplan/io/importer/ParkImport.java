package io.parkplan.io.importer;

import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Imports tables and logs, as the commands {@code import} and {@code forecast} do. Immutable: each
 * {@code with} method returns a changed copy. A workbook needs {@code org.dhatim:fastexcel-reader},
 * and text in an encoding that is neither Unicode nor Western needs {@code com.ibm.icu:icu4j}.
 *
 * <pre>{@code
 * Problem park = ParkImport.of(Path.of("rides.csv")).withOption("time-zone", "Asia/Tokyo").read("csv").problem();
 * Problem day = ParkImport.of(Path.of("waits.csv")).forecast(park, LocalDate.of(2027, 5, 1)).problem();
 * }</pre>
 */
public final class ParkImport {
  /**
   * What an import made.
   *
   * @param warnings what was assumed, left out or not matched, and the option that settles it
   */
  public record ImportResult(Problem problem, List<String> warnings) {
    /** Copies the warnings. */
    public ImportResult {
      warnings = List.copyOf(warnings);
    }
  }

  private final List<Source> sources;
  private final ImportOptions options;

  private ParkImport(List<Source> sources, ImportOptions options) {
    this.sources = sources;
    this.options = options;
  }

  /** These files. Each is streamed, so a log may be larger than the heap. */
  public static ParkImport of(Path... files) {
    return new ParkImport(Arrays.stream(files).map(Source::of).toList(), ImportOptions.NONE);
  }

  /** Adds content that is no file, such as an upload. Messages call it by that name. */
  public ParkImport withContent(String name, byte[] content) {
    return new ParkImport(
        Stream.concat(sources.stream(), Stream.of(Source.of(name, content.clone()))).toList(),
        options);
  }

  /** Adds an option of the command, by its name without dashes. A switch takes {@code "true"}. */
  public ParkImport withOption(String name, String value) {
    return new ParkImport(sources, options.with(ImportOptions.named(name), value));
  }

  /**
   * A new problem.
   *
   * @param format as the command {@code import} names it, such as {@code csv} or {@code history}
   * @throws InvalidInputException if the input cannot be made into a valid one
   */
  public ImportResult read(String format) {
    return result(Importer.read(ImportFormat.named(format), sources, null, options));
  }

  /** The same, but it updates a problem. */
  public ImportResult readInto(String format, Problem problem) {
    return result(Importer.read(ImportFormat.named(format), sources, problem, options));
  }

  /**
   * The problem for one day, with the waits and hours that the logs' earlier days lead one to
   * expect.
   */
  public ImportResult forecast(Problem problem, LocalDate date) {
    options.checkFor(ImportFormat.HISTORY);
    if (sources.isEmpty()) {
      throw new InvalidInputException("", "there is no log to forecast from; give at least one");
    }
    return result(WaitHistory.forecast(sources, problem, date, options));
  }

  private static ImportResult result(Imported imported) {
    return new ImportResult(imported.problem(), imported.warnings());
  }
}
