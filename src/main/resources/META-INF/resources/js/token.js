// Asks for the API token, and trades it for a cookie. The page never keeps the token itself.

import { ask } from "./ui/dialog.js";
import { h } from "./ui/dom.js";
import { field } from "./ui/fields.js";
import { notice } from "./ui/states.js";

let asking;

/** Resolves to whether the user signed in. Requests that are refused together share one prompt. */
export function askForToken() {
  asking ??= prompt().finally(() => (asking = undefined));
  return asking;
}

async function prompt(complaint) {
  const input = h("input", {
    type: "password",
    name: "token",
    autocomplete: "current-password",
    required: true,
    autofocus: true,
  });
  const accepted = await ask(
    { title: "This server needs its token", accept: "Sign in", look: "token" },
    complaint && notice("bad", complaint),
    field("API token", input, "Whoever runs the server can give it to you."),
  );
  return accepted && ((await signIn(input.value.trim())) || prompt("That token was not accepted."));
}

function signIn(token) {
  const request = { method: "POST", headers: { Authorization: `Bearer ${token}` } };
  return fetch("api/session", request).then(
    (response) => response.ok,
    () => false,
  );
}
