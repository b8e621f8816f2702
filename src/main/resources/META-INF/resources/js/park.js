// Reads what the pages need from a park, as the problem file spells it.

import { count, minutesOf, plain, shortTime } from "./format.js";

/** The park that the pages open on. */
export const DEFAULT_PARK = "tokyo-disneysea";

export function nameOf(item) {
  return item.name ?? item.id;
}

export function byName(a, b) {
  return nameOf(a).localeCompare(nameOf(b), undefined, { numeric: true });
}

/** [id, name] pairs for a drop-down list, by name. */
export function choicesOf(items) {
  return items.toSorted(byName).map((item) => [item.id, nameOf(item)]);
}

/** An id made from a name, and numbered if it is `taken`. */
export function slug(name, taken = () => false) {
  const stem =
    plain(name ?? "")
      .slice(0, 48)
      .match(/[a-z0-9]+/g)
      ?.join("-") ?? "unnamed";
  let id = stem;
  for (let number = 2; taken(id); number++) {
    id = `${stem}-${number}`;
  }
  return id;
}

/** Everything that has a place on the map. */
export function spotsOf(park) {
  return [...(park.places ?? []), ...park.attractions];
}

export function attractionOf(park, id) {
  return park.attractions.find((attraction) => attraction.id === id);
}

/** The name of an attraction or a place. */
export function spotName(park, id) {
  return nameOf(attractionOf(park, id) ?? park.places?.find((place) => place.id === id) ?? { id });
}

export function isShow(attraction) {
  return attraction.showTimes?.length > 0;
}

/** "34 attractions · open 09:00–21:00". */
export function describePark(park) {
  const hours = `${shortTime(park.opens)}–${shortTime(park.closes)}`;
  return `${count(park.attractions.length, "attraction")} · open ${hours}`;
}

/** The posted wait at a time: linear between the curve's points and flat outside them. */
export function waitAt(attraction, time) {
  const { wait = 0 } = attraction;
  if (!Array.isArray(wait)) {
    return wait;
  }
  const next = wait.findIndex((point) => minutesOf(point.at) > time);
  if (next <= 0) {
    return wait.at(next).minutes;
  }
  const [from, to] = [wait[next - 1], wait[next]];
  const share = (time - minutesOf(from.at)) / (minutesOf(to.at) - minutesOf(from.at));
  return from.minutes + share * (to.minutes - from.minutes);
}

/** "20–90 min", or "20 min" for a wait that never changes. */
export function describeWait({ wait = 0 }) {
  const all = (Array.isArray(wait) ? wait.map((point) => point.minutes) : [wait]).map(Math.round);
  const [least, most] = [Math.min(...all), Math.max(...all)];
  return least === most ? `${most} min` : `${least}–${most} min`;
}
