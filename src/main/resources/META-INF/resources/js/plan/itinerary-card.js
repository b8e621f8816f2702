// The itinerary, to read or to reorder.

import { fill, h } from "../ui/dom.js";
import { choice } from "../ui/fields.js";
import { card } from "../ui/parts.js";
import { itinerary } from "./itinerary.js";

import { reorder } from "./reorder.js";

const MODES = [
  ["view", "View"],
  ["reorder", "Reorder"],
];

export function itineraryCard({ draft, onSelect }) {
  const picker = h("fieldset.screen-only");
  const body = h("div.itinerary-body");
  const element = card({ title: "Itinerary", aside: picker, look: "itinerary-card" }, body);
  let day, tool;

  function use(mode) {
    tool = reorder(draft, mode === "reorder");
  }

  function draw() {
    const scrolled = body.querySelector("ol")?.scrollTop ?? 0;
    const list = itinerary(day, onSelect, tool.decorate);
    picker.disabled = !day.id;
    fill(body, list, tool.panel(day));
    list.scrollTop = scrolled;
    if (list.contains(document.activeElement) && document.activeElement !== list) {
      document.activeElement.closest("li").scrollIntoView({ block: "nearest" });
    }
  }

  return {
    element,

    /** Goes back to reading, for a new plan. */
    reset() {
      use("view");
      const onchange = (mode) => {
        use(mode);
        draw();
      };
      fill(picker, choice("Use of the itinerary", MODES, "view", onchange));
    },

    show(next) {
      day = next;
      draw();
    },

    /** Scrolls the list to a stop, if the list scrolls by itself. The page stays where it is. */
    reveal(index) {
      const list = body.querySelector("ol");
      const row = list.querySelector(`[data-stop="${index}"]`);
      list.scrollTo({ top: row.offsetTop - list.clientHeight / 2, behavior: "smooth" });
    },
  };
}
