// What a page shows when it has nothing yet, is waiting, or has met trouble.

import { h } from "./dom.js";
import { icon } from "./icons.js";
import { button } from "./parts.js";

const SYMBOLS = { info: "info", good: "check", warn: "alert", bad: "alert" };
const LINES_SHOWN = 5;

/** An invitation to fill a place that is still empty. */
export function empty(symbol, title, text, ...actions) {
  return h("div.empty", h("span.emblem", icon(symbol)), h("h2", title), h("p", text), actions);
}

/** A spinner with words. */
export function waiting(text) {
  return h("div.waiting", { role: "status" }, h("span.spinner"), text);
}

/** A coloured message. `tone` is info, good, warn or bad. A long list of lines folds away. */
export function notice(tone, title, lines = [], ...actions) {
  const list = (part) =>
    h(
      "ul",
      part.map((line) => h("li", line)),
    );
  const rest = lines.slice(LINES_SHOWN);
  return h(
    "div.notice",
    { class: tone, role: tone === "bad" ? "alert" : "status" },
    icon(SYMBOLS[tone]),
    h(
      "div",
      h("strong", title),
      lines.length > 0 && list(lines.slice(0, LINES_SHOWN)),
      rest.length > 0 && h("details", h("summary", `${rest.length} more`), list(rest)),
    ),
    h("div.actions", actions),
  );
}

/** Explains a failed request, and offers `retry` unless the input was at fault. */
export function failure(title, error, retry) {
  const faults = (error.errors ?? []).map(({ place, message }) =>
    h("span", place ? [h("code", place), " "] : null, message),
  );
  return notice(
    "bad",
    title,
    faults.length > 0 ? faults : [error.message],
    retry && faults.length === 0 && button("Try again", retry, { look: "small" }),
  );
}

/** A message that passes by itself. */
export function toast(text) {
  const message = h("div.toast", text);
  document.getElementById("toasts").replaceChildren(message);
  setTimeout(() => message.remove(), 6000);
}

/** Runs a small action, and tells of a failure in a toast. */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    toast(error.message);
  }
}
