// How an import understood each table, to check before the park is saved.

import { h } from "../ui/dom.js";
import { card } from "../ui/parts.js";

export function readingsCard(readings) {
  const column = ({ title, role, unit }) =>
    h(
      "li",
      { class: role === "not used" && "unused" },
      h("b", title),
      h("span", unit ? `${role}, ${unit}` : role),
    );
  const part = ({ source, kind, columns, samples }) =>
    h(
      "div.stack.tight",
      h("p", h("b", source), ` is read as ${kind}.`),
      h("ul.columns", columns.map(column)),
      samples.map((sample) => h("p.hint", sample)),
    );
  const hint =
    "If a column is misread, set Options → Column, as in wait=p90, and read the files again.";
  return (
    readings.length > 0 &&
    card({ title: "How it was read", hint, look: "readings" }, h("div.stack", readings.map(part)))
  );
}
