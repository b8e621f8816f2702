// What a guest asks next. Each answer is a whole search, so they are made only on request.

import { post } from "../api.js";
import { fill, h } from "../ui/dom.js";
import { button } from "../ui/parts.js";
import { failure, waiting } from "../ui/states.js";

const TOPICS = [
  ["headliner", "Missed headliners, and what each would cost"],
  ["pass", "Passes, the most gain first"],
  ["timing", "Timing"],
];

/** `insist(id)` plans again with that attraction as a must-do. */
export function advice(draft, insist) {
  const element = h("div.stack.advice");

  function entry({ topic, id, subject, text }) {
    const options = { look: "small", "aria-label": `Make it a must-do: ${subject}` };
    return h(
      "li",
      h("div", h("b", subject), h("p.hint", text)),
      topic === "headliner" && button("Fit it in", () => insist(id), options),
    );
  }

  async function ask() {
    fill(element, waiting("Planning the day again for each answer…"));
    try {
      const { answers } = await post("advice", {}, { from: await draft.save() });
      const part = ([topic, title]) => {
        const own = answers.filter((answer) => answer.topic === topic);
        return own.length > 0 && h("div", h("h3", title), h("ul.skipped", own.map(entry)));
      };
      fill(
        element,
        answers.length > 0
          ? TOPICS.map(part)
          : h("p.hint", "Nothing: no headliner is missed, and no pass is for sale."),
      );
    } catch (error) {
      fill(element, failure("That did not work", error, ask));
    }
  }

  return fill(element, h("div", button("Work it out", ask, { disabled: !draft.day().id })));
}
