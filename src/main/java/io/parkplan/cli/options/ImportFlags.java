package io.parkplan.cli.options;

import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Puts {@link ImportOption}s on a command, and reads them back. */
public final class ImportFlags {
  private ImportFlags() {}

  public static void add(CommandSpec command, Stream<ImportOption> options) {
    options.forEach(
        option -> {
          OptionSpec.Builder flag =
              OptionSpec.builder(option.toString())
                  .description(option.description())
                  .userObject(option);
          if (!option.valueLabel().isEmpty()) {
            flag.paramLabel(option.valueLabel())
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1");
          }
          command.addOption(flag.build());
        });
  }

  public static ImportOptions read(CommandSpec command) {
    ImportOptions options = ImportOptions.NONE;
    for (OptionSpec flag : command.options()) {
      if (flag.userObject() instanceof ImportOption option) {
        for (String value : flag.stringValues()) {
          options = options.with(option, value);
        }
      }
    }
    return options;
  }

  /** A file, or standard input for {@code -}. */
  public static Source source(Path file) {
    return file.toString().equals("-") ? Source.of("standard input", System.in) : Source.of(file);
  }
}
