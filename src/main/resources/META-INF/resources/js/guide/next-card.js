// "Go here next": the stop, the reason, the taps, and the two next-best choices.

import { clock, duration, minutesOf, number, shortTime } from "../format.js";
import { spotName } from "../park.js";
import { viaBadge } from "../plan/itinerary.js";
import { h } from "../ui/dom.js";
import { button } from "../ui/parts.js";
import { signPicker } from "./signs.js";

/** `change(action)` runs an action on the trip, and plans again. */
export function nextCard(trip, change) {
  const { state } = trip;
  const [stop] = trip.ahead();
  if (!stop || trip.isOver()) {
    const exit = spotName(state.park, state.park.exit ?? state.park.entrance);
    const reason = trip.isOver() ? "Your day is over." : !state.outdated && state.answer.reason;
    return h(
      "section.card.next",
      eyebrow(),
      h("h1", exit),
      h("p.reason", reason || "That was the last stop."),
    );
  }
  const tap = (label, action, options) =>
    button(label, () => change(action), { "data-key": label, ...options });
  return [
    h(
      "section.card.next",
      { "aria-live": "polite" },
      eyebrow(),
      h("h1", stop.name),
      h("p.facts", facts(stop, state.outdated), viaBadge(stop, state.park)),
      !state.outdated && h("p.reason", state.answer.reason),
      h(
        "div.taps",
        tap("Done", () => trip.finish(stop), { symbol: "check", look: "primary" }),
        tap("Skip", () => trip.skip(stop)),
        stop.kind !== "break" && tap("It has closed", () => trip.close(stop.id)),
      ),
      stop.kind === "ride" && signPicker(trip, stop, change),
    ),
    !state.outdated && others(trip, change),
  ];
}

function eyebrow() {
  return h("p.eyebrow", "Go here next");
}

/** The walk of an outdated plan started somewhere else, so it is not told. */
function facts(stop, outdated) {
  const { likely } = stop;
  return [
    !outdated && stop.walkMinutes >= 0.5 && `Walk ${duration(stop.walkMinutes)}`,
    stop.kind === "ride" && `Queue ${duration(stop.queueMinutes)}`,
    stop.kind === "break" && duration(minutesOf(stop.depart) - minutesOf(stop.start)),
    (!outdated || stop.kind === "show") &&
      `Starts ${shortTime(stop.start)}${likely ? ` (${shortTime(likely.from)}–${shortTime(likely.to)})` : ""}`,
  ]
    .filter(Boolean)
    .map((fact) => h("span", fact));
}

function others(trip, change) {
  const entry = ({ stop, loss }) =>
    h(
      "li",
      h(
        "div",
        h("b", stop.name),
        viaBadge(stop, trip.state.park),
        h(
          "p.hint",
          [
            stop.kind === "ride"
              ? `Walk ${duration(stop.walkMinutes)}, queue ${duration(stop.queueMinutes)}`
              : `Starts ${clock(minutesOf(stop.start))}`,
            loss < 0.05 ? "about as good" : `${number(loss, 1)} less fitness`,
          ].join(" · "),
        ),
      ),
      button("Did this", () => change(() => trip.finish(stop)), {
        look: "small",
        "aria-label": `Did ${stop.name} instead`,
      }),
    );
  const { others: all } = trip.state.answer;
  return (
    all.length > 0 && h("section.card.others", h("h2", "Or instead"), h("ul.rows", all.map(entry)))
  );
}
