package io.parkplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.io.ProblemFiles;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @Test
  void everyCommandHasHelp() {
    for (String command : Commands.names()) {
      assertThat(CommandRun.of("--help").out()).contains(command);
      assertThat(CommandRun.of("help", command).out()).contains("Usage: parkplan " + command);
    }
  }

  @Test
  void anUnknownCommandIsBadInput() {
    CommandRun run = CommandRun.of("plot");

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("\"plot\" is not a command", "plan");
  }

  @Test
  void aGeneratedParkFollowsItsSeedAndCanBeRead() {
    String park = CommandRun.of("generate", "--attractions=7", "--seed=3").out();

    assertThat(ProblemFiles.read(park.getBytes(StandardCharsets.UTF_8), "").park().attractions())
        .hasSize(7);
    assertThat(CommandRun.of("generate", "--attractions=7", "--seed=3").out()).isEqualTo(park);
    assertThat(CommandRun.of("generate", "--attractions=7", "--seed=4").out()).isNotEqualTo(park);
  }

  @ParameterizedTest
  @CsvSource({
    "parks,tokyo-disneysea",
    "presets,small-children",
    "engines,solver-config=FILE",
    "tokyo-disneysea,Tower of Terror"
  })
  void listsWhatThereIsToChooseFrom(String what, String entry) {
    assertThat(CommandRun.of("list", what).out()).contains(entry);
  }
}
