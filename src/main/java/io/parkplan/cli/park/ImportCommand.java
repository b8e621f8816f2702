package io.parkplan.cli.park;

import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Unmatched;

/** {@code parkplan import}: a subcommand for each format. */
@Command(
    description =
        "Make a problem file from tables, feeds or logs, and print it. What a source lacks gets a"
            + " default and a warning.",
    synopsisSubcommandLabel = "FORMAT FILE... [--into PROBLEM]",
    commandListHeading = "%nFormats:%n",
    footer = "%nThe options of a format: parkplan import FORMAT --help",
    modelTransformer = ImportCommand.Formats.class)
final class ImportCommand implements Callable<Integer> {
  @Unmatched private List<String> words = new ArrayList<>();

  /** Runs only if no format was named. */
  @Override
  public Integer call() {
    throw new InvalidInputException(
        "import",
        (words.isEmpty() ? "name a format" : "\"" + words.get(0) + "\" is not a format")
            + "; choose from "
            + ImportFormat.labels());
  }

  static final class Formats implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (ImportFormat format : ImportFormat.values()) {
        command.addSubcommand(format.label(), ImportFormatCommand.of(format));
      }
      return command;
    }
  }
}
