package io.parkplan.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.web.Api;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PlanPageIT extends DashboardFixture {
  private static final String FINISHED = ".day[aria-busy=false]";

  @Test
  void oneClickPlansADayThatItsLinkBringsBack() {
    open("");
    browser.see("h1", "Tokyo DisneySea");
    browser.press("Plan my day");
    List<String> stops = stops();

    assertThat(stops).hasSizeGreaterThan(5);
    assertThat(browser.texts(".route-map .label")).hasSizeGreaterThan(5);
    assertThat(browser.texts(".timeline .queue")).isNotEmpty();
    assertThat(browser.texts(".curves .moment")).hasSameSizeAs(browser.texts(".stop:not(.pause)"));
    assertThat(browser.texts(".score tbody tr")).hasSizeGreaterThan(2);
    assertThat(browser.texts(".credits li")).isNotEmpty();

    browser.open(browser.address());
    assertThat(stops()).isEqualTo(stops);
    assertFitsAPhone();
  }

  @Test
  void aPlanDownloadsAsATableAndAsACalendar() throws IOException {
    List<String> stops = planQuickly();
    browser.press("CSV");
    assertThat(downloaded("plan.csv")).contains(stops);
    browser.press("Calendar");
    browser.press("Download");
    assertThat(downloaded("plan.ics")).startsWith("BEGIN:VCALENDAR").contains("BEGIN:VEVENT");
  }

  @Test
  void theFormsWishesAndBreaksShapeThePlan() {
    List<String> before = planQuickly();
    browser.press("Choose attractions");
    browser.type("Find an attraction", before.get(0));
    browser.press("Skip");
    browser.press("Done");
    browser.press("Breaks");
    browser.press("Add break");
    browser.type("Name", "<b>Picnic</b>");
    browser.press("Plan my day");

    browser.see(FINISHED + " .pause", "<b>Picnic</b>");
    assertThat(stops()).doesNotContain(before.get(0));
    browser.see(".skipped li", before.get(0));
  }

  @Test
  void leavingEarlyDropsThePresetsDinner() {
    open("plan");
    browser.type("Leave", "0400P");
    browser.press("Plan my day");

    assertThat(stops()).contains("Lunch").doesNotContain("Dinner");
    assertThat(browser.texts(".notice.bad")).isEmpty();
    browser.see(".subtitle", "09:00–16:00");
  }

  @Test
  void thePageAsksForTheDayThatTheApiWouldPlan() {
    open("plan");
    browser.type("Guests", "3");
    browser.type("Shortest, cm", "105");
    browser.choose("Crowds", "1.6");
    browser.choose("Kind of day", "thrill-seeker");
    browser.press("Breaks");
    browser.press("Dinner, 30 min, starting 17:30–19:30");
    browser.press("Plan my day");
    stops();

    Api api = new Api(URI.create(browser.address()));
    String query = "?effort=1&preset=thrill-seeker&crowd=1.6&size=3&height=105&dinner=none";
    JsonNode asked = api.post("/api/plans" + query, "{'park': 'tokyo-disneysea'}").json();
    JsonNode shown = api.get("/api/plans/" + browser.address().replaceFirst(".*/", "")).json();
    assertThat(shown.get("party")).isEqualTo(asked.get("party"));
    assertThat(shown.at("/party/breaks")).hasSize(1);
  }

  @Test
  void stoppingKeepsThePlanThatWasOnShow() {
    open("plan");
    browser.press("Solver");
    browser.type("Seconds", "50");
    browser.press("Plan my day");
    browser.see(".day[aria-busy=true] .stop", "");
    browser.press("Stop");

    browser.see(".notice", "The plan was stopped");
    assertThat(stops()).isNotEmpty();
  }

  @Test
  void theKeyboardAloneMovesAStopAndShowsTheCost() {
    List<String> before = planQuickly();
    tabTo("View");
    browser.keys(Keys.ARROW_RIGHT);
    String moveFirst = "Move " + before.get(0) + " later";
    tabTo(moveFirst);
    browser.keys(Keys.ENTER);
    browser.keys(Keys.ENTER);

    browser.await("the stop in third place", () -> stops().get(2).equals(before.get(0)));
    assertThat(browser.focused()).isEqualTo(moveFirst);
    assertThat(browser.see(".cost", "Fitness")).matches("Fitness [−+]?\\d.*");

    List<String> changed = stops();
    String planned = browser.address();
    browser.press("Keep this order");
    browser.await("a link of its own", () -> !browser.address().equals(planned));
    browser.open(browser.address());
    assertThat(stops()).isEqualTo(changed);
  }

  @Test
  void replanningLeavesOutWhatIsDoneOrClosed() {
    planQuickly();
    List<String> rides = browser.texts(".stop:not(.pause) .what > b");
    browser.press("On the day");
    browser.press(rides.get(1) + " is done");
    browser.press(rides.get(3) + " has closed");
    browser.press("Re-plan from here");

    browser.see(FINISHED + " .subtitle", "stops done");
    assertThat(stops()).isNotEmpty().doesNotContain(rides.get(0), rides.get(1), rides.get(3));
    assertThat(browser.see(".skipped li", rides.get(3))).contains("Closed");
  }

  @Test
  void aRefusedValueAndADeadLinkAreExplained() {
    open("plan");
    browser.press("Solver");
    browser.type("Seconds", "9999999");
    browser.press("Plan my day");
    browser.see(".notice.bad", "time");

    open("plan/0123456789abcdef");
    browser.see(".notice", "There is no such plan");
  }

  private List<String> planQuickly() {
    open("plan");
    browser.press("Solver");
    browser.type("Seconds", "0.2");
    browser.press("Plan my day");
    return stops();
  }

  private static List<String> stops() {
    browser.see(FINISHED, "");
    return browser.texts(".stop .what > b");
  }

  private static void tabTo(String name) {
    for (int presses = 0; presses < 60 && !browser.focused().equals(name); presses++) {
      browser.keys(Keys.TAB);
    }
    assertThat(browser.focused()).isEqualTo(name);
  }
}
