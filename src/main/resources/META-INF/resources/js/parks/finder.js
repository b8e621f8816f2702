// Finds a park by name in the live feeds, and fetches it.

import { get, list } from "../api.js";
import { FEEDS, feedCredit } from "../feeds.js";
import { fill, h } from "../ui/dom.js";
import { field, form, textInput } from "../ui/fields.js";
import { button } from "../ui/parts.js";
import { failure, waiting } from "../ui/states.js";

/** `onRead({ problem, warnings })` gets the park, if `mayReplace()` agrees beforehand. */
export function parkFinder({ mayReplace, onRead }) {
  const asked = {};
  const [found, status] = [h("div.slot"), h("div.slot")];

  async function attempt(words, action) {
    fill(status, waiting(words));
    try {
      await action();
      fill(status);
    } catch (error) {
      fill(status, failure("The feeds could not be used", error));
    }
  }

  function entry({ feed, id, name, group }) {
    const fetchIt = async () =>
      (await mayReplace()) &&
      attempt("Fetching…", async () =>
        onRead(await get(`feeds/${feed}/${encodeURIComponent(id)}`)),
      );
    const source = FEEDS[feed].name;
    return h(
      "li",
      h("div", h("b", name), h("p.hint", `${group} · ${source}`)),
      button("Fetch", fetchIt, { look: "small", "aria-label": `Fetch ${name} from ${source}` }),
    );
  }

  const find = () =>
    attempt("Looking…", async () => {
      const parks = await list("feeds", asked);
      fill(
        found,
        parks.length > 0
          ? h("ul.skipped", parks.map(entry))
          : h("p.hint", "No feed lists it. Try fewer words, or its local name."),
      );
    });

  return form(
    { class: "card stack", "aria-label": "Find a park" },
    find,
    h("h2", "Find another park"),
    field("Its name", textInput(asked, "name", { required: true, type: "search" })),
    button("Find", null, { type: "submit" }),
    status,
    found,
    h("div.stack.tight", Object.values(FEEDS).map(feedCredit)),
  );
}
