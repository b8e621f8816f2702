package io.parkplan.web.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class ReportPagesIT extends DashboardFixture {
  @Test
  void aComparisonIsChartedListedAndDeleted() throws IOException {
    open("compare");
    browser.type("Runs of each", "2");
    browser.choose("Budget in", "effort");
    browser.type("For each run", "500");
    browser.type("Title", "<i>Race</i>");
    browser.press("Run the comparison");
    browser.press("Download the report");

    assertThat(downloaded("report.html")).contains("&lt;i&gt;Race");
    assertThat(browser.see(".report svg.chart", "apga")).contains("timefold");
    assertThat(browser.see(".report", "Inside a search"))
        .contains("Best and mean fitness", "Operators");
    browser.see(".report", "Mann-Whitney");

    open("compare");
    browser.see(".history a", "<i>Race</i>");
    browser.click(".history a");
    browser.see(".report", "2 seeds");
    assertFitsAPhone();

    browser.press("Delete <i>Race</i>");
    browser.press("Delete");
    browser.see(".empty", "Ready for a race");
  }

  @Test
  void aForecastShowsItsWhatIfAndGivesTheLoad() throws IOException {
    open("crowd");
    browser.press("Remove group 2");
    browser.type("Parties", "50");
    browser.see(".estimate", "200 guests");
    browser.type("Attendance changes by, %", "20");
    browser.press("Run the forecast");
    browser.press("load.csv");

    assertThat(downloaded("load.csv")).startsWith("attraction,from,guests_joining");
    browser.see(".report", "240");
    assertFitsAPhone();
  }

  @Test
  void anUncalibratedForecastOffersTheFitAndItsShiftsFollowTheRules() throws IOException {
    open("crowd");
    browser.press("Remove group 2");
    browser.type("Parties", "2");
    browser.type("Gate count", "8");
    browser.press("Run the forecast");
    browser.see(".trust", "Not calibrated");
    String offer = "getComputedStyle(document.querySelector('.trust button')).";
    assertThat(browser.evaluate(offer + "color"))
        .isNotEqualTo(browser.evaluate(offer + "backgroundColor"));
    browser.type("Shortest, h", "8");
    browser.keys(Keys.TAB);
    browser.type("Longest, h", "7");
    browser.keys(Keys.TAB);
    browser.see(".report .notice", "shortest");
    browser.type("Longest, h", "8");
    browser.keys(Keys.TAB);
    browser.see(".report .headline", "Paid hours");
    browser.press("shifts.csv");
    assertThat(downloaded("shifts.csv")).contains("aquarium,09:00,17:00,");

    browser.press("Calibrate it");
    browser.see(".report", "What the queues cannot tell");
    assertFitsAPhone();
    browser.press("Try what-ifs on this fit");
    browser.see(".setup", "Harbour Lights, calibrated");
    browser.type("Attendance changes by, %", "100");
    browser.press("Run the forecast");
    browser.see(".report", "attendance +100%");
    assertThat(browser.see(".trust", "Calibrated.")).doesNotContain("Not");
  }
}
