// A park's attractions: the usual corrections in place, and the rest in a dialog.

import { describeWait, isShow, nameOf, slug, spotsOf } from "../park.js";
import { ask } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { numberInput } from "../ui/fields.js";
import { badge, button, iconButton } from "../ui/parts.js";
import { searchTable } from "../ui/search-table.js";
import { attractionForm } from "./attraction-fields.js";
import { dropPaths } from "./path-fields.js";

const COLUMNS = ["Attraction", "Minutes", "Worth", "Wait, min", "Height, cm", "Guests/h", "Edit"];

/** `onChange()` hears of what is changed other than through a control in the table. */
export function attractionTable(park, onChange) {
  const table = searchTable(park.attractions, COLUMNS, cells);
  // A table of distances has no row for a new attraction.
  const canAdd = !park.walking.distances;

  function cells(attraction) {
    const name = nameOf(attraction);
    const input = (key, column, more) =>
      numberInput(attraction, key, { "aria-label": `${name}: ${COLUMNS[column]}`, ...more });
    const key = { "data-key": attraction.id };
    return [
      [
        h("b", name),
        isShow(attraction) && badge("Show"),
        attraction.closed && badge("Closed", "bad"),
      ],
      input("minutes", 1, { required: true }),
      input("satisfaction", 2, { required: true }),
      Array.isArray(attraction.wait)
        ? h("span.fixed", describeWait(attraction).replace(" min", ""))
        : input("wait", 3, { placeholder: 0 }),
      input("minHeightCm", 4, { placeholder: "–" }),
      input("guestsPerHour", 5, { placeholder: "–" }),
      h(
        "div.tools",
        iconButton("pencil", `Edit ${name}`, () => edit(attraction), key),
        iconButton("trash", `Remove ${name}`, () => discard(attraction)),
      ),
    ];
  }

  async function edit(attraction) {
    const edited = await attractionForm(park, attraction, nameOf(attraction));
    if (edited) {
      park.attractions[park.attractions.indexOf(attraction)] = edited;
      changed();
    }
  }

  async function add() {
    const added = await attractionForm(park, { minutes: 5, satisfaction: 0.5 }, "New attraction");
    if (added) {
      const taken = (id) => spotsOf(park).some((s) => s.id === id);
      park.attractions.unshift({ id: slug(added.name, taken), ...added });
      changed();
    }
  }

  async function discard(attraction) {
    const words = { title: `Remove ${nameOf(attraction)}?`, accept: "Remove", decline: "Keep" };
    const text = h("p", "For a closure that will end, edit it and mark it as closed instead.");
    if (await ask({ ...words, danger: true }, text)) {
      park.attractions.splice(park.attractions.indexOf(attraction), 1);
      dropDistances(park.walking.distances, attraction.id);
      dropPaths(park.walking, attraction.id);
      changed();
    }
  }

  function changed() {
    table.redraw();
    onChange();
  }

  const adder =
    canAdd && h("div", button("Add attraction", add, { symbol: "plus", look: "small" }));
  return h("div.stack.attractions", table.element, adder);
}

function dropDistances(distances, id) {
  const index = distances?.ids.indexOf(id) ?? -1;
  if (index >= 0) {
    [distances.ids, distances.metres, ...distances.metres].forEach((list) => list.splice(index, 1));
  }
}
