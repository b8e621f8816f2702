package io.parkplan.cli.options;

import io.parkplan.engine.Budget;
import io.parkplan.model.InvalidInputException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --time} and {@code --effort}. */
public final class BudgetOptions {
  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "How long to search, such as 500ms or 2s. Start-up is not counted.")
  private @Nullable Duration time;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "How many routes to try. A seed and an effort give one plan on any machine.")
  private @Nullable Long effort;

  /** Empty where neither option is given. */
  public Optional<Budget> budget() {
    if (time != null && effort != null) {
      throw new InvalidInputException("--time", "cannot go with --effort; give one of the two");
    }
    return time != null
        ? Optional.of(Budget.time(time))
        : Optional.ofNullable(effort).map(Budget::effort);
  }
}
