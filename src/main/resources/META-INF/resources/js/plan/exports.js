// The ways to take a plan along: paper, a spreadsheet, a calendar and a link.

import { downloadResult } from "../download.js";
import { ask } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { field } from "../ui/fields.js";
import { button } from "../ui/parts.js";
import { copyLink } from "../ui/share.js";
import { attempt } from "../ui/states.js";

export function exportButtons(draft) {
  const action = (label, symbol, run) =>
    button(label, () => attempt(run), { symbol, look: "small", "data-key": label });

  const guide = async () => (location.hash = `#/guide/${await draft.save()}`);

  async function calendar() {
    const value = draft.day().plan.party.date ?? today();
    const date = h("input", { type: "date", name: "date", value, required: true, autofocus: true });
    const words = { title: "Add to a calendar", accept: "Download", decline: "Cancel" };
    if (await ask(words, field("Day of your visit", date, "Each stop becomes an event."))) {
      await downloadResult("plans", await draft.keep(), "plan.ics", { date: date.value });
    }
  }

  return h(
    "fieldset.actions",
    { "aria-label": "Take this plan along" },
    button("Guide me", () => attempt(guide), { symbol: "route", look: "small primary guide-me" }),
    action("Print", "print", () => print()),
    action("CSV", "download", async () => downloadResult("plans", await draft.keep(), "plan.csv")),
    action("Calendar", "calendar", calendar),
    action("Copy link", "link", async () => copyLink("plan", await draft.keep())),
  );
}

function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
