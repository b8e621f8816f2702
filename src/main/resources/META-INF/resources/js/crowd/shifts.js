// The shifts of a forecast, under rules that the reader sets, and their exports.

import { get } from "../api.js";
import { download } from "../download.js";
import { fill, h } from "../ui/dom.js";
import { field, form, numberInput, row, select, textInput } from "../ui/fields.js";
import { button } from "../ui/parts.js";
import { attempt, failure } from "../ui/states.js";

const EXPORTS = [
  ["csv", "shifts.csv"],
  ["roster", "roster.csv"],
  ["demand", "demand.csv"],
  ["timefold", "employee-schedule.json"],
];

/** What the reader has set stays from one forecast to the next. */
const asked = { shortest: 4, longest: 8, mealAfter: 6, step: 15, whatIf: false };
const chosen = {};

function query(hasWhatIf) {
  const length = (value, unit) => (value ? `${value}${unit}` : undefined);
  return {
    shortest: length(asked.shortest, "h"),
    longest: length(asked.longest, "h"),
    meal: length(asked.meal, "m"),
    "meal-after": asked.meal ? length(asked.mealAfter, "h") : undefined,
    setup: length(asked.setup, "m"),
    shutdown: length(asked.shutdown, "m"),
    "what-if": hasWhatIf && Boolean(asked.whatIf),
  };
}

export function shiftsPanel(job, data) {
  const hasWhatIf = Boolean(data.whatIf);
  const path = `shifts/${job.id}`;
  const result = h("div");
  let latest;

  async function cut() {
    const mine = get(path, query(hasWhatIf));
    latest = mine;
    const drawn = h("div");
    const outcome = await mine.then(
      (shifts) => {
        Parkplan.shifts.render(drawn, shifts, chosen);
        return drawn;
      },
      (error) => failure("These rules will not do", error, cut),
    );
    if (latest === mine) {
      fill(result, outcome);
      result.querySelector("figure")?.redraw();
    }
  }

  const hours = (label, key) =>
    field(label, numberInput(asked, key, { min: 0.25, max: 24, step: 0.25 }));
  const minutes = (label, key) =>
    field(label, numberInput(asked, key, { step: 15, placeholder: "None" }));
  const rules = form(
    { class: "shift-rules", "aria-label": "Rules for shifts", onchange: cut },
    cut,
    row(hours("Shortest, h", "shortest"), hours("Longest, h", "longest")),
    row(minutes("Meal, min", "meal"), hours("In shifts over, h", "mealAfter")),
    row(minutes("To open, min", "setup"), minutes("To close, min", "shutdown")),
    hasWhatIf &&
      field(
        "Day",
        select(asked, "whatIf", [
          [false, "Base case"],
          [true, "What-if"],
        ]),
      ),
  );
  const save = (format, name) => () =>
    attempt(() =>
      download(path, name, { ...query(hasWhatIf), format, date: asked.date, step: asked.step }),
    );
  cut();
  return h(
    "div.stack",
    rules,
    result,
    row(
      field("Date of the exports", textInput(asked, "date", { type: "date" })),
      field(
        "Demand by",
        select(
          asked,
          "step",
          [15, 30, 60].map((step) => [step, `${step} minutes`]),
        ),
      ),
    ),
    h(
      "div.actions",
      EXPORTS.map(([format, name]) =>
        button(name, save(format, name), { symbol: "download", look: "small" }),
      ),
    ),
  );
}
