// The shared route map, redrawn whenever its width changes.

import { h, onWidth } from "./dom.js";

/** `show` takes the options of Parkplan.routeMap. `onDrawn()` hears of each drawing. */
export function parkMap(onDrawn) {
  const element = h("div.route-map");
  let options;
  const draw = () => {
    if (options) {
      Parkplan.routeMap(element, options);
      onDrawn?.();
    }
  };
  onWidth(element, draw);
  return {
    element,
    show(next) {
      options = next;
      draw();
      return element;
    },
  };
}
