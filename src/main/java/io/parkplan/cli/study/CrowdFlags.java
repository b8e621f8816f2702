package io.parkplan.cli.study;

import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.GuestFiles;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.WhatIf;
import io.parkplan.io.BundledParks;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What {@code crowd} and {@code calibrate} share: the park, the guests, the folder and how to
 * forecast.
 */
final class CrowdFlags {
  private static final String EXAMPLE = "example";
  private static final CrowdOptions DEFAULTS = CrowdOptions.defaults();

  @Mixin private WhatIfOptions whatIf = new WhatIfOptions();

  @Parameters(paramLabel = "PROBLEM", description = "A problem file, or a bundled park's name.")
  private String problemName = "";

  @Option(
      names = "--guests",
      paramLabel = "FILE",
      required = true,
      description = "The groups that come; \"example\" is a bundled crowd of 10,000.")
  private Path guestsFile = Path.of(EXAMPLE);

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results and report.html.")
  private Path folder = Path.of("");

  @Option(names = "--seed", paramLabel = "N", description = "Decides tastes and searches (0).")
  private long seed;

  @Option(
      names = "--cohorts",
      paramLabel = "N",
      description = "About how many cohorts to plan (${DEFAULT-VALUE}).")
  private int cohorts = DEFAULTS.cohorts();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "The most rounds of re-planning (${DEFAULT-VALUE}).")
  private int rounds = DEFAULTS.rounds();

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Search steps for each plan (${DEFAULT-VALUE}).")
  private long effort = DEFAULTS.effort();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Cohorts to plan at once; the result is the same (${DEFAULT-VALUE}).")
  private int threads = DEFAULTS.threads();

  Problem problem() {
    return BundledParks.loadFileOrName(problemName);
  }

  CrowdOptions options(Problem problem, Guests guests) {
    CrowdOptions options =
        DEFAULTS
            .withSeed(seed)
            .withCohorts(cohorts)
            .withRounds(rounds)
            .withEffort(effort)
            .withThreads(threads)
            .withWhatIf(whatIf.in(problem));
    Crowd.check(problem, guests, options.whatIf());
    return options;
  }

  /** Makes the folder, so that a bad one fails before the work. */
  Path folder() throws IOException {
    if (!Files.isWritable(Files.createDirectories(folder))) {
      throw new AccessDeniedException(folder.toString());
    }
    return folder;
  }

  /** Refuses to write a file of that name over one of the inputs. */
  void protectInputs(String name) throws IOException {
    Path output = folder.resolve(name);
    for (Path input : List.of(Path.of(problemName), guestsFile)) {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
        throw new InvalidInputException(
            "--out", "would replace the input " + input + "; choose another folder");
      }
    }
  }

  Guests guests(Problem problem) {
    boolean example = guestsFile.toString().equals(EXAMPLE) && !Files.isRegularFile(guestsFile);
    Guests guests = example ? GuestFiles.example() : GuestFiles.read(guestsFile);
    try {
      Crowd.check(problem, guests, WhatIf.NONE);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.errors().stream()
              .map(each -> new InputError(fileOf(each) + ": " + each.place(), each.message()))
              .toList());
    }
    return guests;
  }

  private String fileOf(InputError error) {
    return error.place().startsWith("park") ? problemName : guestsFile.toString();
  }
}
