// The attractions that a plan skips, each with the reason.

import { h } from "../ui/dom.js";
import { badge, button } from "../ui/parts.js";

const SHOWN_AT_FIRST = 5;

/** By cause: its label, and whether making it a must-do could get it into the plan. */
const CAUSES = {
  fits: ["Would fit", true],
  "no-time": ["No time", true],
  "not-worth-it": ["Not worth it", true],
  unwanted: ["Skipped", true],
  "out-of-hours": ["Out of hours"],
  "too-short": ["Height limit"],
  closed: ["Closed"],
  done: ["Done"],
};

/** `insist(id)` plans again with that attraction as a must-do. */
export function leftOut({ id: planId, plan }, insist) {
  if (plan.skipped.length === 0) {
    return h("p.hint", "Nothing: every attraction is in the plan.");
  }
  const entry = ({ id, name, cause, reason }) => {
    const [label, possible] = CAUSES[cause] ?? [];
    const options = { look: "small", disabled: !planId, "aria-label": `Fit it in: ${name}` };
    return h(
      "li",
      h("div", h("b", name), label && badge(label), h("p.hint", reason)),
      possible && button("Fit it in", () => insist(id), options),
    );
  };
  const rank = ({ cause }) => Object.keys(CAUSES).indexOf(cause);
  const all = plan.skipped.toSorted((a, b) => rank(a) - rank(b));
  const rest = all.slice(SHOWN_AT_FIRST);
  const list = (part) => h("ul.skipped", part.map(entry));
  return h(
    "div",
    list(all.slice(0, SHOWN_AT_FIRST)),
    rest.length > 0 && h("details.more", h("summary", `${rest.length} more`), list(rest)),
  );
}
