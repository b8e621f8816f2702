// The shared route map, redrawn whenever its width changes. Names need room, so on a phone the map
// is wider than its frame and pans, unless the user asks for the whole park.

import { h, onWidth } from "./dom.js";
import { choice } from "./fields.js";

const ZOOMS = [
  [false, "Close up"],
  [true, "Whole park"],
];

/** `show` takes the options of Parkplan.routeMap. `onDrawn()` hears of each drawing. */
export function parkMap(onDrawn) {
  const map = h("div.route-map");
  const frame = h("div.map-frame", { tabindex: 0, role: "group", "aria-label": "Map" }, map);
  const zoom = choice("Zoom", ZOOMS, false, (whole) => frame.classList.toggle("whole", whole));
  const element = h("div.park-map", frame, zoom);
  let options;

  function draw() {
    if (options) {
      Parkplan.routeMap(map, options);
      onDrawn?.();
    }
  }

  onWidth(map, () => {
    draw();
    frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
  });
  return {
    element,
    show(next) {
      options = next;
      draw();
      return element;
    },
  };
}
