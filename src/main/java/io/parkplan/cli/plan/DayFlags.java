package io.parkplan.cli.plan;

import io.parkplan.cli.options.ImportFlags;
import io.parkplan.guest.request.DayOption;
import io.parkplan.guest.request.DayRequest;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.io.BundledParks;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.importer.SignReader;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The problem, and the flags that fill a {@link DayRequest}. */
final class DayFlags {
  private final Map<DayOption, OptionSpec> flags = new EnumMap<>(DayOption.class);

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "A problem file, or a bundled park; 'parkplan list' shows them.")
  private String source = "";

  @Option(names = "--party", paramLabel = "FILE", description = "Replaces the problem's party.")
  private @Nullable Path partyFile;

  @Option(
      names = {"--from", "--replan"},
      paramLabel = "PLAN",
      description = "Go on from a saved plan, with its party, crowd level, closures and signs.")
  private @Nullable Path planFile;

  @Option(
      names = "--observed",
      paramLabel = "FILE",
      description = "Today's signs, from a wait log or a saved live feed. Repeatable.")
  private List<Path> signFiles = new ArrayList<>();

  @Spec
  void addFlags(CommandSpec mixin) {
    for (DayOption option : DayOption.values()) {
      OptionSpec.Builder flag =
          OptionSpec.builder("--" + option.id())
              .paramLabel(option.valueLabel())
              .description(option.description().replace("%", "%%"))
              .type(List.class)
              .auxiliaryTypes(String.class)
              .arity("1");
      if (option.mayStandAlone()) {
        flag.arity("0..1").type(String.class).preprocessor(new OptionalValue());
      }
      OptionSpec built = flag.build();
      flags.put(option, built);
      mixin.addOption(built);
    }
  }

  RequestedDay load() {
    Problem problem = BundledParks.loadFileOrName(source);
    if (partyFile != null && planFile != null) {
      throw new InvalidInputException(
          "--party", "cannot go with --from, as a saved plan holds its party; leave one out");
    }
    Plan saved = planFile == null ? null : PlanFiles.read(planFile);
    return new DayRequest(
            option -> Objects.requireNonNull(flags.get(option)).stringValues(), saved, "--")
        .applyTo(
            partyFile == null ? problem : ProblemFiles.withParty(problem, partyFile),
            (day, warnings) ->
                signFiles.isEmpty()
                    ? List.of()
                    : SignReader.read(
                        signFiles.stream().map(ImportFlags::source).toList(),
                        day,
                        ImportOptions.NONE,
                        warnings));
  }
}
