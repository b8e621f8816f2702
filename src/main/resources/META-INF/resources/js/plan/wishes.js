// Must-dos, skips and repeats: a summary in the form, and a dialog with every attraction.

import { count, shortTime } from "../format.js";
import { byName, describeWait, isShow, nameOf } from "../park.js";
import { ask } from "../ui/dialog.js";
import { fill, h } from "../ui/dom.js";
import { choice, numberInput, store, timeInput } from "../ui/fields.js";
import { button } from "../ui/parts.js";
import { searchTable } from "../ui/search-table.js";

const KINDS = [
  ["skip", "Skip"],
  ["maybe", "Maybe"],
  ["mustDo", "Must"],
];

export function wishesField(park, party) {
  const summary = h("p.hint");

  function tell() {
    const wishes = Object.values(party.wishes);
    const parts = [
      [wishes.filter((wish) => wish.mustDo).length, "must-do"],
      [wishes.filter((wish) => wish.times > 1).length, "repeat"],
      [wishes.filter((wish) => wish.skip).length, "skip"],
    ].filter(([amount]) => amount > 0);
    fill(summary, parts.map((part) => count(...part)).join(", ") || "No must-dos yet");
  }

  async function edit() {
    const columns = ["Attraction", "Wish", "Times", "Worth", "Join between"];
    const drafts = new Map();
    const cells = (attraction) => {
      const { id } = attraction;
      drafts.set(id, drafts.get(id) ?? structuredClone({ between: {}, ...party.wishes[id] }));
      return wishCells(attraction, drafts.get(id));
    };
    await ask(
      { title: "Attractions", accept: "Done", look: "wide" },
      h("p.hint", "Times is the most visits you want. Worth is how much you would enjoy one."),
      searchTable(park.attractions.toSorted(byName), columns, cells).element,
    );
    drafts.forEach((draft, id) => store(party.wishes, id, tidy(park, draft)));
    tell();
  }

  tell();
  return h(
    "div.summary-field",
    h("div", h("b", "Attractions"), summary),
    button("Choose", edit, { symbol: "star", look: "small", "aria-label": "Choose attractions" }),
  );
}

function wishCells(attraction, wish) {
  const name = nameOf(attraction);
  const facts = [
    attraction.closed && "Closed",
    isShow(attraction) ? "Show" : `Wait ${describeWait(attraction)}`,
    attraction.minHeightCm > 0 && `from ${attraction.minHeightCm} cm`,
  ];
  const current = KINDS.find(([kind]) => wish[kind])?.[0] ?? "maybe";
  const labelled = (what, more) => ({ "aria-label": `${name}: ${what}`, ...more });
  return [
    [h("b", name), h("p.hint", facts.filter(Boolean).join(" · "))],
    choice(name, KINDS, current, (kind) => {
      store(wish, "mustDo", kind === "mustDo");
      store(wish, "skip", kind === "skip");
    }),
    numberInput(wish, "times", labelled("most visits", { min: 1, step: 1, placeholder: 1 })),
    numberInput(wish, "satisfaction", labelled("worth", { placeholder: attraction.satisfaction })),
    h(
      "div.range",
      timeInput(wish.between, "from", labelled("join from")),
      timeInput(wish.between, "to", labelled("join by")),
    ),
  ];
}

/** The wish as a file spells it, or nothing if it is empty. A half-open window gets park hours. */
function tidy(park, { between, ...wish }) {
  if (between.from || between.to) {
    wish.between = { from: shortTime(park.opens), to: shortTime(park.closes), ...between };
  }
  return Object.keys(wish).length > 0 ? wish : undefined;
}
