// The live feeds, by the name that the API gives them. Their terms ask for a linked credit.

import { h } from "./ui/dom.js";

export const FEEDS = {
  themeparks: { name: "ThemeParks.wiki", href: "https://themeparks.wiki" },
  "queue-times": { name: "Queue-Times.com", href: "https://queue-times.com/" },
};

export function feedCredit({ name, href }) {
  return h("a.hint", { href, target: "_blank", rel: "noopener noreferrer" }, `Powered by ${name}`);
}
