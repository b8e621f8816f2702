// Ticking stops off and closing rides, and planning the rest of the day from there.

import { get } from "../api.js";
import { clock, count, shortTime } from "../format.js";
import { h } from "../ui/dom.js";
import { field, timeInput } from "../ui/fields.js";
import { badge, button, iconButton } from "../ui/parts.js";
import { attempt } from "../ui/states.js";
import { isBreak } from "./day.js";

/** Gives `decorate` for the rows and the `panel` under the list. */
export function onTheDay(draft, replan, redraw) {
  const closed = new Set();
  // The stops that are done are always the first ones. With no `now`, the plan's own time holds.
  const state = { done: 0 };

  function decorate(row, stop, index) {
    const isDone = index < state.done;
    const isClosed = closed.has(stop.id) && !isDone;
    const tick = () => {
      state.done = isDone ? index : index + 1;
      redraw();
    };
    const toggle = () => {
      closed[isClosed ? "delete" : "add"](stop.id);
      redraw();
    };
    const box = h("input", {
      type: "checkbox",
      checked: isDone,
      onchange: tick,
      "aria-label": `${stop.name} is done`,
      "data-key": `done ${index}`,
    });
    const shut = iconButton("ban", `${stop.name} has closed`, toggle, {
      "aria-pressed": `${isClosed}`,
      "data-key": `closed ${index}`,
    });
    row.classList.toggle("struck", isDone || isClosed);
    if (isClosed) {
      row.querySelector("b").after(badge("Closed", "bad"));
    }
    row.append(h("div.tools", !isDone && !isBreak(stop) && shut, h("label.tick", box)));
  }

  async function planTheRest() {
    const problem = await get(`plans/${await draft.save()}/remainder`, state);
    replan(problem, { closed: [...closed] });
  }

  function panel({ plan, setOff }) {
    const planned = state.done > 0 ? shortTime(plan.stops[state.done - 1].depart) : clock(setOff);
    const facts = [
      state.done > 0 && `${count(state.done, "stop")} done`,
      closed.size > 0 && `${closed.size} closed`,
    ].filter(Boolean);
    return h(
      "div.panel",
      h("p.hint", facts.join(", ") || "Tick the last stop you made, and mark any that has closed."),
      h(
        "div.actions.replan",
        field("Time now", timeInput(state, "now", { value: state.now ?? planned })),
        button("Re-plan from here", () => attempt(planTheRest), {
          symbol: "route",
          look: "primary",
        }),
      ),
    );
  }

  return { decorate, panel };
}
