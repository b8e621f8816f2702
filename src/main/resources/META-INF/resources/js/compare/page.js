// The Compare page: races engines on the same problems, and shows the report as it grows.

import { reportPage } from "../jobs/report-page.js";
import { pageHead } from "../ui/parts.js";
import { empty } from "../ui/states.js";
import { compareForm } from "./form.js";

const NAMES = {
  kind: "comparisons",
  page: "compare",
  noun: "comparison",
  working: "Running the engines",
};

export function comparePage() {
  return reportPage(NAMES, {
    makeForm: compareForm,
    render: (element, data) => Parkplan.comparison.render(element, data),
    pending: [
      "chart",
      "On your marks",
      "The exact engine looks for the optimum, and the others warm up. The charts appear when the first run ends.",
    ],
    welcome: () => [
      pageHead("Compare engines", "The same problems, seeds and budget for each."),
      empty(
        "chart",
        "Ready for a race",
        "Pick problems and engines, and run the comparison. The curves close in on the optimum " +
          "as runs end. Box plots, significance tests and a report to download follow.",
      ),
    ],
  });
}
