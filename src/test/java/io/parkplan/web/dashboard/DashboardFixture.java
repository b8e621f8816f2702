package io.parkplan.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.testing.MockFeeds;
import io.parkplan.web.ServerProcess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged app and a browser for a test class. An error in the page fails a test. */
@ExtendWith(Chromium.class)
abstract class DashboardFixture {
  static Browser browser;
  static MockFeeds feeds;

  private static ServerProcess server;
  private static URI home;
  private static Path dataFolder;

  Path folder;

  @BeforeAll
  static void start(@TempDir Path data) throws IOException, InterruptedException {
    feeds = new MockFeeds();
    dataFolder = data;
    serve("0");
    browser = new Browser();
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    feeds.close();
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void prepare(@TempDir Path temporary) {
    folder = temporary;
    browser.resize(1440, 1000);
    browser.downloadTo(folder);
  }

  @AfterEach
  void nothingWentWrongInThePage() {
    assertThat(browser.errors()).isEmpty();
  }

  /** Ends the server, so that not even a service worker can reach it. */
  static void cutOff() throws InterruptedException {
    server.stop();
  }

  static void reconnect() throws IOException, InterruptedException {
    server.close();
    serve(String.valueOf(home.getPort()));
  }

  private static void serve(String port) throws IOException, InterruptedException {
    server =
        new ServerProcess(
            dataFolder,
            Map.of(
                "PARKPLAN_PORT",
                port,
                "PARKPLAN_THEMEPARKS_URL",
                feeds.address(),
                "PARKPLAN_QUEUE_TIMES_URL",
                feeds.address()));
    home = server.address();
  }

  void open(String page) {
    browser.open(home.resolve("/#/" + page).toString());
  }

  String downloaded(String name) throws IOException {
    Path file = folder.resolve(name);
    browser.await("the download of " + name, () -> file.toFile().length() > 0);
    return Files.readString(file);
  }

  void assertFitsAPhone() {
    browser.resize(360, 740);
    browser.await(
        "no sideways scrolling",
        () -> browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
  }
}
