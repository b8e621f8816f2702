// The rest of the day, what lies behind, and every other attraction. Any stop can be ticked, in any order.

import { minutesOf, shortTime } from "../format.js";
import { byName, isShow, nameOf, spotName, waitAt } from "../park.js";
import { likelyRange } from "../plan/itinerary.js";
import { h } from "../ui/dom.js";
import { badge, button, iconButton } from "../ui/parts.js";
import { signInput } from "./signs.js";

const row = (name, note, ...tools) =>
  h("li", h("div", h("b", name), note && h("p.hint", note)), h("div.tools", tools));

function tick(name, checked, onchange) {
  return h(
    "label.tick",
    h("input", { type: "checkbox", checked, onchange, "aria-label": `${name} is done` }),
  );
}

export function laterList(trip, change) {
  // A stop made out of turn took no known time, so it does not move a rehearsal's clock.
  const entry = ({ depart, ...stop }) =>
    row(
      stop.name,
      [shortTime(stop.start), " ", likelyRange(stop.likely)],
      iconButton("close", `Skip ${stop.name}`, () => change(() => trip.skip(stop))),
      tick(stop.name, false, () => change(() => trip.finish(stop))),
    );
  const stops = trip.isOver() ? [] : trip.ahead().slice(1);
  return (
    stops.length > 0 && h("section.card.later", h("h2", "Later"), h("ul.rows", stops.map(entry)))
  );
}

export function behindList(trip, change) {
  const { park, done, skipped, closed } = trip.state;
  const back = (label, id, action) =>
    button(label, () => change(action), {
      look: "small",
      "aria-label": `${spotName(park, id)}: ${label}`,
    });
  const down = park.attractions.filter(
    ({ id, closed: shut }) => !shut && !closed.includes(id) && trip.sign(id)?.wait === "closed",
  );
  const rows = [
    ...closed.map((id) =>
      row(
        spotName(park, id),
        "Closed",
        back("It has reopened", id, () => trip.reopen(id)),
      ),
    ),
    ...down.map((ride) =>
      row(
        nameOf(ride),
        `Closed at ${shortTime(trip.sign(ride.id).at)}, by the feed`,
        back("It has reopened", ride.id, () =>
          trip.post(ride.id, Math.round(waitAt(ride, trip.now()))),
        ),
      ),
    ),
    ...skipped.map((id) =>
      row(
        spotName(park, id),
        "Skipped",
        back("Bring back", id, () => trip.unskip(id)),
      ),
    ),
    ...done
      .map(({ name, skipped: passed }, index) =>
        row(
          name,
          passed ? "Skipped" : "Done",
          tick(name, true, () => change(() => trip.untick(index))),
        ),
      )
      .reverse(),
  ];
  return rows.length > 0 && h("section.card.behind", h("h2", "So far"), h("ul.rows", rows));
}

export function everyRide(trip, change) {
  const { park, closed, closedAtFirst } = trip.state;
  const entry = (ride) => {
    const { id } = ride;
    const name = nameOf(ride);
    const last = trip.sign(id);
    const isOld = last && trip.now() - minutesOf(last.at) > 75;
    return row(
      name,
      last && [`Sign: ${last.wait} at ${shortTime(last.at)} `, isOld && badge("Stale", "warn")],
      !isShow(ride) && signInput(trip, id, name, change),
      iconButton("ban", `${name} has closed`, () => change(() => trip.close(id))),
      iconButton("check", `Did ${name}`, () => change(() => trip.finish({ id, name }))),
    );
  };
  const runs = (ride) =>
    !closed.includes(ride.id) && (!ride.closed || closedAtFirst.includes(ride.id));
  return h("ul.rows", park.attractions.filter(runs).toSorted(byName).map(entry));
}
