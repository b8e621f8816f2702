// The small building blocks that all pages share.

import { h, uniqueId } from "./dom.js";
import { icon } from "./icons.js";

/** A button with a label. `look` is a class: primary, quiet, danger or small. */
export function button(label, onclick, { symbol, look, ...attributes } = {}) {
  return h(
    "button.button",
    { type: "button", class: look, onclick, ...attributes },
    symbol && icon(symbol),
    label,
  );
}

/** A button that shows only an icon, and tells its label to screen readers and on hover. */
export function iconButton(symbol, label, onclick, attributes = {}) {
  return h(
    "button.icon-button",
    { type: "button", title: label, "aria-label": label, onclick, ...attributes },
    icon(symbol),
  );
}

/** A short coloured label. `tone` is good, warn, bad, accent or nothing. */
export function badge(text, tone) {
  return h("span.badge", { class: tone }, text);
}

/** A titled section of a page. `aside` stands at the right of the title. */
export function card({ title, hint, aside, look }, ...children) {
  const id = uniqueId();
  return h(
    "section.card",
    { class: look, "aria-labelledby": id },
    h("header", h("div", h("h2", { id }, title), hint && h("p.hint", hint)), aside),
    children,
  );
}

/** A page's heading, with a line under it and buttons beside it. */
export function pageHead(title, subtitle, ...actions) {
  return h(
    "header.page-head",
    h("div", h("h1", title), h("p.subtitle", subtitle)),
    h("div.actions", actions),
  );
}

/** A row of headline figures, each { label, value, note }. */
export function figures(items) {
  return h(
    "dl.figures",
    items.map(({ label, value, note }) =>
      h("div", h("dt", label), h("dd", value), note && h("dd.note", note)),
    ),
  );
}

/** A part of a form that folds away. */
export function fold(title, ...children) {
  return h("details.fold", h("summary", title, icon("down")), h("div.stack", children));
}

/** A fold around an editable list, whose heading tells how many `items` it hides. */
export function listFold(title, items, ...children) {
  const heading = h("span", title);
  const element = fold(heading, children);
  const tell = () => (heading.dataset.count = items.length || "");
  element.addEventListener("change", tell);
  tell();
  return element;
}

/** A titled part of a form. */
export function group(title, ...children) {
  return h("fieldset.group", h("legend", title), h("div.stack", children));
}

/** Where a park's data comes from. Only web addresses become links. */
export function credits(park) {
  const entries = (park.credits ?? []).map(({ text, url }) =>
    h(
      "li",
      /^https?:\/\//i.test(url ?? "")
        ? h("a", { href: url, target: "_blank", rel: "noopener noreferrer" }, text)
        : text,
    ),
  );
  return entries.length > 0 && h("footer.credits", h("h2", "Data credits"), h("ul", entries));
}
