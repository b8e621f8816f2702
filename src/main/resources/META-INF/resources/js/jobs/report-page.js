// A page whose result is drawn by the code of an offline report: Compare and Crowd.

import { downloadResult } from "../download.js";
import { moment } from "../format.js";
import { fill, h } from "../ui/dom.js";
import { button, pageHead } from "../ui/parts.js";
import { copyLink } from "../ui/share.js";
import { attempt, empty } from "../ui/states.js";
import { isOver } from "./follow.js";
import { workbench } from "./workbench.js";

const REPORT = "report.html";

/**
 * `makeForm(start)` gives { element, load() }, and `render(element, data, job)` draws a result. `pending`
 * has the icon, title and text to show until there is one.
 */
export function reportPage(names, { makeForm, render, welcome, pending }) {
  const form = makeForm((request) => bench.start(request));
  const bench = workbench(names, form.element, { load, welcome });

  async function load(started) {
    const head = h("div", heading(started));
    const charts = h("div.card.report");
    const files = h("div.slot");
    const element = h("div.stack", head, charts, files);
    const draw = (data, job) => {
      bench.show(element);
      render(charts, data, job);
    };
    const wait = !isOver(started) && empty(...pending);
    bench.show(wait ? h("div.stack", heading(started), wait) : null);
    return {
      preview: draw,
      async result(data, job) {
        fill(head, heading(job));
        fill(files, fileList(job));
        draw(data, job);
      },
      nothing: () => bench.show(null),
    };
  }

  const download = (job, name) => () => attempt(() => downloadResult(names.kind, job.id, name));

  function heading(job) {
    return pageHead(
      job.title,
      `Started ${moment(job.created)}`,
      button("Copy link", () => copyLink(names.page, job.id), { symbol: "link", look: "small" }),
      job.files.includes(REPORT) &&
        button("Download the report", download(job, REPORT), {
          symbol: "download",
          look: "small primary",
        }),
    );
  }

  function fileList(job) {
    return h(
      "section.card",
      h("header", h("h2", "Files")),
      h(
        "div.actions",
        job.files.map((name) =>
          button(name, download(job, name), { symbol: "download", look: "small" }),
        ),
      ),
    );
  }

  return {
    element: bench.element,
    async open({ id }) {
      await form.load();
      bench.open(id);
    },
  };
}
