// The best fitness so far against time or work: a median line and a quartile band for each engine.

(() => {
  "use strict";

  const { frame, xAxis, yAxis, line, text } = Parkplan.charts;

  /** Each series is `{ name, colour, points }`, and each point `{ x, low, median, high }`. */
  function convergence(element, { series, reference, xTitle }) {
    const plot = frame(element, { label: `Best fitness against ${xTitle}`, legend: series });
    const { svg, left, right, top, bottom } = plot;
    const [first, last] = d3.extent(series.flatMap(({ points }) => points.map(({ x }) => x)));
    const x = d3.scaleLog([first, Math.max(last, 10 * first)], [left, right]);
    const y = d3.scaleLinear(fitnessRange(series, reference.fitness), [bottom, top]);
    const decades = x.ticks().filter((tick) => Number.isInteger(+Math.log10(tick).toFixed(9)));
    xAxis(plot, x, { title: `${xTitle} (log scale)`, ticks: decades, format: shortNumber });
    yAxis(plot, y, { title: "best fitness so far" });
    line(svg, "reference", left, y(reference.fitness), right, y(reference.fitness));
    text(svg, left + 4, y(reference.fitness) - 6, "start", reference.kind);

    // A nested SVG clips the first, poor routes, which lie far below the range shown.
    const box = [0, 0, right + 10, bottom];
    const clipped = svg.append("svg").attr("width", box[2]).attr("height", box[3]);
    const across = (point) => x(point.x);
    const band = d3.area(
      across,
      ({ low }) => y(low),
      ({ high }) => y(high),
    );
    const median = d3.line(across, (point) => y(point.median));
    for (const { name, colour, points } of series) {
      const curve = clipped.append("g").attr("class", "curve").attr("fill", colour);
      const path = (shape) =>
        curve.append("path").attr("d", shape.curve(d3.curveStepAfter)(points));
      const end = points.at(-1);
      curve.append("title").text(name);
      path(band).attr("fill-opacity", 0.15);
      path(median).attr("fill", "none").attr("stroke", colour).attr("stroke-width", 2);
      curve.append("circle").attr("cx", x(end.x)).attr("cy", y(end.median)).attr("r", 3.5);
    }
  }

  /** Wide enough to show the approach, and narrow enough to tell the final values apart. */
  function fitnessRange(series, reference) {
    const all = series.flatMap(({ points }) => points);
    const highest = Math.max(reference, ...all.map(({ high }) => high));
    const worstEnd = d3.min(series, ({ points }) => points.at(-1).low);
    const wanted = Math.max(2.5 * (highest - worstEnd), 0.15 * Math.abs(highest));
    const depth = Math.min(wanted, highest - d3.min(all, ({ low }) => low)) || 1;
    return [highest - 1.04 * depth, highest + 0.04 * depth];
  }

  function shortNumber(value) {
    return value < 1000 ? String(value) : d3.format("~s")(value);
  }

  Parkplan.convergence = convergence;
})();
