// Shifts against the need for staff: for shifts.html, and as a part of the crowd report.

(() => {
  "use strict";

  const { h, colour, number, table, select, tiles, figure, frame, xAxis, yAxis } = Parkplan.charts;
  const { clock, QUARTER } = Parkplan.heatMap;
  const WHOLE_PARK = "";

  /** Fills `element`. `chosen.shiftsAt` keeps the attraction that the reader has picked. */
  function render(element, data, chosen = {}) {
    element.classList.add("report", "crowd");
    if (data.attractions.length === 0) {
      element.replaceChildren(h("p.note", "Nobody is needed, so there are no shifts."));
      return;
    }
    const list = h("div");
    const picked = () =>
      data.attractions.filter(({ id }) => !chosen.shiftsAt || id === chosen.shiftsAt);
    if (picked().length === 0) {
      chosen.shiftsAt = WHOLE_PARK;
    }
    const options = [
      [WHOLE_PARK, "The whole park"],
      ...data.attractions.map(({ id, name }) => [id, name]),
    ];
    const controls = select("Shifts at", options, chosen.shiftsAt ?? WHOLE_PARK, (id) => {
      chosen.shiftsAt = id;
      chart.redraw();
      list.replaceChildren(shiftTable(picked()));
    });
    const title = "Need against cover";
    const chart = figure({ title, fileName: title, controls, note: verdict(data) }, (body) =>
      draw(body, title, data.quarters, picked()),
    );
    list.append(shiftTable(picked()));
    element.replaceChildren(totals(data), chart, list);
  }

  const hours = (value) => number(value, value % 1 === 0 ? 0 : 2);

  function totals(data) {
    return tiles([
      ["Attendance", number(data.attendance)],
      ["Staff-hours needed", hours(data.staffHours)],
      ["Paid hours", hours(data.paidHours)],
      ["Peak head count", number(data.peakHeadCount)],
      ["People, at a shift each", number(data.people)],
    ]);
  }

  function verdict({ provenOptimal, leastPaidHours }) {
    return provenOptimal
      ? "No shifts under these rules cover the need in fewer paid hours."
      : `These paid hours are not proven to be the fewest, but no fewer than ${hours(leastPaidHours)} will do.`;
  }

  function draw(element, label, quarters, attractions) {
    const meals = attractions.some(({ shifts }) => shifts.some((shift) => shift.mealFrom));
    const legend = [
      { name: "at work", colour: colour(6) },
      ...(meals ? [{ name: "at a meal", colour: colour(2) }] : []),
      { name: "needed", colour: colour(1) },
    ];
    const plot = frame(element, { label, height: 220, legend });
    const edges = [...quarters, quarters.at(-1) + QUARTER];
    const steps = (key) =>
      edges.map((at, index) => [
        at,
        d3.sum(attractions, (each) => each[key][Math.min(index, quarters.length - 1)]),
      ]);
    const x = d3.scaleLinear(d3.extent(edges), [plot.left, plot.right]);
    const y = d3
      .scaleLinear(
        [0, 1.05 * d3.max(steps("present"), ([, people]) => people)],
        [plot.bottom, plot.top],
      )
      .nice();
    xAxis(plot, x, { ticks: Parkplan.charts.wholeTicks(x, 60), format: clock });
    yAxis(plot, y, { title: "people", ticks: y.ticks(5).filter(Number.isInteger), format: String });
    const area = d3
      .area(
        ([at]) => x(at),
        plot.bottom,
        ([, people]) => y(people),
      )
      .curve(d3.curveStepAfter);
    plot.svg
      .append("path")
      .attr("d", area(steps("working")))
      .attr("fill", colour(6))
      .attr("fill-opacity", 0.55);
    const working = steps("working");
    plot.svg
      .append("path")
      .attr("d", area.y0((_, index) => y(working[index][1]))(steps("present")))
      .attr("fill", colour(2))
      .attr("fill-opacity", 0.55);
    plot.svg
      .append("path")
      .attr("d", area.lineY1()(steps("need")))
      .attr("fill", "none")
      .attr("stroke", colour(1))
      .attr("stroke-width", 2);
  }

  function shiftTable(attractions) {
    const rows = attractions.flatMap(({ name, shifts }) =>
      shifts.map((shift) => ({ name, ...shift })),
    );
    const meal = {
      title: "Meal",
      cell: (row) => (row.mealFrom ? `${row.mealFrom}–${row.mealTo}` : ""),
    };
    return h(
      "details",
      { open: attractions.length === 1 },
      h("summary", `The shifts (${number(rows.length)})`),
      table(
        [
          { title: "Attraction", text: true, cell: (row) => row.name },
          { title: "From", cell: (row) => row.from },
          { title: "To", cell: (row) => row.to },
          ...(rows.some((row) => row.mealFrom) ? [meal] : []),
          { title: "People", cell: (row) => number(row.staff) },
          { title: "Paid hours", cell: (row) => hours(row.staff * row.paidHoursEach) },
        ],
        rows,
      ),
    );
  }

  Parkplan.shifts = { render };
})();
