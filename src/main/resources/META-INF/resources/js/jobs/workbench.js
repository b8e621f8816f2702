// The frame of the Plan, Compare and Crowd pages: a form and the earlier jobs beside a result.

import { setAddress } from "../route.js";
import { fill, h } from "../ui/dom.js";
import { jobHistory } from "./history.js";
import { jobWatcher } from "./watcher.js";

/** `view` has the watcher's `load` and `busy`, and `welcome()` for when no job is on show. */
export function workbench(names, form, view) {
  const stage = h("div.stack.stage");
  const history = jobHistory(names, () => watcher.watched(), onDelete);
  const watcher = jobWatcher(names, { ...view, changed: history.refresh });
  const element = h(
    "div.workbench",
    h("div.setup", form),
    h("div.outcome", watcher.element, stage),
    history.element,
  );

  function welcome() {
    watcher.leave();
    fill(stage, view.welcome());
    history.refresh();
  }

  function onDelete(id) {
    if (id === watcher.watched()) {
      setAddress(names.page, undefined, { replace: true });
      welcome();
    }
  }

  return {
    element,
    start: watcher.start,
    switchTo: watcher.open,
    show: (content) => stage.firstChild === content || fill(stage, content),

    /** Shows the job with that id, or else the welcome. */
    open(id) {
      if (!id) {
        welcome();
      } else if (id !== watcher.watched()) {
        fill(stage);
        watcher.open(id);
      }
    },
  };
}
