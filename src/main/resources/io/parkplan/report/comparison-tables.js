// The tables of a comparison. `named(engine)` gives an engine's name with its colour.

(() => {
  "use strict";

  const { h, number, table } = Parkplan.charts;

  const figures = (title, value, decimals) => ({
    title,
    cell: (row) => number(value(row), decimals),
  });
  const words = (title, cell) => ({ title, cell, text: true });

  /** No decimals where all scores are integers, as in the orienteering benchmarks. */
  function decimalsOf({ reference, summaries }) {
    const values = [reference.fitness, ...summaries.flatMap((row) => row.fitness?.values ?? [])];
    return values.every((value) => Math.abs(value - Math.round(value)) < 1e-6) ? 0 : 4;
  }

  function summary(problem, named) {
    const decimals = decimalsOf(problem);
    return table(
      [
        words("Engine", (row) => named(row.engine)),
        figures("Best", (row) => row.fitness?.best, decimals),
        figures("Worst", (row) => row.fitness?.worst, decimals),
        figures("Mean", (row) => row.fitness?.mean, decimals || 1),
        figures("SD", (row) => row.fitness?.sd, decimals || 1),
        { title: "Hits", cell: (row) => `${row.hits}/${row.runs}` },
        figures("Gap %", (row) => row.meanGap, 2),
        figures("ms to best", (row) => row.millisToBest, 1),
        figures("ms a run", (row) => row.millis, 0),
        figures("Evaluations/s", (row) => row.evaluationsPerSecond, 0),
      ],
      problem.summaries,
    );
  }

  function means(set, named) {
    return table(
      [
        words("Engine", (row) => (row.engine ? named(row.engine) : `${row.heuristic} (published)`)),
        figures("Mean gap %", (row) => row.meanGap, 3),
        figures("Best-run gap %", (row) => row.bestGap, 3),
        figures("Worst gap %", (row) => row.worstGap, 2),
        figures("Hit rate %", (row) => row.hitRate && 100 * row.hitRate, 1),
        { title: "Problems hit", cell: (row) => `${row.problemsHit}/${set.problems}` },
        figures("ms to best", (row) => row.millisToBest, 1),
        figures("ms a run", (row) => row.millis, 0),
      ],
      [...set.engines, ...set.published],
    );
  }

  /** A row for each problem, with each engine's mean gap. The least is in bold. */
  function gaps({ problems, engines }, named, onChoose) {
    const link = ({ task: { name } }) =>
      h("button.link", { type: "button", onclick: () => onChoose(name) }, name);
    const gapOf = (name) => (problem) => {
      const gap = problem.summaries.find((row) => row.engine === name)?.meanGap;
      const least = Math.min(...problem.summaries.map((row) => row.meanGap));
      return h(gap === least && engines.length > 1 ? "b" : "span", number(gap, 2));
    };
    return table(
      [
        words("Problem", link),
        { title: "Reference", cell: (row) => number(row.reference.fitness, decimalsOf(row)) },
        words("Kind", (row) => row.reference.kind),
        ...engines.map(({ name }) => ({ title: named(name), cell: gapOf(name) })),
      ],
      problems,
    );
  }

  function tests(pairs, statistic, named) {
    const chance = (p) => (p < 0.001 ? p.toExponential(1) : number(p, 3));
    return table(
      [
        words("First", (row) => named(row.first)),
        words("Second", (row) => named(row.second)),
        figures(statistic, (row) => row.statistic, 1),
        { title: "p", cell: (row) => chance(row.p) },
        { title: "p (Holm)", cell: (row) => chance(row.pHolm) },
        figures("A12", (row) => row.a12, 2),
        words("Better at the 5% level", (row) => (row.better ? h("b", row.better) : "not shown")),
      ],
      pairs,
    );
  }

  Parkplan.comparisonTables = { decimalsOf, summary, means, gaps, tests };
})();
