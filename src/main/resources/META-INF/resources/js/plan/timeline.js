// The day as a bar: walking, free time, queueing, riding and breaks, against the clock.

import { clock, duration, minutesOf } from "../format.js";
import { fill, h, onWidth } from "../ui/dom.js";
import { isBreak } from "./day.js";

const KINDS = {
  walk: "Walking",
  queue: "Queueing",
  ride: "Riding",
  rest: "Break",
  free: "Free time",
};
const LEAST_PIXELS_AN_HOUR = 64;
const MARK_PIXELS = 21;

/** The stretches of a day in order, each { kind, from, to, name, index }. */
function stretchesOf({ plan, setOff }) {
  const stretches = [];
  let time = setOff;
  const add = (kind, to, name, index) => {
    if (to > time) {
      stretches.push({ kind, from: time, to, name, index });
      time = to;
    }
  };
  plan.stops.forEach((stop, index) => {
    add("walk", minutesOf(stop.arrive), stop.name, index);
    add("free", minutesOf(stop.arrive) + stop.freeMinutes, stop.name, index);
    add("queue", minutesOf(stop.start), stop.name, index);
    add(isBreak(stop) ? "rest" : "ride", minutesOf(stop.depart), stop.name, index);
  });
  add("walk", minutesOf(plan.totals.exit), "to the exit");
  return stretches;
}

/** The colours' meanings, with the day's total of each. */
export function timelineLegend(day) {
  const stretches = stretchesOf(day);
  return h(
    "ul.legend",
    Object.entries(KINDS).map(([kind, label]) => {
      const minutes = stretches
        .filter((stretch) => stretch.kind === kind)
        .reduce((sum, { from, to }) => sum + to - from, 0);
      return minutes >= 0.5 && h("li", h(`i.${kind}`), label, h("b", duration(minutes)));
    }),
  );
}

/** The bar. On a narrow screen it wraps, a few hours to a line. */
export function timeline(onSelect, onDrawn) {
  const element = h("div.timeline", {
    role: "img",
    "aria-label": "Timeline of the day. The itinerary gives the same times in words.",
  });
  let shown;

  function draw() {
    const width = element.clientWidth || 900;
    const first = Math.floor(shown.setOff / 60);
    const end = Math.max(shown.leave, minutesOf(shown.plan.totals.exit));
    const hours = Math.max(1, Math.ceil(end / 60) - first);
    const lines = Math.ceil((hours * LEAST_PIXELS_AN_HOUR) / width);
    const span = Math.ceil(hours / lines) * 60;
    const starts = Array.from({ length: lines }, (_, index) => first * 60 + index * span);
    fill(
      element,
      starts.filter((from) => from < end).map((from) => line(shown, from, span, width, onSelect)),
    );
    onDrawn();
  }

  onWidth(element, () => shown && draw());
  return {
    element,
    show(day) {
      shown = day;
      draw();
    },
  };
}

function line(day, from, span, width, onSelect) {
  const percent = (minutes) => `${(100 * minutes) / span}%`;
  const bars = stretchesOf(day)
    .filter((stretch) => stretch.to > from && stretch.from < from + span)
    .map(({ kind, name, index, ...time }) =>
      h(`i.${kind}`, {
        title: `${clock(time.from)} ${KINDS[kind]}, ${duration(time.to - time.from)}: ${name}`,
        style: { left: percent(time.from - from), width: percent(time.to - time.from) },
        onclick: index !== undefined && (() => onSelect(index)),
      }),
    );
  const hours = Array.from({ length: span / 60 }, (_, hour) =>
    h("span", { style: { left: percent(hour * 60) } }, clock(from + hour * 60)),
  );
  const marks = marksOf(day, from, span, (span * MARK_PIXELS) / width).map(({ index, at }) =>
    h(
      "span.mark",
      {
        title: day.plan.stops[index].name,
        "data-stop": index,
        style: { left: percent(at - from) },
        onclick: () => onSelect(index),
      },
      index + 1,
    ),
  );
  return h("div.line", h("div.marks", marks), h("div.bars", bars), h("div.hours", hours));
}

/** Where each stop's number goes: over its ride, nudged `gap` apart, and thinned if too many. */
function marksOf({ plan }, from, span, gap) {
  const all = plan.stops
    .map((stop, index) => ({ index, at: (minutesOf(stop.start) + minutesOf(stop.depart)) / 2 }))
    .filter(({ at }) => at >= from && at < from + span);
  const every = Math.ceil((2 * all.length * gap) / span);
  const marks = all.length * gap < 0.8 * span ? all : all.filter((_, at) => at % every === 0);
  const pushLater = (times) => {
    let last = from - gap / 2;
    return times.map((time) => (last = Math.max(time, last + gap)));
  };
  const pushEarlier = (times) => {
    let next = from + span + gap / 2;
    return times
      .toReversed()
      .map((time) => (next = Math.min(time, next - gap)))
      .reverse();
  };
  // The mean of the two pushes spreads a cluster evenly around its own middle.
  const wanted = marks.map(({ at }) => at);
  const [later, earlier] = [pushEarlier(pushLater(wanted)), pushLater(pushEarlier(wanted))];
  return marks.map(({ index }, at) => ({ index, at: (later[at] + earlier[at]) / 2 }));
}
