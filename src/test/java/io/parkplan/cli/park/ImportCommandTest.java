package io.parkplan.cli.park;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.parkplan.cli.CommandRun;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.Attraction;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void printsAProblemThatPlansAndWarnsOnStandardError() throws IOException {
    CommandRun imported =
        CommandRun.of("import", "csv", write("rides.csv", "name,x,y\nCups,0,0\nDrop,90,0\n"));
    assertThat(imported.err()).startsWith("warning: ");
    CommandRun plan = CommandRun.of("plan", write("park.json", imported.out()), "--effort", 200);
    assertThat(plan.status()).isZero();
    assertThat(plan.out()).contains("Cups", "Drop");
  }

  @Test
  void updatesAFileInPlaceAndLeavesItWholeOnAnError() throws IOException {
    Path park = folder.resolve("park.json");
    CommandRun.of("import", "csv", write("rides.csv", "name\nCups\n"), "--out", park);
    CommandRun.of(
        "import",
        "csv",
        write("more.csv", "name,minutes\nSpinner,7\nDrop,2\n"),
        "--into",
        park,
        "-o",
        park,
        "--add-new",
        "--match",
        "Spinner=cups");
    CommandRun failed =
        CommandRun.of(
            "import",
            "csv",
            write("bad.csv", "name,minutes\nCups,soon\n"),
            "--into",
            park,
            "-o",
            park);
    assertThat(failed.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(ProblemFiles.read(park).park().attractions())
        .extracting(Attraction::minutes)
        .containsExactly(7.0, 2.0);
  }

  @Test
  void badUsageNamesTheNextStep() {
    assertThat(CommandRun.of("import", "cvs", "rides.csv").err())
        .contains("\"cvs\" is not a format", "queue-times");
    assertThat(CommandRun.of("import", "csv", folder.resolve("none.csv")).err())
        .contains("no such file");
    assertThat(CommandRun.of("import", "themeparks").err()).contains("--live ID");
  }

  @Test
  void fetchesAParkFromTheGivenAddress() throws IOException {
    byte[] feed =
        "{\"rides\":[{\"id\":1,\"name\":\"Drop\",\"is_open\":true,\"wait_time\":35}]}"
            .getBytes(StandardCharsets.UTF_8);
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/parks/4/queue_times.json",
        exchange -> {
          exchange.sendResponseHeaders(200, feed.length);
          exchange.getResponseBody().write(feed);
          exchange.close();
        });
    server.start();
    try {
      CommandRun run =
          CommandRun.of(
              "import",
              "queue-times",
              "--live",
              4,
              "--base-url",
              "http://127.0.0.1:" + server.getAddress().getPort());
      assertThat(run.out()).contains("\"wait\": 35", "Powered by Queue-Times.com");
    } finally {
      server.stop(0);
    }
  }
}
