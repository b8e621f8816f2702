package io.parkplan.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.http.TestHTTPResource;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a desktop window, and fails it if the page logs an error. */
@ExtendWith(Chromium.class)
abstract class PageTest {
  static Browser browser;

  @TestHTTPResource URL home;
  Path folder;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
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
    browser.open(URI.create(home.toString()).resolve("/#/" + page).toString());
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
