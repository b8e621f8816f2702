// The figures of the crowd report. Each takes the days: the base case, then any what-if.

(() => {
  "use strict";

  const { h, colour, select, figure, frame, wholeTicks, xAxis, yAxis, line } = Parkplan.charts;
  const { draw, clock, QUARTER } = Parkplan.heatMap;
  const MEASURES = {
    queueMinutes: { title: "Standby queue", unit: "min", ramp: d3.interpolateYlOrRd },
    joining: { title: "Guests joining", unit: "guests", ramp: d3.interpolateGnBu },
    boarding: { title: "Guests boarding", unit: "guests", ramp: d3.interpolateGnBu },
    staff: { title: "Staff at work", unit: "staff", ramp: d3.interpolateBuPu },
  };

  const allQuarters = (days) => d3.sort(d3.union(...days.map((day) => day.quarters)));

  /** A day's rows over quarters that may reach further than its own. */
  function rowsOf(day, measure, quarters) {
    return day.attractions.map((each) => ({
      name: each.name,
      values: quarters.map((start) => each[measure][(start - day.quarters[0]) / QUARTER] ?? 0),
    }));
  }

  /** The end of a colour scale. A few huge values, such as a parade's, must not fade the rest. */
  function reachOf(rows) {
    const sizes = rows.flatMap((row) => row.values.filter((value) => value !== 0).map(Math.abs));
    return Math.max(1, Math.min(d3.max(sizes) ?? 0, 2 * (d3.quantile(sizes, 0.95) ?? 0)));
  }

  /** A heat map for each day on one scale, and one of their difference. */
  function heatMaps(days, measure) {
    const { title, unit, ramp } = MEASURES[measure];
    const quarters = allQuarters(days);
    const grids = days.map((day) => rowsOf(day, measure, quarters));
    const map = (name, rows, colours) => {
      const label = days.length > 1 ? `${title}: ${name}` : title;
      return figure({ title: label, fileName: label }, (element) =>
        draw(element, { label, unit, quarters, rows, colours }),
      );
    };
    const shared = d3.scaleSequential([0, reachOf(grids.flat())], ramp).clamp(true);
    const maps = days.map((day, index) => map(day.label, grids[index], shared));
    if (days.length === 1) {
      return maps;
    }
    const changes = grids[1].map(({ name, values }, row) => ({
      name,
      values: values.map((value, index) => value - grids[0][row].values[index]),
    }));
    const reach = reachOf(changes);
    const diverging = d3.scaleDiverging([reach, 0, -reach], d3.interpolateRdBu).clamp(true);
    return [h("div.side-by-side", maps), map("what-if minus base case", changes, diverging)];
  }

  /** A line for each day. `points(day)` gives its `[x, y]` pairs. */
  function lines(element, days, { label, points, xTitle, yTitle, byClock, curve, limit }) {
    const series = days.map(points);
    const legend = days.map((day, index) => ({ name: day.label, colour: colour(index) }));
    const plot = frame(element, { label, height: 190, legend: days.length > 1 ? legend : [] });
    const x = d3.scaleLinear(
      d3.extent(series.flat(), ([at]) => at),
      [plot.left, plot.right],
    );
    const most = Math.max(
      1,
      limit ?? 0,
      d3.max(series.flat(), ([, value]) => value),
    );
    const y = d3.scaleLinear([0, most], [plot.bottom, plot.top]).nice();
    const ticks = wholeTicks(x, byClock ? 60 : 1);
    xAxis(plot, x, { title: xTitle, ticks, format: byClock ? clock : String });
    yAxis(plot, y, { title: yTitle });
    if (limit) {
      line(plot.svg, "reference", plot.left, y(limit), plot.right, y(limit));
    }
    const shape = d3
      .line(
        ([at]) => x(at),
        ([, value]) => y(value),
      )
      .curve(curve ?? d3.curveLinear);
    series.forEach((each, index) => {
      const path = plot.svg.append("path").attr("d", shape(each)).attr("fill", "none");
      path.attr("stroke", colour(index)).attr("stroke-width", 2).attr("stroke-linecap", "round");
    });
  }

  function totalStaff(days) {
    const label = "Staff in the whole park";
    const points = (day) =>
      [...day.quarters, day.quarters.at(-1) + QUARTER].map((start, index) => [
        start,
        d3.sum(day.attractions, (each) => each.staff[Math.min(index, each.staff.length - 1)]),
      ]);
    const chart = { label, points, yTitle: "staff", byClock: true, curve: d3.curveStepAfter };
    return figure({ title: label, fileName: label }, (element) => lines(element, days, chart));
  }

  /** The queue of the attraction that `chosen.attraction` names, with a list to choose another. */
  function oneQueue(days, chosen) {
    const label = "One attraction's queue";
    const all = days[0].attractions;
    if (!all.some((each) => each.id === chosen.attraction)) {
      chosen.attraction = d3.greatest(all, (each) => each.peakQueueMinutes).id;
    }
    const options = all.map((each) => [each.id, each.name]);
    const controls = select("Attraction", options, chosen.attraction, (id) => {
      chosen.attraction = id;
      shown.redraw();
    });
    const points = (day) =>
      d3.zip(
        day.quarters.map((start) => start + QUARTER / 2),
        day.attractions.find((each) => each.id === chosen.attraction).queueMinutes,
      );
    const shown = figure({ title: label, fileName: label, controls }, (element) =>
      lines(element, days, { label, points, yTitle: "minutes", byClock: true }),
    );
    return shown;
  }

  function settling(days, settledMinutes) {
    const byRound = (label, yTitle, value, note, limit) => {
      const points = (day) => day.rounds.map((round, index) => [index + 1, value(round)]);
      return figure({ title: label, fileName: label, note }, (element) =>
        lines(element, days, { label, points, xTitle: "round", yTitle, limit }),
      );
    };
    return h(
      "div.side-by-side",
      byRound(
        "Queues against those planned for",
        "minutes apart",
        (round) => round.mismatchMinutes,
        "For the mean guest who joins a queue. Below the dashed line counts as settled.",
        settledMinutes,
      ),
      byRound(
        "Left to gain with foresight",
        "% of a day's worth",
        (round) => 100 * round.gap,
        "What a party would gain if it alone knew every dip in the queues in advance.",
      ),
    );
  }

  Parkplan.crowdCharts = { MEASURES, heatMaps, totalStaff, oneQueue, settling };
})();
