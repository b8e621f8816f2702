// A plan's score, constraint by constraint.

import { number, signed } from "../format.js";
import { h } from "../ui/dom.js";
import { badge } from "../ui/parts.js";

export function scoreTable({ plan }) {
  const soft = plan.score.filter(({ level }) => level === "soft");
  const broken = plan.score.filter(({ level, value }) => level !== "soft" && value < 0);
  const largest = Math.max(1e-9, ...soft.map(({ value }) => Math.abs(value)));
  const line = (name, middle, value) =>
    h("tr", h("th", { scope: "row" }, name), h("td", middle), h("td", value));
  const bar = (value) =>
    h("i", {
      class: value < 0 ? "loss" : "gain",
      style: { width: `${(100 * Math.abs(value)) / largest}%` },
    });
  return [
    h(
      "table.score",
      h(
        "tbody",
        broken.map(({ constraint, level, value }) =>
          line(constraint, badge(level === "hard" ? "Broken" : "Missed", "bad"), signed(value)),
        ),
        soft.map(({ constraint, value }) => line(constraint, bar(value), signed(value, 2))),
      ),
      h(
        "tfoot",
        plan.softTotal !== undefined && line("Total", null, number(plan.softTotal, 2)),
        line(
          plan.softTotal === undefined ? "Fitness" : "Fitness by the built-in terms",
          null,
          number(plan.fitness, 2),
        ),
      ),
    ),
    plan.feasible && h("p.hint", "Every rule, must-do and break is kept."),
    plan.upperBound > plan.fitness + 0.005 &&
      h("p.hint", `No plan can score above ${number(plan.upperBound, 2)}.`),
  ];
}
