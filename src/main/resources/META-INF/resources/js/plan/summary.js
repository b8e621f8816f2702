// The head of a planned day: who and when, what is wrong with it, and its totals.

import { clock, count, duration, money, number, shortTime } from "../format.js";
import { spotName } from "../park.js";
import { badge, figures, pageHead } from "../ui/parts.js";
import { notice } from "../ui/states.js";

export function daySummary(day, actions) {
  const { plan, park } = day;
  const byHand = day.id && !plan.run;
  const trouble = byHand ? "This order breaks a rule" : "Not everything you asked for fits";
  return [
    pageHead(park.name, [describe(day), plan.provenOptimal && badge("Optimal", "good")], actions),
    plan.violations.length > 0 && notice("bad", trouble, plan.violations),
    plan.warnings.length > 0 && notice("warn", "Worth knowing", plan.warnings),
    plan.run && plan.loss && notice("info", "This plan has a margin", [marginCost(plan)]),
    figures(totals(day)),
  ];
}

function marginCost({ party, loss, totals }) {
  const fewer = loss.plannedTotals.attractions - totals.attractions;
  return `It should hold on ${number(100 * party.margin)}% of days. That costs ${number(Math.max(0, loss.fitness), 1)} of fitness${fewer > 0 ? ` and ${count(fewer, "attraction")}` : ""}.`;
}

function describe({ id, plan, park, setOff, leave }) {
  const { size = 1, startAt, done = [] } = plan.party;
  const { run } = plan;
  const origin = run
    ? `planned by ${run.engine} in ${number(run.millis / 1000, 1)} s`
    : "ordered by hand";
  const parts = [
    `${clock(setOff)}–${clock(leave)}`,
    count(size, "guest"),
    startAt && `from ${spotName(park, startAt)}`,
    done.length > 0 && `${count(done.length, "stop")} done`,
    id ? origin : "the best so far",
  ];
  return parts.filter(Boolean).join(" · ");
}

function totals({ plan, park }) {
  const { attractions, queueMinutes, walkMinutes, spent, exit } = plan.totals;
  return [
    { label: "Attractions", value: number(attractions), note: `of ${park.attractions.length}` },
    { label: "Queueing", value: duration(queueMinutes) },
    { label: "Walking", value: duration(walkMinutes) },
    spent > 0 && { label: "Passes", value: money(spent, park.currency) },
    { label: "At the exit", value: shortTime(exit) },
    { label: "Fitness", value: number(plan.fitness, 2) },
  ].filter(Boolean);
}
