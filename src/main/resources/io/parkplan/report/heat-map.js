// A grid of attractions by quarter-hour, coloured by one figure. It needs charts.js.

(() => {
  "use strict";

  const { number, text, LETTER_WIDTH } = Parkplan.charts;
  const QUARTER = 15;
  const ROW = 17;
  const TOP = 58;
  const EMPTY = "#f3f7f6";

  /** Minutes since the day's midnight as `HH:MM`. */
  const clock = (minutes) =>
    [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, "0")).join(":");

  const shorten = (name, letters) =>
    [...name].length > letters ? `${[...name].slice(0, letters - 1).join("")}…` : name;

  /**
   * Draws `rows` of `{ name, values }`, a value for each of the `quarters`. `colours` is a d3
   * sequential or diverging scale, which maps that stand side by side share.
   */
  function draw(element, { label, unit, quarters, rows, colours }) {
    const width = element.clientWidth;
    const longest = d3.max(rows, (row) => row.name.length);
    const letters = Math.min(longest, 30, Math.floor((0.3 * width) / LETTER_WIDTH));
    const left = letters * LETTER_WIDTH + 14;
    const x = d3.scaleLinear([quarters[0], quarters.at(-1) + QUARTER], [left, width - 18]);
    const svg = d3.create("svg").attr("class", "chart").attr("role", "img");
    svg.attr("aria-label", label).attr("viewBox", [0, 0, width, TOP + rows.length * ROW + 4]);
    drawKey(svg, colours, unit, left, d3.extent(rows.flatMap((row) => row.values)));
    const hoursApart = Math.ceil(44 / (x(60) - x(0)));
    for (const start of quarters.filter((minutes) => minutes % (60 * hoursApart) === 0)) {
      text(svg, x(start), TOP - 6, "middle", clock(start));
    }
    rows.forEach(({ name, values }, index) => {
      const y = TOP + index * ROW;
      text(svg, left - 7, y + 12, "end", shorten(name, letters))
        .append("title")
        .text(name);
      svg
        .append("g")
        .attr("shape-rendering", "crispEdges")
        .selectAll("rect")
        .data(values)
        .join("rect")
        .attr("x", (_, i) => x(quarters[i]))
        .attr("y", y)
        .attr("width", x(QUARTER) - x(0))
        .attr("height", ROW - 1)
        .attr("fill", (value) => (value === 0 ? EMPTY : colours(value)))
        .append("title")
        .text((value, i) => `${name}, ${clock(quarters[i])}: ${number(value)} ${unit}`);
    });
    element.replaceChildren(svg.node());
  }

  function drawKey(svg, colours, unit, left, [lowest, highest]) {
    const [steps, stepWidth] = [24, 6];
    const [least, most] = d3.extent(colours.domain());
    d3.quantize(d3.interpolate(least, most), steps).forEach((value, index) => {
      const step = svg.append("rect").attr("x", left + index * stepWidth);
      step
        .attr("y", 4)
        .attr("width", stepWidth + 0.5)
        .attr("height", 10);
      step.attr("fill", colours(value));
    });
    text(svg, left, 28, "start", `${lowest < least ? "≤ " : ""}${number(least)}`);
    text(svg, left + steps * stepWidth, 28, "end", `${highest > most ? "≥ " : ""}${number(most)}`);
    text(svg, left + steps * stepWidth + 8, 13, "start", unit);
  }

  Parkplan.heatMap = { draw, clock, QUARTER };
})();
