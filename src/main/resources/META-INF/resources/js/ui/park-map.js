// The shared route map, redrawn whenever its width changes. A phone has room for only some names,
// so it offers a close-up that pans.

import { h, onWidth } from "./dom.js";
import { choice } from "./fields.js";

const ZOOMS = [
  [false, "Whole park"],
  [true, "Close up"],
];

/** `show` takes the options of Parkplan.routeMap. `onDrawn()` hears of each drawing. */
export function parkMap(onDrawn) {
  const map = h("div.route-map");
  const frame = h("div.map-frame", { tabindex: 0, role: "group", "aria-label": "Map" }, map);
  const zoom = choice("Zoom", ZOOMS, false, (close) => frame.classList.toggle("close", close));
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
