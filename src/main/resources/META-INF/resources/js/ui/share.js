// Hands out a result's lasting address.

import { ask } from "./dialog.js";
import { h } from "./dom.js";
import { field } from "./fields.js";
import { toast } from "./states.js";

/** Browsers offer no clipboard to a page served over plain HTTP, so there the link is shown. */
export async function copyLink(page, id) {
  const value = new URL(`#/${page}/${id}`, location.href).href;
  try {
    await navigator.clipboard.writeText(value);
    toast("The link is copied.");
  } catch {
    const onfocus = (event) => event.target.select();
    const input = h("input", { type: "text", value, readonly: true, autofocus: true, onfocus });
    await ask({ title: "Copy this link", accept: "Done" }, field("Link", input));
  }
}
