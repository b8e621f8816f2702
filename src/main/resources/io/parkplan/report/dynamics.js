// How an engine searched: fitness, temperature and acceptance by generation, and its operators.

(() => {
  "use strict";

  const { h, colour, select, figure, frame, xAxis, yAxis, text, LETTER_WIDTH } = Parkplan.charts;
  const ROW = 26;
  const HEIGHT = 170;

  /** Each series is `{ name, colour, key }`, and `key` names a figure of the points. */
  function curves(element, points, series, { yTitle, floor }) {
    const legend = series.length > 1 ? series : [];
    const plot = frame(element, { label: `${yTitle} by generation`, height: HEIGHT, legend });
    const [least, most] = d3.extent(series.flatMap(({ key }) => points.map((each) => each[key])));
    const x = d3.scaleLinear([0, points.at(-1).generation], [plot.left, plot.right]);
    const low = floor ?? least;
    const y = d3.scaleLinear([low, most > low ? most : low + 1], [plot.bottom, plot.top]).nice(5);
    xAxis(plot, x, { title: "generation" });
    yAxis(plot, y, { title: yTitle });
    for (const { colour, key } of series) {
      const path = d3.line(
        (point) => x(point.generation),
        (point) => y(point[key]),
      );
      const curve = plot.svg.append("path").attr("class", "dynamics").attr("d", path(points));
      curve.attr("fill", "none").attr("stroke", colour).attr("stroke-width", 2);
    }
  }

  function shares(element, improvements, fill) {
    const rows = Object.entries(improvements).sort((a, b) => b[1] - a[1]);
    const total = d3.sum(rows, ([, count]) => count);
    const left = d3.max(rows, ([name]) => name.length) * LETTER_WIDTH + 16;
    const label = "Each operator's share of improvements";
    const plot = frame(element, { label, height: rows.length * ROW, left });
    const x = d3.scaleLinear([0, 100], [left, plot.right]);
    xAxis(plot, x, { title: "share of improvements, %" });
    rows.forEach(([name, count], index) => {
      const [share, top] = [(100 * count) / total, plot.top + index * ROW];
      const bar = plot.svg.append("rect").attr("class", "share").attr("fill", fill);
      bar.attr("x", left).attr("y", top + 4);
      bar.attr("width", x(share) - left).attr("height", ROW - 8);
      text(plot.svg, left - 8, top + ROW / 2 + 4, "end", name);
      if (share < 90) {
        text(plot.svg, x(share) + 6, top + ROW / 2 + 4, "start", share.toFixed(1));
      }
    });
  }

  function figures({ engine, points, improvements }, problem, fill) {
    const about = (title, what) => ({ title, fileName: `${problem}-${engine}-${what}` });
    const has = (key) => points.length > 1 && points.every((point) => point[key] != null);
    const single = (title, key, yTitle) =>
      has(key) &&
      figure(about(title, key), (body) =>
        curves(body, points, [{ colour: fill, key }], { yTitle, floor: 0 }),
      );
    const fitness = [
      { name: "best so far", colour: fill, key: "best" },
      { name: "mean", colour: colour(5) === fill ? colour(0) : colour(5), key: "mean" },
    ];
    return [
      has("mean") &&
        figure(about("Best and mean fitness", "generations"), (body) =>
          curves(body, points, fitness, { yTitle: "fitness" }),
        ),
      Object.keys(improvements).length > 0 &&
        figure(about("Operators", "operators"), (body) => shares(body, improvements, fill)),
      single("Temperature", "temperature", "temperature, in fitness"),
      single("Acceptance rate", "acceptance", "share accepted"),
    ].filter(Boolean);
  }

  /** The section for one problem. Results saved by release 1.0 have nothing to show. */
  function section({ task, dynamics = [] }, { chosen, colourOf }) {
    if (dynamics.length === 0) {
      return null;
    }
    const body = h("div.pairs");
    const current = () => dynamics.find(({ engine }) => engine === chosen.engine) ?? dynamics[0];
    const draw = () =>
      body.replaceChildren(...figures(current(), task.name, colourOf(current().engine)));
    const names = dynamics.map(({ engine }) => [engine, engine]);
    const picker = select("Engine to look inside", names, current().engine, (engine) => {
      chosen.engine = engine;
      draw();
    });
    draw();
    const note =
      "Means over the runs. For a search with one route, a generation is 200 moves, and the mean" +
      " is that of the routes it held. An improvement is a route better than the one it came from.";
    return [h("h3", "Inside a search"), h("div.controls", picker), h("p.note", note), body];
  }

  Parkplan.dynamics = section;
})();
