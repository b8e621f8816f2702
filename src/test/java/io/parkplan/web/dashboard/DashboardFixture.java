package io.parkplan.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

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

  private static ServerProcess server;
  private static URI home;

  Path folder;

  @BeforeAll
  static void start(@TempDir Path data) throws IOException, InterruptedException {
    server = new ServerProcess(data, Map.of());
    browser = new Browser();
    home = server.address();
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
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
