// The report on a crowd forecast, for report.html and the dashboard.

(() => {
  "use strict";

  const { h, number, select } = Parkplan.charts;
  const charts = Parkplan.crowdCharts;
  const tables = Parkplan.crowdTables;

  /** What the reader has chosen in each element, so that a newer forecast keeps it. */
  const choices = new WeakMap();

  /**
   * Fills `element` with the report. A page may add an `action` to the note on calibration, and
   * draw `shifts` of its own.
   */
  function render(element, data, page = {}) {
    const chosen = choices.get(element) ?? { load: "boarding" };
    choices.set(element, chosen);
    const days = [{ ...data.base, label: "base case" }];
    if (data.whatIf) {
      days.push({ ...data.whatIf, label: "what-if" });
    }
    element.classList.add("report", "crowd");
    element.replaceChildren(
      trust(data, page.action),
      opening(data, days),
      ...(data.calibration ? [section("Calibration", Parkplan.fit.parts(data.calibration))] : []),
      section("Queues", charts.heatMaps(days, "queueMinutes"), charts.oneQueue(days, chosen)),
      load(days, chosen),
      staff(days),
      ...(days.some((day) => day.peakStaff > 0)
        ? [section("Shifts", page.shifts ?? usualShifts(days))]
        : []),
      section("Attractions", tables.attractions(days)),
      section(
        "What settling saves",
        h(
          "p.note",
          "The first plan is the advice that each cohort gets on the park's given waits. Both sets" +
            " of plans are lived through in the queues that they cause.",
        ),
        tables.savings(days),
      ),
      settling(days, data.settledMinutes),
      section("Groups in the base case", tables.groups(data.base)),
      method(data),
    );
  }

  const section = (title, ...content) => h("section", h("h2", title), content);

  function trust({ fitErrorMinutes }, action) {
    if (fitErrorMinutes != null) {
      return h(
        "div.trust",
        h(
          "p",
          h("b", "Calibrated. "),
          `The fit lay ${number(fitErrorMinutes, 1)} min from the park's given queues.`,
        ),
        action,
      );
    }
    return h(
      "div.trust.doubt",
      h(
        "p",
        h("b", "Not calibrated. "),
        "Tastes and attendance are as you gave them, so these queues may be far from the park's own.",
        !action && [
          " Fit them to its waits with ",
          h("code", "parkplan calibrate PROBLEM --guests FILE --out DIR"),
          ".",
        ],
      ),
      action,
    );
  }

  function usualShifts(days) {
    const drawn = days
      .filter((day) => day.shifts)
      .map(({ label, shifts }) => {
        const element = h("div");
        Parkplan.shifts.render(element, shifts);
        return [days.length > 1 && h("h3", `The ${label}`), element];
      });
    return [
      h(
        "p.note",
        "Unbroken shifts of 4 to 8 hours. For other rules and for exports, run ",
        h("code", "parkplan shifts load.csv"),
        ".",
      ),
      drawn,
    ];
  }

  function opening({ whatIf, warnings }, days) {
    return h(
      "section",
      whatIf && h("p", h("b", "What if: "), `${whatIf.title}. Figures read base case → what-if.`),
      tables.headline(days),
      warnings.map((text) => h("p.doubt", `Note: ${text}.`)),
    );
  }

  function load(days, chosen) {
    const maps = h("div", charts.heatMaps(days, chosen.load));
    const options = ["boarding", "joining"].map((key) => [key, charts.MEASURES[key].title]);
    const choose = (key) => {
      chosen.load = key;
      maps.replaceChildren(...charts.heatMaps(days, key));
    };
    return section("Load by quarter-hour", select("Load", options, chosen.load, choose), maps);
  }

  function staff(days) {
    return days.some((day) => day.peakStaff > 0)
      ? section("Staff", charts.heatMaps(days, "staff"), charts.totalStaff(days))
      : section("Staff", h("p.note", 'No running attraction states its "staff".'));
  }

  function settling(days, settledMinutes) {
    const verdict = ({ label, isSettled, rounds }) =>
      h(
        "p",
        `The ${label} ${isSettled ? "has settled" : "has not settled"}: after round ` +
          `${rounds.length} its queues lie ${number(rounds.at(-1).mismatchMinutes, 1)} min from` +
          ` those planned for, and foresight would gain ${number(100 * rounds.at(-1).gap, 1)}%.`,
      );
    const hasCourse = days.some((day) => day.rounds.length > 1);
    return section(
      "How far from settled",
      days.map(verdict),
      hasCourse && charts.settling(days, settledMinutes),
    );
  }

  function method({ seed, credits }) {
    const link = ({ text, url }) => (/^https?:\/\//.test(url) ? h("a", { href: url }, text) : text);
    return section(
      "This is a model",
      h(
        "p.note",
        "Every guest follows a plan, no ride breaks down, and each boards at its stated capacity." +
          ` Check it against the park's own counts before rostering by it. Seed ${seed}.`,
      ),
      credits.map((credit) => h("p.note", "Data: ", link(credit))),
    );
  }

  Parkplan.crowd = { render };
})();
