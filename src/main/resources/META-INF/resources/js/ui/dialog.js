// Modal dialogs. The browser traps the focus, closes them on Escape and puts the focus back.

import { h, uniqueId } from "./dom.js";
import { form } from "./fields.js";
import { button, iconButton } from "./parts.js";

/** Shows a dialog, and resolves to whether its main button was pressed. */
export function ask({ title, accept, decline, look, danger }, ...content) {
  const id = uniqueId();
  const dismiss = () => dialog.close("");
  const dialog = h(
    "dialog",
    { class: look, "aria-labelledby": id },
    form(
      {},
      () => dialog.close("yes"),
      h("header", h("h2", { id }, title), iconButton("close", "Close", dismiss)),
      h("div.stack", content),
      h(
        "footer.actions",
        decline && button(decline, dismiss),
        button(accept, null, { type: "submit", look: danger ? "danger" : "primary" }),
      ),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    });
  });
}

/** Asks before something is deleted for good. */
export function confirmDeletion(what) {
  return ask(
    { title: `Delete ${what}?`, accept: "Delete", decline: "Keep", danger: true },
    h("p", "It will be gone for everyone who uses this server, and its link will stop working."),
  );
}
