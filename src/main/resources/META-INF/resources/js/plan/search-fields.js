// The form's controls for what counts as a good day, and how to search for it.

import { h } from "../ui/dom.js";
import { engineFields } from "../ui/engine-fields.js";
import { field, numberInput, row } from "../ui/fields.js";
import { fold } from "../ui/parts.js";

const TERMS = [
  ["count", "Variety", 0.2],
  ["satisfaction", "Enjoyment", 0.5],
  ["time", "Time", 0.3],
];

export function tasteFold({ party, objective }) {
  return fold(
    "What matters",
    weights(objective),
    field(
      "Cost of walking",
      numberInput(objective, "walkVersusQueue", { placeholder: 1 }),
      "At 2, a minute on foot is as bad as two in a queue.",
    ),
    field(
      "Worth of a repeat",
      numberInput(party, "repeatFactor", { max: 1, placeholder: 0.5 }),
      "At 0.5, each ride again is half as good as the one before.",
    ),
  );
}

/** The three weights must sum to 1, so each slider counts as its share of the three. */
function weights(objective) {
  const weightOf = ([key, , fallback]) => objective[key]?.weight ?? fallback;
  const sliders = TERMS.map((term) =>
    h("input", { type: "range", min: 0, max: 1, step: 0.01, value: weightOf(term), oninput: take }),
  );
  const shares = TERMS.map(() => h("output"));

  function take() {
    const sum = sliders.reduce((total, slider) => total + slider.valueAsNumber, 0);
    TERMS.forEach(([key], index) => {
      const weight = sum > 0 ? sliders[index].valueAsNumber / sum : 1 / TERMS.length;
      objective[key] = { ...objective[key], weight };
    });
    tell();
  }

  function tell() {
    TERMS.forEach((term, index) => (shares[index].value = `${Math.round(100 * weightOf(term))}%`));
  }

  tell();
  return TERMS.map(([, label], index) =>
    h("label.slider", h("span", label), sliders[index], shares[index]),
  );
}

export function searchFold(engines, search) {
  return fold(
    "Solver",
    row(
      field("Seconds", numberInput(search, "seconds", { min: 0.01, required: true })),
      field("Seed", numberInput(search, "seed", { step: 1, placeholder: 0 })),
    ),
    engineFields(engines, search),
  );
}
