// The form that designs a comparison.

import { list } from "../api.js";
import { count, number } from "../format.js";
import { DEFAULT_PARK } from "../park.js";
import { fill, h } from "../ui/dom.js";
import { editableList } from "../ui/editable-list.js";
import { engineFields } from "../ui/engine-fields.js";
import { checkbox, field, form, numberInput, row, select, textInput } from "../ui/fields.js";
import { button, group } from "../ui/parts.js";

/** The paper's two algorithms against the default engine. */
const FIRST_ENGINES = ["timefold", "timefold-native", "apga", "pga"];
const FIRST_PROBLEMS = ["disneysea-28", DEFAULT_PARK];
const UNITS = [
  ["seconds", "Seconds"],
  ["effort", "Effort"],
];

export function compareForm(start) {
  const design = { runs: 5, unit: "seconds", seconds: 0.2, effort: 20_000 };
  const problems = new Set();
  const estimate = h("p.hint.estimate");
  const go = button("Run the comparison", null, {
    type: "submit",
    symbol: "play",
    look: "primary large",
  });
  const element = form(
    { class: "card stack", "aria-label": "Comparison", oninput: tell, onchange: tell },
    () => start(requestOf(design, problems, entrants)),
  );
  let engines, entrants;

  async function load() {
    const parks = await list("parks");
    engines ??= await list("engines");
    const known = (id) => parks.some((park) => park.id === id);
    [...problems].filter((id) => !known(id)).forEach((id) => problems.delete(id));
    if (problems.size === 0) {
      problems.add(FIRST_PROBLEMS.find(known) ?? parks[0].id);
    }
    entrants ??= FIRST_ENGINES.filter((name) => engines.some((each) => each.name === name)).map(
      (engine) => ({ engine, parameters: {} }),
    );
    fill(
      element,
      group("Problems", h("div.checks", parks.map(problemBox))),
      group("Engines", editableList(entrants, { noun: "engine", create, fields })),
      row(
        field("Runs of each", numberInput(design, "runs", { min: 1, step: 1, required: true })),
        field("First seed", numberInput(design, "firstSeed", { step: 1, placeholder: 0 })),
      ),
      budgetFields(design),
      field("Title", textInput(design, "title", { placeholder: "Optional", maxlength: 200 })),
      go,
      estimate,
    );
    tell();
  }

  function problemBox({ id, name, attractions }) {
    const label = [name, " ", h("small", count(attractions, "attraction"))];
    const onchange = (on) => problems[on ? "add" : "delete"](id);
    return checkbox(label, problems.has(id), onchange, { value: id });
  }

  function create() {
    const unused = engines.find(({ name }) => !entrants.some(({ engine }) => engine === name));
    return { engine: (unused ?? engines[0]).name, parameters: {} };
  }

  function fields(entrant) {
    return engineFields(engines, entrant);
  }

  function tell() {
    const runs = problems.size * entrants.length * (design.runs ?? 0);
    const seconds = design.unit === "seconds" ? runs * (design.seconds ?? 0) : 0;
    const time = seconds < 120 ? `${number(Math.ceil(seconds))} s` : `${number(seconds / 60)} min`;
    go.disabled = problems.size === 0 || entrants.length === 0;
    estimate.textContent = go.disabled
      ? "Pick at least one problem and one engine."
      : `${count(runs, "run")}${seconds > 0 ? `, ${time} of search in all` : ""}`;
  }

  return { element, load };
}

function budgetFields(design) {
  const amount = h("div");
  const draw = () => {
    const limits = design.unit === "seconds" ? { min: 0.001 } : { min: 1, step: 1 };
    const input = numberInput(design, design.unit, { ...limits, required: true });
    fill(amount, field("For each run", input));
  };
  draw();
  return row(field("Budget in", select(design, "unit", UNITS, { onchange: draw })), amount);
}

function requestOf({ title, runs, firstSeed, unit, seconds, effort }, problems, entrants) {
  const budget = unit === "seconds" ? { time: `${Math.round(seconds * 1000)}ms` } : { effort };
  return { title, problems: [...problems], engines: named(entrants), runs, firstSeed, ...budget };
}

/** An engine may enter twice, so each entrant is named for the parameters that were set. */
function named(entrants) {
  const uses = new Map();
  return entrants.map(({ engine, parameters }) => {
    const name = [engine, ...Object.entries(parameters).map((pair) => pair.join("="))].join(" ");
    uses.set(name, (uses.get(name) ?? 0) + 1);
    return { name: uses.get(name) > 1 ? `${name} (${uses.get(name)})` : name, engine, parameters };
  });
}
