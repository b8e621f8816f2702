// Hands files to the browser to save.

import { send } from "./api.js";
import { h } from "./ui/dom.js";

/** Saves one of a result's files. Fetching it first lets a failure show as a message. */
export function downloadResult(kind, id, name, query) {
  return download(`${kind}/${id}/files/${encodeURIComponent(name)}`, name, query);
}

/** Saves what a route answers. */
export async function download(path, name, query) {
  save(name, await (await send("GET", path, query)).blob());
}

export function downloadJson(name, value) {
  save(name, new Blob([`${JSON.stringify(value, null, 2)}\n`], { type: "application/json" }));
}

function save(name, blob) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
