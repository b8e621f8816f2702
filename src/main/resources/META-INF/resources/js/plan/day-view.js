// Lays out a planned day, and keeps its map, timeline and itinerary on the same stop.

import { fill, h } from "../ui/dom.js";
import { choice } from "../ui/fields.js";
import { parkMap } from "../ui/park-map.js";
import { card, credits } from "../ui/parts.js";
import { advice } from "./advice.js";
import { dayOf } from "./day.js";
import { exportButtons } from "./exports.js";
import { itineraryCard } from "./itinerary-card.js";
import { leftOut } from "./left-out.js";
import { queueCurves } from "./queue-curves.js";
import { routeDraft } from "./route-draft.js";
import { scoreTable } from "./score.js";
import { daySummary } from "./summary.js";
import { timeline, timelineLegend } from "./timeline.js";

const CURVE_SETS = [
  [false, "In the plan"],
  [true, "Left out"],
];

/** `insist(attraction, day)` plans again with a must-do, and `onSaved` is for {@link routeDraft}. */
export function dayView({ insist: replan, onSaved }) {
  const [summary, legend, curves, skipped, score, sources, whatIf] = slots(7);
  const draft = routeDraft(draw, onSaved);
  const map = parkMap(mark);
  const bar = timeline(select, mark);
  const itinerary = itineraryCard({ draft, onSelect: highlight });
  const exports = exportButtons(draft);
  let curvesLeftOut = false;
  let selected;

  const curvePicker = choice("Queues to show", CURVE_SETS, false, (value) => {
    curvesLeftOut = value;
    draw();
  });
  const element = h(
    "div.stack.day",
    h("div.summary", summary),
    card({ title: "Timeline", aside: legend }, bar.element),
    h("div.route", card({ title: "Route", look: "map-card" }, map.element), itinerary.element),
    card(
      {
        title: "What if?",
        hint: "What a missed headliner would cost, which passes pay, and what an earlier start gains.",
        look: "screen-only",
      },
      whatIf,
    ),
    card(
      {
        title: "Queues",
        hint: "Minutes of wait through the day. The dot is when you join.",
        aside: curvePicker,
        look: "screen-only",
      },
      curves,
    ),
    h(
      "div.reasons.screen-only",
      card({ title: "Left out" }, skipped),
      card({ title: "Score", hint: "What each constraint adds to the fitness." }, score),
    ),
    sources,
  );

  function draw() {
    const day = draft.day();
    const { plan, park } = day;
    const { startAt: start, breaks } = plan.party;
    exports.disabled = !day.id;
    fill(summary, daySummary(day, exports));
    fill(legend, timelineLegend(day));
    bar.show(day);
    map.show({ park, route: plan.route, start, breaks, onSelect: select });
    itinerary.show(day);
    fill(curves, queueCurves(day, curvesLeftOut));
    fill(skipped, leftOut(day, insist));
    fill(score, scoreTable(day));
    fill(sources, credits(park));
    fill(whatIf, advice(draft, insist));
    mark();
  }

  function insist(id) {
    replan(id, draft.day());
  }

  function select(index) {
    highlight(index);
    itinerary.reveal(index);
  }

  function highlight(index) {
    selected = index;
    mark();
  }

  function mark() {
    for (const part of element.querySelectorAll("[data-stop]")) {
      part.classList.toggle("selected", part.dataset.stop.split(" ").includes(`${selected}`));
    }
  }

  return {
    element,
    setBusy: (busy) => (element.ariaBusy = busy),
    show(result) {
      selected = undefined;
      itinerary.reset();
      draft.start(dayOf(result));
    },
  };
}

function slots(amount) {
  return Array.from({ length: amount }, () => h("div.stack.slot"));
}
