package io.parkplan.cli.park;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.cli.terminal.TextTable;
import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.feed.FeedClient;
import io.parkplan.io.importer.feed.FeedPark;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan find}. */
@Command(
    name = "find",
    description =
        "Looks a park up by name in the lists of ThemeParks.wiki and Queue-Times, and can fetch it.",
    footer = {
      "",
      "  parkplan find efteling --out efteling.json",
      "  parkplan plan efteling.json --preset first-visit"
    })
final class FindCommand implements Callable<Integer> {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "NAME",
      description = "Words of the park's name, or of its resort's.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Fetch the park that is found, and write its problem file here.")
  private @Nullable Path out;

  @Option(
      names = "--feed",
      paramLabel = "FEED",
      description =
          "themeparks or queue-times. Default: both, and the first where both have the park.")
  private @Nullable String feed;

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "The service's address, for a mirror or a test.")
  private @Nullable String base;

  @Override
  public Integer call() throws IOException, InterruptedException {
    String name = String.join(" ", words);
    List<FeedPark> found = FeedPark.named(name, listed());
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "",
          "no feed lists a park called "
              + InputError.quote(name)
              + "; try fewer words, or its local name");
    }
    if (out == null) {
      TextTable table = new TextTable("Park", "Of", "Feed", "Id");
      found.forEach(park -> table.add(park.name(), park.group(), park.feed().label(), park.id()));
      spec.commandLine()
          .getOut()
          .print(
              table
                  + "\nAdd --out park.json to fetch one.\nPowered by ThemeParks.wiki <https://themeparks.wiki> and Queue-Times.com <https://queue-times.com/>\n");
      return ExitStatus.DONE;
    }
    FeedPark park = only(name, found);
    Imported imported =
        Importer.read(
            park.feed(),
            client(park.feed()).fetch(park.id(), null),
            null,
            park.describe(ImportOptions.NONE));
    Terminal.warn(spec.commandLine().getErr(), imported.warnings());
    ProblemOutput.write(imported.problem(), out, spec.commandLine().getOut());
    spec.commandLine()
        .getOut()
        .println(
            Terminal.safe(
                "Saved " + park.name() + ". Next: parkplan plan " + out + " --preset first-visit"));
    return ExitStatus.DONE;
  }

  /** One feed that is down does not hide the other's parks. */
  private List<FeedPark> listed() throws InterruptedException {
    List<ImportFormat> feeds =
        Arrays.stream(ImportFormat.values())
            .filter(
                each ->
                    each.isFeed()
                        && (feed == null || Names.key(each.label()).equals(Names.key(feed))))
            .toList();
    if (feeds.isEmpty()) {
      throw new InvalidInputException(
          "--feed",
          InputError.quote(String.valueOf(feed)) + " is unknown; choose themeparks or queue-times");
    }
    List<FeedPark> parks = new ArrayList<>();
    List<InputError> errors = new ArrayList<>();
    for (ImportFormat each : feeds) {
      try {
        parks.addAll(FeedPark.allIn(each, client(each).list()));
      } catch (InvalidInputException e) {
        errors.addAll(e.errors());
      }
    }
    if (parks.isEmpty() && !errors.isEmpty()) {
      throw new InvalidInputException(errors);
    }
    Terminal.warn(spec.commandLine().getErr(), errors.stream().map(InputError::toString).toList());
    return parks;
  }

  private static FeedPark only(String name, List<FeedPark> found) {
    FeedPark first = found.get(0);
    List<FeedPark> rivals =
        found.stream()
            .filter(
                park -> park.feed() == first.feed() && park.isCalled(name) == first.isCalled(name))
            .toList();
    if (rivals.size() > 1) {
      throw new InvalidInputException(
          "",
          InputError.quote(name)
              + " fits several parks; add words from one of: "
              + ImportWarnings.list(
                  rivals.stream().map(park -> park.name() + " (" + park.group() + ")").toList()));
    }
    return first;
  }

  private FeedClient client(ImportFormat format) {
    return new FeedClient(
        format,
        base,
        TIMEOUT,
        notice -> Terminal.warn(spec.commandLine().getErr(), List.of(notice)));
  }
}
