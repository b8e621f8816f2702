// The stops of a day as a list.

import { clock, duration, minutesOf, money, shortTime } from "../format.js";
import { spotName } from "../park.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { badge } from "../ui/parts.js";
import { isBreak } from "./day.js";

/** `decorate(row, stop, index)` may add controls to a stop's row. */
export function itinerary(day, onSelect, decorate) {
  const { plan, park, setOff } = day;
  const { stops, totals, party } = plan;
  const lastDeparture = stops.length > 0 ? minutesOf(stops.at(-1).depart) : setOff;
  const rows = stops.map((stop, index) => {
    const row = stopRow(stop, index, park, () => onSelect(index));
    decorate?.(row, stop, index);
    return row;
  });
  return h(
    "ol.itinerary",
    { "aria-label": "Stops", tabindex: 0, "data-key": "stops" },
    gateRow(clock(setOff), spotName(park, party.startAt ?? park.entrance), "Set off"),
    stops.length === 0 && h("li.hint", "Nothing is planned. “Left out”, below, says why."),
    rows,
    gateRow(shortTime(totals.exit), spotName(park, park.exit ?? park.entrance), [
      `Walk ${duration(minutesOf(totals.exit) - lastDeparture)} to the exit `,
      likelyRange(totals.likelyExit),
    ]),
  );
}

export function viaBadge({ via, spent }, park) {
  const label = {
    paid: `Pass ${money(spent, park.currency)}`,
    booked: "Booked",
    single: "Single rider",
  }[via];
  return label && badge(label, "accent");
}

export function likelyRange(range, words = "likely") {
  return (
    range &&
    h(
      "span.likely",
      { title: "On eight days in ten, if you keep to this order" },
      `${words} ${shortTime(range.from)}–${shortTime(range.to)}`,
    )
  );
}

function gateRow(time, name, note) {
  return h(
    "li.gate",
    h("time", time),
    h("span.number", icon("flag")),
    h("div.what", h("b", name), h("p.hint", note)),
  );
}

/** The time shown is when to join the line, which is what a guest has to keep to. */
function stopRow(stop, index, park, select) {
  const part = (label, minutes) => minutes >= 0.5 && `${label} ${duration(minutes)}`;
  const steps = [
    part("walk", stop.walkMinutes),
    part("free", stop.freeMinutes),
    part("queue", stop.queueMinutes),
    part(stop.kind, minutesOf(stop.depart) - minutesOf(stop.start)),
  ];
  return h(
    "li.stop",
    {
      class: isBreak(stop) && "pause",
      "data-stop": index,
      onpointerenter: select,
      onfocusin: select,
    },
    h("time", clock(minutesOf(stop.arrive) + stop.freeMinutes)),
    h("span.number", index + 1),
    h(
      "div.what",
      h("b", stop.name),
      viaBadge(stop, park),
      stop.kind === "show" && badge(`Starts ${shortTime(stop.start)}`, "warn"),
      h(
        "p.hint.steps",
        steps.filter(Boolean).map((step) => h("span", step)),
        likelyRange(stop.likely, "likely starts"),
      ),
    ),
  );
}
