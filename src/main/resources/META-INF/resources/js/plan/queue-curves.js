// One small chart for each ride: its posted wait through the day, and when the plan joins it.

import { clock, duration, minutesOf } from "../format.js";
import { attractionOf, describeWait, isShow, nameOf, waitAt } from "../park.js";
import { h, svg } from "../ui/dom.js";

const [WIDTH, HEIGHT] = [220, 98];
const PLOT = { left: 30, right: 214, top: 10, bottom: 74 };

/** The charts of the planned attractions in order of visit, or of those left out. */
export function queueCurves({ plan, park }, leftOut) {
  const planned = new Set(plan.stops.map((stop) => stop.id));
  const attractions = leftOut
    ? park.attractions.filter(({ id }) => !planned.has(id))
    : [...planned].map((id) => attractionOf(park, id)).filter(Boolean);
  if (attractions.length === 0) {
    return h("p.hint", leftOut ? "Every attraction is in the plan." : "The plan has no rides.");
  }
  return h(
    "div.curves",
    attractions.map((attraction) => chart(park, attraction, visitsOf(plan, attraction))),
  );
}

function visitsOf(plan, attraction) {
  return plan.stops
    .map((stop, index) => ({ ...stop, index, joins: minutesOf(stop.start) - stop.queueMinutes }))
    .filter((stop) => stop.id === attraction.id);
}

function chart(park, attraction, visits) {
  const joins = visits.map((visit) => visit.joins);
  const from = Math.min(minutesOf(park.opens), ...joins);
  const to = Math.max(minutesOf(park.closes), from + 1, ...joins);
  const bends = Array.isArray(attraction.wait)
    ? attraction.wait.map(({ at }) => minutesOf(at))
    : [];
  const times = [from, ...bends.filter((time) => time > from && time < to), to];
  const waits = times.map((time) => waitAt(attraction, time));
  const most = Math.max(10, ...waits, ...visits.map((visit) => visit.queueMinutes));
  const top = Math.ceil((most * 1.05) / 10) * 10;
  const x = (time) => PLOT.left + ((time - from) / (to - from)) * (PLOT.right - PLOT.left);
  const y = (wait) => PLOT.bottom - (wait / top) * (PLOT.bottom - PLOT.top);
  const curve = times.map((time, index) => `${x(time)},${y(waits[index])}`).join(" ");
  const summary = describe(attraction, visits);
  return h(
    "figure",
    h("figcaption", h("b", { title: nameOf(attraction) }, nameOf(attraction)), h("span", summary)),
    svg(
      "svg",
      {
        viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
        role: "img",
        "aria-label": `Posted wait: ${describeWait(attraction)}`,
      },
      svg("polygon.area", { points: `${x(from)},${y(0)} ${curve} ${x(to)},${y(0)}` }),
      svg("polyline.curve", { points: curve }),
      axes(from, to, top),
      visits.map((visit) => mark(visit.index, x(visit.joins), y(visit.queueMinutes))),
    ),
  );
}

function describe(attraction, visits) {
  if (visits.length === 0) {
    return isShow(attraction) ? "Show" : `Posts ${describeWait(attraction)}`;
  }
  const pass = (visit) => (visit.via === "standby" ? "" : " by pass");
  return visits
    .map((visit) => `${duration(visit.queueMinutes)} at ${clock(visit.joins)}${pass(visit)}`)
    .join(", ");
}

function axes(from, to, top) {
  const label = (x, y, anchor, text) => svg("text", { x, y, "text-anchor": anchor }, text);
  return [
    label(PLOT.left - 5, PLOT.top + 4, "end", top),
    label(PLOT.left - 5, PLOT.bottom, "end", 0),
    label(PLOT.left, HEIGHT - 4, "start", clock(from)),
    label((PLOT.left + PLOT.right) / 2, HEIGHT - 4, "middle", clock((from + to) / 2)),
    label(PLOT.right, HEIGHT - 4, "end", clock(to)),
  ];
}

function mark(index, x, y) {
  return svg(
    "g.moment",
    svg("line", { x1: x, x2: x, y1: y, y2: PLOT.bottom }),
    svg("circle", { cx: x, cy: y, r: 9.5 }),
    svg("text", { x, y: y + 4, "text-anchor": "middle" }, index + 1),
  );
}
