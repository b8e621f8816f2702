// The report on a comparison, for report.html and the dashboard.

(() => {
  "use strict";

  const { h, colour, swatch, number, select, save, figure } = Parkplan.charts;
  const tables = Parkplan.comparisonTables;
  const AXES = { byMillis: "milliseconds", byEvaluations: "evaluations" };

  /** What the reader has chosen in each element, so that newer results keep it. */
  const choices = new WeakMap();

  /** Fills `element` with the report. Call it again as more runs end. */
  function render(element, data) {
    const chosen = choices.get(element) ?? { axis: "byMillis" };
    choices.set(element, chosen);
    const colourOf = (name) => colour(data.engines.findIndex((engine) => engine.name === name));
    const view = { data, chosen, colourOf, named: (name) => swatch(colourOf(name), name) };
    const detail = h("section");
    const choose = (name) => {
      chosen.problem = name;
      showProblem(detail, view, choose);
      detail.querySelector("select").focus();
    };
    if (data.problems.length > 0) {
      showProblem(detail, view, choose);
    }
    element.classList.add("report", "comparison");
    element.replaceChildren(
      ...[opening(data, view.named), ...data.findings.map(finding)],
      ...(data.problems.length > 1 ? [overview(view, choose)] : []),
      ...[detail, method(view)],
    );
  }

  function opening({ runsDone, runsPlanned, seeds, engines, markdown, latex }, named) {
    const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
    const problems = runsPlanned / seeds.length / engines.length;
    const sizes = [count(engines.length, "engine"), count(problems, "problem")];
    const state =
      runsDone < runsPlanned
        ? `${number(runsDone)} of ${count(runsPlanned, "run")} have ended, so the figures are partial.`
        : `${count(runsDone, "run")}. Higher fitness is better.`;
    const button = (label, fileName, text) =>
      h("button", { type: "button", onclick: () => save(fileName, text) }, label);
    return h(
      "section",
      h("p.note", `${[...sizes, count(seeds.length, "seed")].join(" × ")}: ${state}`),
      h(
        "div.controls",
        button("Save as Markdown", "summary.md", markdown),
        button("Save as LaTeX", "summary.tex", latex),
      ),
      h(
        "dl.searches",
        engines.map(({ name, search }) => (search ? [h("dt", named(name)), h("dd", search)] : [])),
      ),
    );
  }

  function finding({ impossible, problem, message, route }) {
    return h(
      impossible ? "div.finding.impossible" : "div.finding",
      [h("b", problem), `: ${message}.`],
      route.length > 0 && h("code", route.join(",")),
    );
  }

  function overview(view, choose) {
    return h(
      "section",
      view.data.sets.map((set, index) => setSection(set, index === 0, view)),
      h("h2", "Mean gap by problem, in percent"),
      tables.gaps(view.data, view.named, choose),
    );
  }

  function setSection(set, isWhole, { data, named, colourOf }) {
    const rows = data.problems
      .filter(({ task }) => isWhole || task.set === set.name)
      .flatMap(({ summaries }) => (summaries.length === data.engines.length ? summaries : []));
    const groups = data.engines.map(({ name }) => ({
      name,
      colour: colourOf(name),
      values: rows.filter((row) => row.engine === name).map((row) => row.meanGap),
    }));
    const plots = { groups, reference: { value: 0, label: "reference" }, xTitle: "mean gap %" };
    return [
      h("h2", isWhole ? "All problems" : `${set.name}: ${set.problems} problems`),
      tables.means(set, named),
      set.published.length > 0 && h("p.note", "Published times are from their authors' machines."),
      set.tests.length > 0 && [
        figure({ title: "Gaps, a dot for each problem", fileName: `${set.name}-gaps` }, (body) =>
          Parkplan.boxPlots(body, plots),
        ),
        h("h3", "Wilcoxon signed-rank tests on the problems' mean gaps"),
        tables.tests(set.tests, "W", named),
      ],
    ];
  }

  function showProblem(section, view, choose) {
    const { problems } = view.data;
    const problem = problems.find(({ task }) => task.name === view.chosen.problem) ?? problems[0];
    const { task, reference, tests } = problem;
    const names = problems.map((each) => [each.task.name, each.task.name]);
    const value = number(reference.fitness, tables.decimalsOf(problem));
    const content = h(
      "div",
      h("h2", task.name),
      problems.length > 1 && h("div.controls", select("Problem", names, task.name, choose)),
      h(
        "p.note",
        `${task.attractions} attractions. Hits and gaps refer to the ${reference.kind}, ${value}.`,
      ),
      tables.summary(problem, view.named),
      [convergenceFigure(problem, view), boxFigure(problem, view)],
      tests.length > 0 && [
        h("h3", "Mann-Whitney tests on the final fitness"),
        tables.tests(tests, "U", view.named),
        h(
          "p.note",
          "Two-sided, and exact for up to 120 runs. A12 is the chance that a run of the first beats one of the second.",
        ),
      ],
      Parkplan.dynamics(problem, view),
      routeFigure(problem),
    );
    section.replaceChildren(content);
  }

  function convergenceFigure({ task, reference, convergence }, { chosen, colourOf }) {
    const controls = select("Horizontal axis", Object.entries(AXES), chosen.axis, (axis) => {
      chosen.axis = axis;
      chart.redraw();
    });
    const note = "The line is the median run, and the band holds the middle half of the runs.";
    const about = { title: "Convergence", fileName: `${task.name}-convergence`, note, controls };
    const chart = figure(about, (body) => {
      const series = convergence.map(({ engine, [chosen.axis]: points }) => ({
        name: engine,
        colour: colourOf(engine),
        points,
      }));
      Parkplan.convergence(body, { series, reference, xTitle: AXES[chosen.axis] });
    });
    return chart;
  }

  function boxFigure({ task, reference, summaries }, { colourOf }) {
    const groups = summaries
      .filter((row) => row.fitness)
      .map(({ engine, fitness }) => ({
        name: engine,
        colour: colourOf(engine),
        values: fitness.values,
      }));
    const mark = { value: reference.fitness, label: reference.kind };
    return figure(
      { title: "Final fitness, a dot for each run", fileName: `${task.name}-fitness` },
      (body) => Parkplan.boxPlots(body, { groups, reference: mark, xTitle: "fitness" }),
    );
  }

  function routeFigure(problem) {
    const { task, best } = problem;
    const fitness = number(best.fitness, tables.decimalsOf(problem));
    const title = `Best route: ${fitness}, by ${best.engine} with seed ${best.seed}`;
    const note = h("code", best.route.join(",") || "It has no stops.");
    return figure({ title, fileName: `${task.name}-route`, note }, (body) =>
      Parkplan.routeMap(body, { park: task.map, route: best.route, breaks: task.map.breaks }),
    );
  }

  function method({ data: { engines, seeds, environments, problems }, named }) {
    const entry = (term, text) => [h("dt", term), h("dd", text)];
    const pairs = (object, sign) => Object.entries(object).map((pair) => pair.join(sign));
    const credits = new Map(
      problems.flatMap(({ task }) => task.credits).map((it) => [it.text, it]),
    );
    const link = ({ text, url }) => (/^https?:\/\//.test(url) ? h("a", { href: url }, text) : text);
    return h(
      "section",
      h("h2", "Method"),
      h(
        "p.note",
        "Each run is one search on one thread. Engines take turns on each problem and seed, and one" +
          " evaluator scores every route afresh. An evaluation is not the same work in each engine.",
      ),
      h(
        "dl",
        engines.map(({ name, engine, parameters, budget }) =>
          entry(named(name), [engine, ...pairs(parameters, "="), `budget: ${budget}`].join(", ")),
        ),
        entry("Seeds", `${seeds.length}, from ${seeds[0]} to ${seeds.at(-1)}`),
        environments.map(({ date, machine, java, versions, command, warmUpMillis }) => [
          entry("Machine", `${machine}; ${java}; ${date}`),
          entry("Warm-up", `${warmUpMillis} ms for each engine`),
          entry("Versions", pairs(versions, " ").join(", ")),
          command !== "" && entry("Command", h("code", command)),
        ]),
        [...credits.values()].map((credit) => entry("Data", link(credit))),
      ),
    );
  }

  Parkplan.comparison = { render };
})();
