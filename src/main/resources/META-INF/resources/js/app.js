// Shows the page that the address names. A page is made once and kept, so that a half-filled form
// survives a look at another page.

import { comparePage } from "./compare/page.js";
import { crowdPage } from "./crowd/page.js";
import { guidePage } from "./guide/page.js";
import { parksPage } from "./parks/page.js";
import { planPage } from "./plan/page.js";
import { currentRoute, markNavigation } from "./route.js";
import { fill, h } from "./ui/dom.js";
import { empty, failure, waiting } from "./ui/states.js";

/** Each maker gives { element, open(route) }. `open` runs on every visit, and may be slow. */
const MAKERS = new Map([
  ["plan", planPage],
  ["guide", guidePage],
  ["compare", comparePage],
  ["crowd", crowdPage],
  ["parks", parksPage],
]);

const main = document.getElementById("page");
const pages = new Map();
let visits = 0;

async function navigate() {
  const visit = ++visits;
  const route = currentRoute();
  document.querySelectorAll("dialog:not(.token)").forEach((dialog) => dialog.close(""));
  markNavigation();
  if (!MAKERS.has(route.page)) {
    const home = h("a.button.primary", { href: "#/plan" }, "Plan a day");
    fill(main, empty("map", "There is no such page", "The link may be incomplete.", home));
    return;
  }
  if (!pages.has(route.page)) {
    pages.set(route.page, MAKERS.get(route.page)());
  }
  const page = pages.get(route.page);
  fill(main, waiting("Loading…"));
  const shown = await page.open(route).then(
    () => page.element,
    (error) => failure("This page could not be loaded", error, navigate),
  );
  if (visit === visits) {
    fill(main, shown);
    if (route.id) {
      // On a phone, the result stands below the form.
      main.querySelector(".outcome")?.scrollIntoView();
    }
    if (visit > 1) {
      main.focus({ preventScroll: true });
    }
  }
}

document.getElementById("skip").addEventListener("click", (event) => {
  event.preventDefault();
  main.focus();
});
addEventListener("hashchange", navigate);
navigate();
