// A plan together with what it was planned for: the one thing that the views of a day draw.

import { minutesOf } from "../format.js";

/** `id` is missing while the solver is still at work. */
export function dayOf({ id, plan, problem }) {
  const { park } = problem;
  const { arrive = park.opens, leave = park.closes } = plan.party;
  return { id, plan, problem, park, setOff: minutesOf(arrive), leave: minutesOf(leave) };
}

export function isBreak(stop) {
  return stop.kind === "break";
}

/** A copy of a list, with one item moved to another index. */
export function moved(items, from, to) {
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
}
