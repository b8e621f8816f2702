// Controls for choosing an engine and setting its parameters.

import { fill, h } from "./dom.js";
import { field, numberInput, select } from "./fields.js";
import { fold } from "./parts.js";

/** Edits `target.engine` and `target.parameters`. */
export function engineFields(engines, target) {
  const details = h("div.stack.tight");
  // Each engine's parameters are still there on coming back to it.
  const byEngine = { [target.engine]: target.parameters };
  const onchange = () => {
    byEngine[target.engine] ??= {};
    target.parameters = byEngine[target.engine];
    draw();
  };
  const choices = engines.map(({ name }) => [name, name]);
  const picker = field("Engine", select(target, "engine", choices, { onchange }));

  function draw() {
    const { description, parameters } = engines.find(({ name }) => name === target.engine);
    const controls = parameters.map((parameter) =>
      field(parameter.name, control(parameter, target.parameters), parameter.description),
    );
    fill(details, h("p.hint", description), controls.length > 0 && fold("Parameters", controls));
  }

  draw();
  return h("div.stack.tight", picker, details);
}

function control({ name, type, choices, min, max, default: fallback }, values) {
  if (type === "choice") {
    const pairs = choices.map((value) => [value, value]);
    return select(values, name, pairs, { fallback });
  }
  const step = type === "integer" ? 1 : "any";
  return numberInput(values, name, { min, max, step, placeholder: fallback });
}
