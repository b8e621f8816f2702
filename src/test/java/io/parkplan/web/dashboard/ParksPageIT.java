package io.parkplan.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.web.ServerProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParksPageIT extends DashboardFixture {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @Test
  void anUploadedTableIsCorrectedSavedAndPlanned() throws IOException {
    String table =
        """
        name,x,y,minutes,satisfaction,wait
        Coaster,0,100,3,0.9,20
        %s,200,0,5,0.8,10
        Wheel,150,180,8,0.7,
        """;
    open("parks");
    browser.upload(Files.writeString(folder.resolve("rides.csv"), table.formatted(MARKUP)));
    browser.press("Read the files");
    browser.see(".notice.warn", "wait");
    browser.see(".route-map .label", "Wheel");

    browser.type("Coaster: Minutes", "7");
    browser.press("Save");
    browser.type("Id", "uploaded");
    browser.press("Save");
    browser.see(".toast", "is saved");

    open("parks/uploaded");
    assertThat(browser.valueOf("Coaster: Minutes")).isEqualTo("7");
    browser.press("Download");
    assertThat(downloaded("uploaded.json")).contains("\"minutes\": 7", MARKUP);
    assertFitsAPhone();

    browser.press("Plan a day here");
    browser.press("Plan my day");
    browser.see(".day[aria-busy=false] .stop", MARKUP);
    assertThat(browser.texts("main img")).isEmpty();

    open("parks/uploaded");
    browser.press("Delete");
    browser.press("Delete");
    browser.see("h1", "Tokyo DisneySea");
  }

  @Test
  void aPathThatIsAddedSlowsThePlanAndGoesWithItsAttraction() throws IOException {
    String table =
        "name,x,y,minutes,satisfaction,wait\nCoaster,0,100,3,0.9,20\nWheel,90,0,3,0,99\n";
    open("parks");
    browser.upload(Files.writeString(folder.resolve("rides.csv"), table));
    browser.press("Read the files");
    browser.see(".route-map .label", "Wheel");
    browser.press("Paths");
    browser.press("Add profile");
    browser.type("Name", "parade");
    browser.type("Metres a minute", "20");
    browser.press("Apply");
    browser.press("Add path");
    browser.choose("To", "wheel");
    browser.choose("Timing", "parade");
    browser.press("Apply");
    browser.see(".summary-field", "used by 1 path");
    browser.press("Add path");
    browser.press("Both ways");
    browser.type("Minutes", "37");
    browser.press("Apply");
    browser.see(".summary-field", "↔ Coaster37 min");
    browser.press("Remove Wheel");
    browser.press("Remove");
    browser.see(".summary-field", "used by 0 paths");
    assertFitsAPhone();
    browser.press("Save");
    browser.type("Id", "with-paths");
    browser.press("Save");
    browser.see(".toast", "is saved");

    browser.press("Plan a day here");
    browser.press("Plan my day");
    browser.see(".day[aria-busy=false] .figures", "1 h 14");
    open("parks/with-paths");
    browser.press("Delete");
    browser.press("Delete");
    browser.see("h1", "Tokyo DisneySea");
  }

  @Test
  void aServerWithATokenAsksForItOnce() throws IOException, InterruptedException {
    String token = "a-token-for-this-test-only";
    try (ServerProcess guarded = new ServerProcess(folder, Map.of("PARKPLAN_TOKEN", token))) {
      String parks = guarded.address().resolve("/#/parks").toString();
      browser.open(parks);
      browser.type("API token", "wrong");
      browser.press("Sign in");
      browser.see("dialog .notice", "not accepted");
      browser.type("API token", token);
      browser.press("Sign in");
      browser.see("h1", "Tokyo DisneySea");

      browser.open(parks);
      browser.see("h1", "Tokyo DisneySea");
    }
  }

  @Test
  void aFileThatCannotBeReadSaysWhy() throws IOException {
    open("parks");
    String file = "{\"formatVersion\": 1, \"park\": {\"nmae\": \"Typo\"}}";
    browser.upload(Files.writeString(folder.resolve("park.json"), file));
    browser.press("Read the files");
    browser.see(".notice.bad", "nmae");
  }
}
