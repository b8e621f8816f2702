// What a calibration found, as a part of the crowd report.

(() => {
  "use strict";

  const { h, colour, number, table, wholeTicks, figure, line, text, LETTER_WIDTH } =
    Parkplan.charts;
  const { clock, QUARTER } = Parkplan.heatMap;
  const PANEL = { width: 220, height: 128, left: 32, top: 22, bottom: 22, right: 12 };
  const LEGEND_HEIGHT = 24;
  const SERIES = [
    ["given", colour(5)],
    ["fitted", colour(1)],
  ];

  /** The parts of the section. */
  function parts(fit) {
    const title = "Fitted against given queues, min";
    const heldOut = fit.heldOutErrorMinutes != null;
    return [
      h(
        "p",
        `The fitted queues lie ${number(fit.errorMinutes, 1)} min from the given ones.`,
        heldOut &&
          ` After the dashed lines, which the fit did not see, they lie ${number(fit.heldOutErrorMinutes, 1)} min off.`,
      ),
      figure({ title, fileName: title }, (element) => draw(element, title, fit.rides)),
      h("h3", "What the queues cannot tell"),
      h(
        "ul.doubts",
        fit.doubts.map((doubt) => h("li", `${doubt[0].toUpperCase()}${doubt.slice(1)}.`)),
      ),
      h("h3", "Fitted guests"),
      table(
        [
          { title: "Group", text: true, cell: (each) => each.name },
          { title: "Arrivals", cell: (each) => each.arrivals },
          { title: "Guests", cell: (each) => number(each.guests) },
          { title: "Away from rides, min", cell: (each) => number(each.breakMinutes) },
        ],
        fit.groups,
      ),
      h("h3", "Fitted rides"),
      table(
        [
          { title: "Ride", text: true, cell: (each) => each.name },
          { title: "Satisfaction", cell: (each) => number(each.satisfaction, 2) },
          { title: "Visits at most", cell: (each) => number(each.times) },
          {
            title: "Capacity an hour",
            cell: (each) =>
              `${number(each.guestsPerHour)}${each.estimatedCapacity ? " (estimate)" : ""}`,
          },
          { title: "Off by, min", cell: (each) => number(each.errorMinutes, 1) },
        ],
        fit.rides,
      ),
    ];
  }

  /** A small panel for each ride, all on the same scales. */
  function draw(element, label, rides) {
    const columns = Math.max(1, Math.floor(element.clientWidth / PANEL.width));
    const width = element.clientWidth / columns;
    const height = LEGEND_HEIGHT + PANEL.height * Math.ceil(rides.length / columns);
    const svg = d3
      .create("svg")
      .attr("class", "chart")
      .attr("role", "img")
      .attr("aria-label", label)
      .attr("viewBox", [0, 0, element.clientWidth, height]);
    SERIES.forEach(([name, stroke], index) => {
      svg
        .append("circle")
        .attr("cx", PANEL.left + 5 + 80 * index)
        .attr("cy", 8)
        .attr("r", 5)
        .attr("fill", stroke);
      text(svg, PANEL.left + 15 + 80 * index, 12, "start", name);
    });
    const [first, last] = d3.extent(rides.flatMap((ride) => ride.quarters));
    const x = d3.scaleLinear([first, last + QUARTER], [PANEL.left, width - PANEL.right]);
    const longest = d3.max(rides, (ride) => d3.max([...ride.given, ...ride.fitted]));
    const y = d3
      .scaleLinear([0, Math.max(1, longest)], [PANEL.height - PANEL.bottom, PANEL.top])
      .nice(3);
    rides.forEach((ride, index) => {
      const corner = [
        width * (index % columns),
        LEGEND_HEIGHT + PANEL.height * Math.floor(index / columns),
      ];
      panel(svg.append("g").attr("transform", `translate(${corner})`), ride, x, y);
    });
    element.replaceChildren(svg.node());
  }

  function panel(group, ride, x, y) {
    const [left, right] = x.range();
    const [bottom, top] = y.range();
    const letters = Math.floor((right - left) / LETTER_WIDTH);
    const name = ride.name.length > letters ? `${ride.name.slice(0, letters - 1)}…` : ride.name;
    text(group, left, top - 7, "start", name)
      .attr("font-weight", 600)
      .append("title")
      .text(ride.name);
    for (const tick of y.ticks(3)) {
      line(group, "grid", left, y(tick), right, y(tick));
      text(group, left - 5, y(tick) + 4, "end", tick);
    }
    for (const tick of wholeTicks(x, 60)) {
      text(group, x(tick), bottom + 15, "middle", clock(tick));
    }
    if (ride.heldOutFrom != null) {
      line(group, "reference", x(ride.heldOutFrom), top, x(ride.heldOutFrom), bottom);
    }
    // A line breaks where the ride is shut.
    const step = (start, index) =>
      `${start - ride.quarters[index - 1] === QUARTER ? "L" : "M"}${x(start + QUARTER / 2)}`;
    for (const [key, stroke] of SERIES) {
      const path = ride.quarters
        .map((start, index) => `${step(start, index)},${y(ride[key][index])}`)
        .join("");
      group
        .append("path")
        .attr("d", path)
        .attr("fill", "none")
        .attr("stroke", stroke)
        .attr("stroke-width", 1.5);
    }
  }

  Parkplan.fit = { parts };
})();
