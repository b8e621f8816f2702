// The form that sends files to an importer.

import { list, post } from "../api.js";
import { fill, h } from "../ui/dom.js";
import { field, form, select } from "../ui/fields.js";
import { icon } from "../ui/icons.js";
import { button } from "../ui/parts.js";
import { failure, waiting } from "../ui/states.js";
import { importOptions } from "./import-options.js";

const FORMATS = [
  ["csv", "Table of attractions (CSV, Excel)"],
  ["problem", "Parkplan problem file"],
  ["themeparks", "ThemeParks.wiki"],
  ["queue-times", "Queue-Times"],
  ["history", "History of waits"],
  ["forecast", "Forecast a day, from wait logs"],
  ["observed", "Today's signs, from a log or a feed"],
  ["oplib", "OPLib instance"],
  ["optw", "OPTW instance"],
  ["tdop", "TD-OP instance, with its tables"],
  ["tdoptw", "TD-OPTW instance, with its travel times"],
];

/** What gives a format away near the start of a file. The first that matches is preselected. */
const SIGNS = [
  ["problem", /"formatVersion"|"park"\s*:\s*\{/],
  ["queue-times", /"lands"|"wait_time"/],
  ["themeparks", /^\W*\{/],
  ["oplib", /^\s*(COST_LIMIT|DIMENSION)\s*:/m],
  ["tdop", /^\s*n\s+\d+\s+m\s/],
  ["tdoptw", /^\s*\d+\s+\d+\s+\d+;/],
  ["optw", /^[\d\s.-]+$/],
  ["history", /^.+\n.*(\d{4}-\d\d-\d\d|\d+\/\d+\/\d{4})[ T,;\t"]+\d?\d:\d\d/],
  ["csv", /^/],
];
const PROMPT = "Choose files, or drop them here";

/** `onRead({ problem, warnings }, into)` gets the result, if `mayReplace()` agrees beforehand. */
export function uploadForm({ mayReplace, onRead }) {
  const choices = { format: "csv" };
  const files = h("input", { type: "file", multiple: true, required: true, onchange: describe });
  // The files stay chosen for another try with other options. Choosing one again must read it afresh.
  files.addEventListener("click", () => {
    files.value = "";
    describe();
  });
  const names = h("span", PROMPT);
  const format = select(choices, "format", FORMATS, { onchange: drawOptions });
  const [target, options, status] = [h("div"), h("div.stack.slot"), h("div.slot")];
  const values = {};
  let importers;
  const go = button("Read the files", null, { type: "submit", look: "primary" });
  const element = form(
    { class: "card stack", "aria-label": "Import a park" },
    submit,
    h("h2", "Import a park"),
    h("label.drop", icon("upload"), names, files),
    field("Format", format),
    target,
    options,
    go,
    status,
  );

  async function describe() {
    const [first] = files.files;
    names.textContent = [...files.files].map(({ name }) => name).join(", ") || PROMPT;
    fill(status);
    if (first) {
      const start = await first.slice(0, 4096).text();
      [choices.format] = SIGNS.find(([, sign]) => sign.test(start));
      format.value = choices.format;
      drawOptions();
    }
  }

  function drawOptions() {
    const importer = importers.find(({ name }) => name === choices.format);
    values[choices.format] ??= {};
    fill(options, importOptions(choices.format, importer?.options ?? [], values[choices.format]));
  }

  async function submit() {
    if (!(await mayReplace())) {
      return;
    }
    const body = new FormData();
    [...files.files].forEach((file) => body.append("file", file));
    const { format: kind, into } = choices;
    fill(status, waiting("Reading…"));
    try {
      onRead(await post(`imports/${kind}`, body, { ...values[kind], into }), into);
      fill(status);
    } catch (error) {
      fill(status, failure("That could not be read", error));
    }
  }

  return {
    element,

    /** Lists the parks that an import can update. */
    async offer(parks) {
      importers ??= await list("imports");
      drawOptions();
      const updates = parks.map(({ id, name }) => [id, `Update ${name}`]);
      choices.into = parks.find(({ id }) => id === choices.into)?.id;
      fill(target, field("Into", select(choices, "into", [[undefined, "A new park"], ...updates])));
    },
  };
}
