// What the form keeps when its park changes, and what it takes from an opened plan's request.

import { attractionOf, spotsOf } from "../park.js";

const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** The new file's party and objective, under what the user had typed. `lost` names what does not fit. */
export function carriedOver(visit, from, to) {
  const typed = (own = {}, given = {}) =>
    Object.fromEntries(Object.entries(own).filter(([key, value]) => !same(value, given[key])));
  const {
    wishes = {},
    booked = [],
    breaks = [],
    passBudget,
    ...plain
  } = typed(visit?.party, from?.party);
  const lost = [];
  const fitting = (noun, items, fits) => {
    const kept = items.filter(fits);
    if (kept.length < items.length) {
      lost.push(noun);
    }
    return kept;
  };
  const has = (id) => attractionOf(to.park, id);
  const spots = new Set(spotsOf(to.park).map(({ id }) => id));
  const lists = {
    wishes: Object.fromEntries(fitting("wishes", Object.entries(wishes), ([id]) => has(id))),
    booked: fitting("bookings", booked, ({ attraction }) => has(attraction)),
    breaks: fitting("breaks", breaks, ({ id, at }) => !spots.has(id) && (!at || spots.has(at))),
  };
  const [budget] = fitting(
    "funds for passes",
    passBudget ? [passBudget] : [],
    () => from.park.currency === to.park.currency,
  );
  const filled = Object.entries(lists).filter(([, items]) => Object.keys(items).length > 0);
  return {
    party: {
      ...to.party,
      ...plain,
      ...Object.fromEntries(filled),
      ...(budget && { passBudget: budget }),
    },
    objective: { ...to.objective, ...typed(visit?.objective, from?.objective) },
    // Sister parks share rides' ids, but not their queues.
    signs: fitting(
      "signs",
      visit?.signs ?? [],
      ({ ride }) => from.park.name === to.park.name && has(ride),
    ),
    lost,
  };
}

/** The form's values for a request. `visit` is missing if it has options that the form has not. */
export function visitOf({ options, party }, park) {
  const {
    engine,
    seed,
    time,
    set = [],
    async,
    save,
    preset,
    crowd,
    pace,
    closed,
    posted = [],
    ...rest
  } = options;
  const millis = /^(\d+)ms$/.exec(time?.[0])?.[1];
  const search = engine && {
    engine: engine[0],
    seed: seed && Number(seed[0]),
    parameters: Object.fromEntries(set.map((pair) => pair.split("="))),
    ...(millis && { seconds: millis / 1000 }),
  };
  const signs = posted
    .map((pair) => pair.split("="))
    .map(([ride, wait, more]) => ({
      ride: more ? undefined : ride,
      minutes: wait === "closed" ? undefined : Number(wait),
    }));
  const fits =
    Object.values(rest).every(([value]) => value === "none") &&
    Object.keys(rest).every((name) => ["lunch", "rest", "dinner"].includes(name)) &&
    (!pace || Number(pace[0]) === party.pace) &&
    (!preset || /^[a-z-]+$/.test(preset[0])) &&
    (!crowd || Number.isFinite(Number(crowd[0]))) &&
    signs.every(({ ride, minutes }) => attractionOf(park, ride) && !Number.isNaN(minutes));
  if (!pace && party.pace === 1) {
    // The stored party spells the default out, which would overrule a preset's pace.
    party.pace = undefined;
  }
  const visit = {
    signs,
    declined: new Set(Object.keys(rest)),
    ...(preset && { preset: preset[0] }),
  };
  return { search, visit: fits && visit };
}
