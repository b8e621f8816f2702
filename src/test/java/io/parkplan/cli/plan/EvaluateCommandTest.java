package io.parkplan.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.cli.CommandRun;
import io.parkplan.cli.SamplePark;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.io.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  @TempDir Path folder;

  private CommandRun evaluate(String route, String option) throws IOException {
    return CommandRun.of(
        "evaluate", SamplePark.writeTo(folder), "--route", route, "--effort=3000", option);
  }

  @Test
  void showsWhatAnOrderLosesToThePlannedOne() throws IOException {
    // It leaves out the train, worth 1.7 for ten minutes in line, which saves eight of walking.
    assertThat(evaluate("海底2万マイル,big coaster", "--format=table").out())
        .contains("This order loses 1.6400 to the planned one", "--route train,sub,coaster");
  }

  @Test
  void theLossIsInTheJson() throws IOException {
    JsonNode plan =
        Json.parse(evaluate("", "--format=json").out().getBytes(StandardCharsets.UTF_8), "");

    assertThat(plan.get("fitness").asDouble()).isZero();
    assertThat(plan.at("/loss/fitness").asDouble()).isCloseTo(9.6 - 0.03 * (70 + 12), within(1e-6));
  }

  @Test
  void listsEveryBrokenRule() throws IOException {
    CommandRun run = evaluate("coaster:paid,sub,sub@18:30", "--no-compare");

    assertThat(run.status()).isEqualTo(ExitStatus.INFEASIBLE);
    assertThat(run.out())
        .contains("over the budget of 0 JPY", "this is visit 2", "not before 18:30")
        .doesNotContain("This order");
  }

  @Test
  void listsEveryUnknownStop() throws IOException {
    CommandRun run = evaluate("wheel,sub,swing", "--no-compare");

    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("--route: \"wheel\"", "--route: \"swing\"");
  }
}
