// A list in a form, whose entries can be added and removed: breaks, bookings, groups of guests.

import { fill, h } from "./dom.js";
import { button, iconButton } from "./parts.js";

/**
 * Edits the array `items` in place. `create()` makes a new entry, `fields(item)` its controls, and
 * `noun` names one in the buttons.
 */
export function editableList(items, { noun, create, fields }) {
  const entries = h("div.stack.entries");
  const add = button(`Add ${noun}`, append, { symbol: "plus", look: "small" });
  const element = h("div.stack", entries, h("div", add));

  function append() {
    items.push(create());
    changed();
    entries.lastElementChild.querySelector("input, select").focus();
  }

  function remove(index) {
    items.splice(index, 1);
    changed();
    add.focus();
  }

  function changed() {
    draw();
    element.dispatchEvent(new Event("change", { bubbles: true }));
  }

  function draw() {
    fill(
      entries,
      items.map((item, index) =>
        h(
          "div.entry.stack",
          { role: "group", "aria-label": `${noun} ${index + 1}` },
          fields(item),
          iconButton("close", `Remove ${noun} ${index + 1}`, () => remove(index)),
        ),
      ),
    );
  }

  draw();
  return element;
}
