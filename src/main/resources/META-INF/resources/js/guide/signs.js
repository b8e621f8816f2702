// Telling the guide what a sign says, by hand or from the park's feed.

import { get } from "../api.js";
import { FEEDS, feedCredit } from "../feeds.js";
import { count, shortTime } from "../format.js";
import { h } from "../ui/dom.js";
import { button } from "../ui/parts.js";
import { attempt, toast } from "../ui/states.js";

const STEPS = [5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 90, 105, 120, 150, 180, 210, 240];
const SHOWN = 5;

/** One tap for the waits around the expected one, and a field for any other. */
export function signPicker(trip, { id, name, queueMinutes }, change) {
  const above = STEPS.findIndex((step) => step >= queueMinutes);
  const first = Math.max(0, Math.min(STEPS.length - SHOWN, (above < 0 ? STEPS.length : above) - 2));
  const last = trip.sign(id);
  const chip = (minutes) =>
    button(`${minutes}`, () => change(() => trip.post(id, minutes)), {
      "aria-label": `The sign says ${minutes}`,
      "aria-pressed": `${last?.wait === minutes}`,
      "data-key": `sign ${minutes}`,
    });
  return h(
    "div.sign",
    h("p.hint", "The sign says, in minutes", last && ` (${last.wait} at ${shortTime(last.at)})`),
    h(
      "div.chips",
      STEPS.slice(first, first + SHOWN).map(chip),
      signInput(trip, id, name, change, "Other"),
    ),
  );
}

export function signInput(trip, id, name, change, placeholder = "Sign") {
  const onchange = ({ target }) => {
    const minutes = target.valueAsNumber;
    if (target.value !== "" && target.reportValidity()) {
      change(() => trip.post(id, minutes));
    }
  };
  return h("input", {
    type: "number",
    inputmode: "numeric",
    min: 0,
    max: 1440,
    placeholder,
    onchange,
    "aria-label": `Sign at ${name}`,
  });
}

/** Nothing for a park without a feed id. The server keeps to the feed's limits. */
export function refresher(trip, change) {
  const { id, park } = trip.state;
  const feed = Object.keys(FEEDS).find((name) => park.externalIds?.[name]);
  if (!feed) {
    return undefined;
  }
  async function refresh() {
    const { observed, warnings } = await get(`plans/${id}/signs`);
    const signs = observed.flatMap(({ waits }) => Object.keys(waits)).length;
    toast(
      signs > 0
        ? `${count(signs, "sign")} as of ${shortTime(observed.at(-1).at)}.`
        : "The feed has no signs of today.",
    );
    change(() => {
      trip.observe(observed);
      trip.state.feedWarnings = warnings;
    });
  }

  return h(
    "div.refresh",
    button("Refresh the signs", () => attempt(refresh), {
      symbol: "download",
      "data-key": "refresh",
    }),
    feedCredit(FEEDS[feed]),
  );
}
