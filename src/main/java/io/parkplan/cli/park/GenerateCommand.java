package io.parkplan.cli.park;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Problem;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code parkplan generate}. */
@Command(name = "generate", description = "Prints a random park as a problem file.")
final class GenerateCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Option(names = "--attractions", paramLabel = "N", description = "How many. Default: 60.")
  private int attractions = 60;

  @Option(names = "--seed", paramLabel = "N", description = "One seed, one park. Default: 0.")
  private long seed;

  @Option(names = "--curves", description = "Give queues that change over the day.")
  private boolean curves;

  @Override
  public Integer call() {
    Problem problem = RandomParks.generate(attractions, seed, curves);
    spec.commandLine().getOut().print(ProblemFiles.toJson(problem));
    return ExitStatus.DONE;
  }
}
