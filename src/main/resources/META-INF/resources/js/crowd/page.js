// The Crowd page: forecasts the queues, load and staff of a whole day's guests.

import { reportPage } from "../jobs/report-page.js";
import { pageHead } from "../ui/parts.js";
import { empty } from "../ui/states.js";
import { crowdForm } from "./form.js";

const NAMES = { kind: "crowds", page: "crowd", noun: "forecast", working: "Settling the queues" };

export function crowdPage() {
  return reportPage(NAMES, {
    makeForm: crowdForm,
    render: (element, data) => Parkplan.crowd.render(element, data),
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
          "quarter of an hour. It is a model: calibrate it on your own counts before you roster by it.",
      ),
    ],
  });
}
