// Moving and removing stops by hand, and what that costs.

import { signed } from "../format.js";
import { h } from "../ui/dom.js";
import { badge, button, iconButton } from "../ui/parts.js";
import { attempt } from "../ui/states.js";
import { moved } from "./day.js";

/** Gives `decorate` for the rows, if `editable`, and the `panel` under the list. */
export function reorder(draft, editable) {
  const edit = (change) => attempt(() => draft.edit(change));
  let dragged;

  function decorate(row, stop, index) {
    const { route } = draft.day().plan;
    const name = route[index];
    const repeat = route.slice(0, index).filter((other) => other === name).length;
    // An earlier edit may still be under way, so the stop is looked up when this one runs.
    const find = (stops) => stops.flatMap((other, at) => (other === name ? at : []))[repeat];
    const change = (apply) => () =>
      edit((stops) => (find(stops) === undefined ? stops : apply(stops, find(stops))));
    const step = (by) => change((stops, at) => moved(stops, at, Math.max(0, at + by)));
    const tool = (symbol, label, onclick, atEnd) =>
      iconButton(symbol, label, onclick, {
        "data-key": `${symbol} ${name} ${repeat}`,
        "aria-disabled": atEnd && "true",
      });
    row.append(
      h(
        "div.tools",
        tool("up", `Move ${stop.name} earlier`, step(-1), index === 0),
        tool("down", `Move ${stop.name} later`, step(1), index === route.length - 1),
        tool(
          "close",
          `Remove ${stop.name}`,
          change((stops, at) => stops.toSpliced(at, 1)),
        ),
      ),
    );
    makeDraggable(row, index);
  }

  function makeDraggable(row, index) {
    row.draggable = true;
    row.ondragstart = (event) => {
      dragged = index;
      event.dataTransfer.setData("text/plain", row.querySelector("b").textContent);
    };
    row.ondragend = () => (dragged = undefined);
    row.ondragover = (event) => {
      if (dragged !== undefined && dragged !== index) {
        event.preventDefault();
        row.dataset.drop = dragged < index ? "after" : "before";
      }
    };
    row.ondragleave = () => delete row.dataset.drop;
    row.ondrop = (event) => {
      event.preventDefault();
      const from = dragged;
      edit((stops) => moved(stops, from, index));
    };
  }

  function panel({ plan }) {
    if (!draft.isChanged()) {
      const hint = "Drag a stop or use its arrows, and see what the change costs.";
      return editable && h("div.panel", h("p.hint", hint));
    }
    const keep = () => attempt(() => draft.keep());
    return h(
      "div.panel",
      cost(plan, draft.original().plan),
      h(
        "div.actions",
        button("Undo changes", draft.undo, { symbol: "undo", look: "small" }),
        button("Keep this order", keep, { symbol: "check", look: "small primary" }),
      ),
    );
  }

  return { decorate: editable ? decorate : undefined, panel };
}

function cost(plan, before) {
  const gain = plan.fitness - before.fitness;
  const minutes = (key) => `${signed(plan.totals[key] - before.totals[key])} min`;
  return h(
    "div.cost",
    { role: "status" },
    badge(`Fitness ${signed(gain, 2)}`, gain < -0.005 || !plan.feasible ? "bad" : "good"),
    h("span", `Queueing ${minutes("queueMinutes")} · walking ${minutes("walkMinutes")}`),
    !plan.feasible && h("p.broken", plan.violations[0]),
  );
}
