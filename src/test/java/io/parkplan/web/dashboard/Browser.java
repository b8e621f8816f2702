package io.parkplan.web.dashboard;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A user at the dashboard. Controls are found by their labels, and every step waits its turn. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final ChromeDriver driver = Chromium.start();

  /** Loads an address afresh, even if only its fragment differs from the last. */
  void open(String address) {
    driver.get("about:blank");
    driver.get(address);
  }

  String address() {
    return driver.getCurrentUrl();
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  void downloadTo(Path folder) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  /** Presses the button, link, fold or option with that text or label. */
  void press(String label) {
    String named = "[normalize-space()=\"%1$s\" or @aria-label=\"%1$s\"]".formatted(label);
    By control =
        By.xpath(
            ".//*[self::button or self::a or self::summary or self::label or self::input]" + named);
    act(() -> foreground().findElement(control), WebElement::click);
  }

  void click(String selector) {
    act(() -> driver.findElement(By.cssSelector(selector)), WebElement::click);
  }

  /** Replaces the text of the field with that label. */
  void type(String label, String text) {
    act(() -> field(label), field -> field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text));
  }

  void choose(String label, String value) {
    act(() -> field(label), field -> new Select(field).selectByValue(value));
  }

  String valueOf(String label) {
    return await(label, () -> field(label).getDomProperty("value"));
  }

  void upload(Path file) {
    await("a file input", () -> driver.findElement(By.cssSelector("[type=file]")))
        .sendKeys(file.toString());
  }

  void keys(CharSequence keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** What a screen reader would call the focused control. */
  String focused() {
    return driver.switchTo().activeElement().getAccessibleName();
  }

  /** The text of everything that matches now. */
  List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) driver.executeScript(script, selector))
        .stream().map(String::valueOf).toList();
  }

  /** Waits for a match that contains the words, and gives its whole text. */
  String see(String selector, String words) {
    return await(
        selector + " with \"" + words + "\"",
        () ->
            texts(selector).stream().filter(text -> text.contains(words)).findFirst().orElse(null));
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  /** Waits until the value is neither null nor false. */
  <T> T await(String what, Supplier<T> value) {
    return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
        .withMessage(
            () -> what + "; messages: " + texts(".notice, .toast") + "; errors: " + errors())
        .until(ignored -> value.get());
  }

  /** What has gone wrong in the page since the last call, apart from the API's own refusals. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches("\\S+/api/.* status of 4\\d\\d .*"))
        .toList();
  }

  private void act(Supplier<WebElement> find, Consumer<WebElement> action) {
    await(
        "a usable control",
        () -> {
          WebElement control = find.get();
          driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", control);
          boolean usable = control.isEnabled();
          if (usable) {
            action.accept(control);
          }
          return usable;
        });
  }

  private WebElement field(String label) {
    String path = ".//*[@aria-label=\"%1$s\" or @id=//label[.=\"%1$s\"]/@for]";
    return foreground().findElement(By.xpath(path.formatted(label)));
  }

  /** The open dialog, or else the page. */
  private WebElement foreground() {
    List<WebElement> layers = driver.findElements(By.cssSelector("body, dialog[open]"));
    return layers.get(layers.size() - 1);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
