package io.parkplan.web.dashboard;

import java.io.File;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Finds Chromium on the PATH, and skips the browser tests where there is none. */
final class Chromium implements ExecutionCondition {
  private static final String REQUIRED = "parkplan.requireBrowser";
  private static final String MISSING = "chromium and chromedriver are not both on the PATH";

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (Boolean.getBoolean(REQUIRED) || (browser().isPresent() && driver().isPresent())) {
      return ConditionEvaluationResult.enabled("a browser is there, or is required");
    }
    System.err.println("SKIPPED " + context.getDisplayName() + ": " + MISSING);
    return ConditionEvaluationResult.disabled(MISSING);
  }

  /** Starts it headless. Naming both programs keeps Selenium from downloading its own. */
  static ChromeDriver start() {
    Supplier<AssertionError> missing =
        () -> new AssertionError(REQUIRED + " is set, but " + MISSING);
    ChromeOptions options = new ChromeOptions().setBinary(browser().orElseThrow(missing));
    // Chromium's sandbox does not start as root, which CI containers are.
    options.addArguments(
        "--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--lang=en-US");
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(driver().orElseThrow(missing))
            .build(),
        options);
  }

  private static Optional<File> browser() {
    return onPath("chromium", "chromium-browser", "google-chrome");
  }

  private static Optional<File> driver() {
    return onPath("chromedriver");
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }
}
