// The route on show, which the user may change by hand. The server times and scores each change.

import { post, send } from "../api.js";
import { dayOf } from "./day.js";

/** `onChange()` hears of each day to show, and `onSaved(id, park)` of a saved change. */
export function routeDraft(onChange, onSaved) {
  let original, current;
  let edits = Promise.resolve();

  function show(day) {
    current = day;
    onChange();
  }

  const isChanged = () => current.plan.route.join() !== original.plan.route.join();

  async function evaluate(route) {
    const base = original;
    const plan = await post("evaluations", base.problem, { route: route.join() });
    if (base === original) {
      show(route.join() === base.plan.route.join() ? base : dayOf({ ...base, plan }));
    }
  }

  return {
    isChanged,
    day: () => current,
    original: () => original,
    undo: () => show(original),

    start(day) {
      original = day;
      show(day);
    },

    /** Applies `change(route)`. Edits wait their turn, so that quick key presses all count. */
    edit(change) {
      const done = edits.then(() => evaluate(change(current.plan.route)));
      edits = done.catch(() => {});
      return done;
    },

    /** The id under which the route on show is stored. A changed route is saved first. */
    async save() {
      await edits;
      if (!isChanged()) {
        return original.id;
      }
      const query = { route: current.plan.route.join(), save: true };
      const response = await send("POST", "evaluations", query, original.problem);
      return response.headers.get("Location").split("/").at(-1);
    },

    /** Saves the route on show, and makes it the page's plan. */
    async keep() {
      const id = await this.save();
      if (id !== original.id) {
        onSaved(id, current.park);
      }
      return id;
    },
  };
}
