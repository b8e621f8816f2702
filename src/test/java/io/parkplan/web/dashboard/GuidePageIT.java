package io.parkplan.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.web.Api;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/**
 * The guide on a phone. Each plan is for a day long past, so the guide rehearses it and the real
 * clock plays no part.
 */
class GuidePageIT extends DashboardFixture {
  private static final String ANSWERED = ".guide[aria-busy=false]";

  private void guide(String query) {
    browser.resize(360, 740);
    open("plan");
    String plan =
        new Api(URI.create(browser.address()))
            .post("/api/plans?effort=500&date=2020-05-01&" + query, "{'park': 'tokyo-disneysea'}")
            .expect(200)
            .header("Location");
    open("plan/" + plan.replaceFirst(".*/", ""));
    browser.see(".day[aria-busy=false]", "");
    browser.press("Guide me");
  }

  private static String next() {
    return browser.see(ANSWERED + " .next h1", "");
  }

  private static List<String> ahead() {
    next();
    return browser.texts(".next h1, .later b");
  }

  @Test
  void itOpensOnTheNextStopWithItsReasonTapsAndTwoOtherChoices() {
    guide("preset=first-visit");
    next();
    assertThat(browser.texts(".reason").get(0)).isNotBlank();
    assertThat(browser.texts(".others li")).hasSize(2);
    assertThat(
            browser.evaluate(
                "document.querySelector('.others').getBoundingClientRect().bottom <= innerHeight && scrollY === 0"))
        .isEqualTo(true);
    assertFitsAPhone();
  }

  @Test
  void eachTapPlansAgainAndSurvivesAReload() {
    guide("height=105&closed=soaring&crowd=1.3");
    String done = next();
    browser.press("Done");
    String skipped = next();
    browser.press("Skip");
    String closed = next();
    browser.press("It has closed");
    String outOfTurn = ahead().get(3);
    browser.press(outOfTurn + " is done");
    String crowded = next();
    browser.type("Sign at " + crowded, "400" + Keys.ENTER);
    browser.await("another stop", () -> !next().equals(crowded));
    browser.choose("I am at", "entrance");
    List<String> ahead = ahead();
    assertThat(ahead)
        .isNotEmpty()
        .doesNotContain(
            done, skipped, closed, outOfTurn, "Raging Spirits", "Soaring: Fantastic Flight");

    open("guide");
    assertThat(ahead()).isEqualTo(ahead);
    assertThat(browser.texts(".behind b"))
        .containsExactlyInAnyOrder(done, skipped, closed, outOfTurn, "Soaring: Fantastic Flight");
    browser.press("Soaring: Fantastic Flight: It has reopened");
    next();
    browser.press("All attractions and their signs");
    browser.type("Sign at Soaring: Fantastic Flight", "0" + Keys.ENTER);
    browser.see(ANSWERED + " .next h1", "Soaring");
  }

  @Test
  void lateForLunchItIsStillNext() {
    guide("lunch=12:00");
    next();
    browser.type("Time now", "1205P" + Keys.ENTER);
    browser.see(ANSWERED + " .next h1", "Lunch");
  }

  @Test
  void withoutAConnectionItLeadsOnAndThenCatchesUp() throws IOException, InterruptedException {
    guide("leave=15:00");
    List<String> planned = ahead();
    String kept =
        "caches.open('parkplan-pages').then((cache) => Promise.all(performance.getEntriesByType('resource').filter(({name}) => /(js|css)$/.test(name)).map(({name}) => cache.match(name)).concat(cache.match('/')))).then((all) => all.every(Boolean))";
    browser.await("the page's files on the device", () -> browser.evaluate(kept));
    cutOff();
    try {
      browser.press("Done");
      browser.see(".notice", "No connection");
      browser.open(browser.address());
      browser.see(".notice", "No connection");
      assertThat(next()).isEqualTo(planned.get(1));
      browser.press("Skip");
      assertThat(next()).isEqualTo(planned.get(2));
    } finally {
      reconnect();
    }
    browser.evaluate("dispatchEvent(new Event('online'))");
    browser.see(ANSWERED + " .others", "Or instead");
    assertThat(ahead()).doesNotContain(planned.get(0), planned.get(1));
    assertThat(browser.errors()).allMatch(error -> error.contains("net::ERR_"));
  }

  @Test
  void aParkThatIsFoundByNameIsPlannedAndRefreshesItsSigns() {
    browser.resize(360, 740);
    open("parks");
    browser.type("Its name", "elfen" + Keys.ENTER);
    browser.press("Fetch Elfenwald from ThemeParks.wiki");
    browser.see("h1", "Elfenwald");
    browser.press("Plan a day here");
    browser.press("Save");
    browser.press("Plan my day");
    browser.see(".day[aria-busy=false]", "Dragon");
    browser.press("Guide me");
    next();
    browser.press("Refresh the signs");
    browser.see(".toast", "2 signs");
    browser.see(".guide .folds li", "Sign: 35");
    browser.see(".refresh a", "Powered by ThemeParks.wiki");
    browser.press("Refresh the signs");
    next();
    // One request came with the park, and the two refreshes share another.
    assertThat(feeds.requests).filteredOn("/entity/p1/live"::equals).hasSize(2);
  }
}
