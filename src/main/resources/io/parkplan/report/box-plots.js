// A box plot for each engine, with every value drawn as a dot.

(() => {
  "use strict";

  const { frame, xAxis, line, text, LETTER_WIDTH } = Parkplan.charts;
  const ROW = 38;
  const HALF_BOX = 10;
  const GOLDEN_RATIO = 0.618;

  /** Each group is `{ name, colour, values }`. The reference is `{ value, label }`. */
  function boxPlots(element, { groups, reference, xTitle }) {
    const longest = d3.max(groups, ({ name }) => name.length);
    const letters = Math.min(longest, Math.floor((0.4 * element.clientWidth) / LETTER_WIDTH));
    const left = letters * LETTER_WIDTH + 16;
    const plot = frame(element, {
      label: `Box plots of ${xTitle}`,
      height: groups.length * ROW,
      left,
    });
    const { svg, right, top, bottom } = plot;
    const [least, most] = d3.extent([reference.value, ...groups.flatMap(({ values }) => values)]);
    const margin = most - least > 1e-6 ? 0.04 * (most - least) : 1;
    const x = d3.scaleLinear([least - margin, most + margin], [left, right]);
    xAxis(plot, x, { title: xTitle });
    const mark = x(reference.value);
    line(svg, "reference", mark, top, mark, bottom);
    text(svg, mark, top - 7, mark > (left + right) / 2 ? "end" : "start", reference.label);
    groups.forEach((group, index) => {
      const row = svg.append("g").attr("transform", `translate(0 ${top + (index + 0.5) * ROW})`);
      const { name } = group;
      text(
        row,
        left - 8,
        4,
        "end",
        name.length > letters ? `${name.slice(0, letters - 1)}…` : name,
      );
      drawBox(row, x, group);
    });
  }

  /** Tukey's box: the quartiles, and whiskers to the last values within 1.5 boxes of them. */
  function drawBox(row, x, { name, colour, values }) {
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => d3.quantile(values, share));
    const reach = 1.5 * (high - low);
    const near = values.filter((value) => value >= low - reach && value <= high + reach);
    const box = row.append("g").attr("class", "box").attr("stroke", colour).attr("fill", colour);
    box.append("title").text(`${name}: median ${d3.format(".6~g")(median)}`);
    line(box, "whisker", x(Math.min(low, ...near)), 0, x(low), 0);
    line(box, "whisker", x(high), 0, x(Math.max(high, ...near)), 0);
    const outline = `M${x(low)} ${-HALF_BOX}H${x(high)}V${HALF_BOX}H${x(low)}z`;
    box.append("path").attr("d", outline).attr("fill-opacity", 0.14);
    line(box, "median", x(median), -HALF_BOX, x(median), HALF_BOX).attr("stroke-width", 3);
    box
      .selectAll("circle")
      .data(values)
      .join("circle")
      .attr("cx", x)
      .attr("cy", (_, index) => (((index * GOLDEN_RATIO + 0.5) % 1) - 0.5) * 1.6 * HALF_BOX)
      .attr("r", 2.5)
      .attr("stroke", "none")
      .attr("fill-opacity", 0.6);
  }

  Parkplan.boxPlots = boxPlots;
})();
