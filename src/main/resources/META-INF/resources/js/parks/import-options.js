// Controls for an importer's options, as the server lists them.

import { h } from "../ui/dom.js";
import { checkbox, field, store, textInput } from "../ui/fields.js";
import { fold } from "../ui/parts.js";

/** Edits `values`, which holds query parameters by name. */
export function importOptions(format, options, values) {
  // A forecast needs its day, so that is not folded away.
  const isDay = ({ name }) => name === "date" && format === "forecast";
  const day = (option) =>
    field("Day to forecast", textInput(values, option.name, { type: "date", required: true }));
  const rest = options.filter((option) => !isDay(option));
  return [
    options.filter(isDay).map(day),
    rest.length > 0 &&
      fold(
        "Options",
        rest.map((option) => control(option, values)),
      ),
  ];
}

function control({ name, label, description, repeatable }, values) {
  const title = name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
  const hint = description
    .replace("With --into", "In an update")
    .replace("Repeatable.", "One on each line.");
  if (!label) {
    return checkbox(hint, values[name], (on) => store(values, name, on));
  }
  if (!repeatable) {
    return field(title, textInput(values, name), hint);
  }
  const oninput = ({ target }) => (values[name] = target.value.split("\n").filter(Boolean));
  const area = h(
    "textarea",
    { name, rows: 2, placeholder: label, oninput },
    values[name]?.join("\n"),
  );
  return field(title, area, hint);
}
