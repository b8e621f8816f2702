// The Crowd page: forecasts the queues, load and staff of a whole day's guests.

import { get } from "../api.js";
import { reportPage } from "../jobs/report-page.js";
import { button, pageHead } from "../ui/parts.js";
import { attempt, empty } from "../ui/states.js";
import { crowdForm } from "./form.js";
import { shiftsPanel } from "./shifts.js";

const NAMES = { kind: "crowds", page: "crowd", noun: "forecast", working: "Settling the queues" };

/** The park and the guests of a result. Release 1.0 did not keep them. */
async function inputsOf(job) {
  const file = (name) => get(`crowds/${job.id}/files/${name}`);
  return (
    job.files.includes("guests.json") && {
      problem: await file("problem.json"),
      guests: await file("guests.json"),
    }
  );
}

export function crowdPage() {
  let form;

  function action(data, job) {
    const [label, then] =
      data.fitErrorMinutes == null
        ? ["Calibrate it", form.calibrate]
        : ["Try what-ifs on this fit", form.takeFit];
    return button(label, () => attempt(async () => then(await inputsOf(job))), {
      look: "small primary",
    });
  }

  return reportPage(NAMES, {
    makeForm(start) {
      form = crowdForm(start);
      return form;
    },
    render: (element, data, job) =>
      Parkplan.crowd.render(element, data, {
        action: action(data, job),
        shifts: shiftsPanel(job, data),
      }),
    pending: [
      "people",
      "The guests are on their way",
      "They plan, queue and plan again until the queues settle. The heat maps follow.",
    ],
    welcome: () => [
      pageHead("Forecast the crowd", "When thousands follow a plan, the plan changes the queues."),
      empty(
        "people",
        "Who is coming today?",
        "Describe the guests and run the forecast, to see load and staff for each attraction and " +
          "quarter of an hour, and the shifts that cover it. Calibrate it before you roster by it.",
      ),
    ],
  });
}
