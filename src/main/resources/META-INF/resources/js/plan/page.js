// The Plan page: sends the form's problem to the solver, and shows the day that comes back.

import { get } from "../api.js";
import { workbench } from "../jobs/workbench.js";
import { describePark } from "../park.js";
import { setAddress } from "../route.js";
import { parkMap } from "../ui/park-map.js";
import { card, credits, pageHead } from "../ui/parts.js";
import { dayView } from "./day-view.js";
import { setupForm } from "./setup-form.js";

const NAMES = { kind: "plans", page: "plan", noun: "plan", working: "Looking for a better day" };

export function planPage() {
  const setup = setupForm({ onSubmit: solve, onPark: clear });
  const day = dayView({ insist, onSaved });
  const bench = workbench(NAMES, setup.element, { load, welcome, busy: day.setBusy });

  /** `park` is the problem's park, for a problem that only gives its id. */
  function solve(problem, conditions, park = problem.park) {
    bench.start(problem, { ...setup.search(), ...conditions, async: true }, park);
  }

  /** The form holds a whole day. The rest of one goes on from its plan, with that plan's conditions. */
  function insist(attraction, { id, plan, park }) {
    setup.mustDo(attraction);
    if (plan.party.startAt || plan.party.done?.length) {
      solve({}, { from: id, "must-do": attraction }, park);
    } else {
      setup.element.requestSubmit();
    }
  }

  async function load(job, ownPark) {
    const getProblem = () => get(`plans/${job.id}/files/problem.json`);
    return {
      preview(plan) {
        if (ownPark) {
          bench.show(day.element);
          day.show({ plan, problem: { park: ownPark } });
        }
      },
      async result(plan, { files }, signal) {
        const problem = await getProblem();
        if (!ownPark) {
          const request =
            files.includes("request.json") && (await get(`plans/${job.id}/files/request.json`));
          await setup.restore(problem, plan, request);
        }
        signal.throwIfAborted();
        bench.show(day.element);
        day.show({ id: job.id, plan, problem });
      },
    };
  }

  function welcome() {
    const park = setup.park();
    return [
      pageHead(park.name, describePark(park)),
      card(
        {
          title: "Your route will appear here",
          hint: "Say who is going and press “Plan my day”. It takes a second or two.",
        },
        parkMap().show({ park }),
      ),
      credits(park),
    ];
  }

  function onSaved(id, park) {
    bench.switchTo(id, park);
  }

  function clear() {
    setAddress("plan");
    bench.open();
  }

  return {
    element: bench.element,
    async open({ id, query }) {
      await setup.load(query.get("park"));
      bench.open(id);
    },
  };
}
