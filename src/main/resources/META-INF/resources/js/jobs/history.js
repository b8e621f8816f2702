// The earlier jobs of one kind, as links.

import { list, remove } from "../api.js";
import { moment } from "../format.js";
import { confirmDeletion } from "../ui/dialog.js";
import { fill, h } from "../ui/dom.js";
import { badge, button, card, iconButton } from "../ui/parts.js";
import { attempt } from "../ui/states.js";
import { isOver } from "./follow.js";

const FIRST = 5;
const MORE = 20;
const BADGES = {
  queued: ["Waiting", "accent"],
  running: ["Running", "accent"],
  cancelled: ["Stopped"],
  failed: ["Failed", "bad"],
};

/** `watched()` is the id on show, and `onDelete(id)` hears of a deletion. */
export function jobHistory({ kind, page, noun }, watched, onDelete) {
  const body = h("div.stack");
  const element = card({ title: `Earlier ${noun}s`, look: "history" }, body);
  let older = [];
  let requests = 0;

  async function refresh() {
    const request = ++requests;
    const newest = await list(kind, { limit: FIRST + 1 }).catch(() => undefined);
    if (request === requests && newest) {
      older = [];
      draw(newest, FIRST);
    } else if (request === requests) {
      fill(body, h("p.hint", "The list could not be loaded."));
    }
  }

  function draw(fetched, wanted) {
    const jobs = [...older, ...fetched.slice(0, wanted)];
    const more = async () => {
      older = jobs;
      draw(await list(kind, { limit: MORE + 1, before: jobs.at(-1).created }), MORE);
    };
    fill(
      body,
      jobs.length > 0
        ? h("ul.links", jobs.map(entry))
        : h("p.hint", `None yet. Each ${noun} is kept here, with a link that you can share.`),
      fetched.length > wanted &&
        button("Show older", () => attempt(more), { look: "small", "data-key": "older" }),
    );
  }

  function entry(job) {
    return h(
      "li",
      h(
        "a",
        {
          href: `#/${page}/${job.id}`,
          "aria-current": job.id === watched() && "true",
          "data-key": job.id,
        },
        h("b", job.title),
        h("span", moment(job.created)),
      ),
      BADGES[job.state] && badge(...BADGES[job.state]),
      isOver(job) && iconButton("trash", `Delete ${job.title}`, () => attempt(() => discard(job))),
    );
  }

  async function discard(job) {
    if (await confirmDeletion(`this ${noun}`)) {
      await remove(`${kind}/${job.id}`);
      onDelete(job.id);
      await refresh();
    }
  }

  return { element, refresh };
}
