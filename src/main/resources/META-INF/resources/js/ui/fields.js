// Form controls that edit one property of an object in place. An emptied control removes the
// property, so the file format's default applies. Options other than those named are attributes.

import { clock, minutesOf } from "../format.js";
import { h, uniqueId } from "./dom.js";

/** A control under its label. */
export function field(label, control, hint) {
  control.id ||= uniqueId();
  const note = hint && h("p.hint", { id: uniqueId() }, hint);
  if (note) {
    control.setAttribute("aria-describedby", note.id);
  }
  return h("div.field", h("label", { for: control.id }, label), control, note || null);
}

/** Fields side by side. */
export function row(...fields) {
  return h("div.row", fields);
}

export function textInput(target, key, options) {
  return input(target, key, { type: "text", value: target[key], ...options }, String);
}

export function numberInput(target, key, options) {
  const defaults = { type: "number", step: "any", min: 0, value: target[key] };
  return input(target, key, { ...defaults, ...options }, Number);
}

export function timeInput(target, key, options) {
  const value = target[key] && clock(minutesOf(target[key]));
  return input(target, key, { type: "time", value, ...options }, String);
}

/** A drop-down list of [value, label] pairs. A current value that is not listed is added. */
export function select(target, key, choices, { fallback, ...options } = {}) {
  const current = target[key] ?? fallback;
  const listed = current === undefined || choices.some(([value]) => value === current);
  const all = listed ? choices : [...choices, [current, String(current)]];
  const control = h(
    "select",
    { name: key, ...options },
    all.map(([value, label]) => h("option", { value, selected: value === current }, label)),
  );
  const take = () => store(target, key, all[control.selectedIndex][0]);
  // Capturing runs this before the caller's own listener, which then sees the new value.
  control.addEventListener("change", take, { capture: true });
  return control;
}

/** A tick box with its label beside it. */
export function checkbox(label, checked, onchange, attributes) {
  const box = h("input", {
    type: "checkbox",
    checked: Boolean(checked),
    onchange: () => onchange(box.checked),
    ...attributes,
  });
  return h("label.check", box, h("span", label));
}

/** Radio buttons for [value, label] pairs, drawn as one strip. */
export function choice(label, choices, current, onchange) {
  const name = uniqueId();
  return h(
    "div.choice",
    { role: "radiogroup", "aria-label": label },
    choices.map(([value, text]) =>
      h(
        "label",
        h("input", {
          type: "radio",
          name,
          value,
          checked: value === current,
          onchange: () => onchange(value),
        }),
        h("span", text),
      ),
    ),
  );
}

/** A form that opens any fold which hides an invalid control, so that the browser can point at it. */
export function form(attributes, onsubmit, ...children) {
  const element = h("form", attributes, children);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    onsubmit();
  });
  const reveal = (event) => event.target.closest("details")?.setAttribute("open", "");
  element.addEventListener("invalid", reveal, { capture: true });
  return element;
}

/** Sets a property, or removes it if the value is empty or false. */
export function store(target, key, value) {
  if (value === "" || value === undefined || value === false) {
    delete target[key];
  } else {
    target[key] = value;
  }
}

function input(target, key, attributes, parse) {
  const control = h("input", { name: key, ...attributes });
  const take = () => store(target, key, control.value.trim() === "" ? "" : parse(control.value));
  control.addEventListener("input", take, { capture: true });
  return control;
}
