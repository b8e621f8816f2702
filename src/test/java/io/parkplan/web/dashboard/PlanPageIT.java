package io.parkplan.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.web.Api;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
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
  void nothingTypedIsLostAndAnOpenedPlanRefillsItsForm() {
    open("plan");
    browser.type("Guests", "3");
    browser.type("Shortest, cm", "105");
    browser.choose("Crowds", "1.3");
    browser.choose("Kind of day", "thrill-seeker");
    browser.choose("Park", "tokyo-disneyland");
    browser.see("h1", "Tokyo Disneyland");
    browser.press("Leave a margin, for a printed plan");
    browser.press("Today's signs");
    browser.press("Add sign");
    browser.type("It says, min", "85");
    browser.press("Plan my day");
    stops();
    browser.see(".notice", "This plan has a margin");

    browser.open(browser.address());
    stops();
    assertThat(
            Stream.of("Park", "Kind of day", "Guests", "Shortest, cm", "Crowds", "It says, min")
                .map(browser::valueOf))
        .containsExactly("tokyo-disneyland", "thrill-seeker", "3", "105", "1.3", "85");
    browser.choose("Park", "magic-kingdom");
    browser.see(".toast", "Your signs were for Tokyo Disneyland");
    assertThat(browser.valueOf("Shortest, cm")).isEqualTo("105");
  }

  @Test
  void aMissedHeadlinerIsPricedAndCanBeFittedIn() {
    planQuickly();
    browser.press("Work it out");
    browser.see(".advice li", "JPY");
    String missed = browser.texts(".advice li b").get(0);
    browser.press("Make it a must-do: " + missed);
    browser.see(FINISHED + " .stop", missed);
  }

  @Test
  void onAPhoneTheItineraryComesFirstAndNoMapLabelCollides() {
    browser.resize(360, 740);
    planQuickly();
    browser.await("a drawn map", () -> !browser.texts(".route-map .label").isEmpty());
    assertThat(
            (Number)
                browser.evaluate(
                    "Math.round(document.querySelector('.stop').getBoundingClientRect().top + scrollY)"))
        .matches(top -> top.intValue() < 450);
    String collisions =
        """
      (() => {
        const frame = document.querySelector('.map-frame').getBoundingClientRect();
        const boxes = [...document.querySelectorAll('.route-map .label, .route-map .marker')].map((part) =>
          [...part.querySelectorAll(part.matches('.label') ? 'text' : 'rect')].map((each) => each.getBoundingClientRect()));
        const cross = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
        const labels = boxes.slice(0, document.querySelectorAll('.route-map .label').length);
        return labels.filter((own) => own.some((a) => a.left < frame.left || a.right > frame.right
          || boxes.some((other) => other !== own && other.some((b) => cross(a, b))))).length;
      })()""";
    assertThat(browser.evaluate(collisions)).isEqualTo(0L);
    assertThat(browser.texts(".route-map .label")).noneMatch(label -> label.contains("…"));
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
