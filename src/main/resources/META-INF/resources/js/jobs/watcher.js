// The part of a page that starts or opens a job, and shows its progress and its failures.

import { get, post, RequestError } from "../api.js";
import { setAddress } from "../route.js";
import { fill, h } from "../ui/dom.js";
import { button } from "../ui/parts.js";
import { attempt, failure, notice } from "../ui/states.js";
import { follow } from "./follow.js";

/**
 * Watches one job at a time. `view.load(job)` runs first and gives that job's listeners:
 * `preview(partial)`, then `result(result, job)` or `nothing()`. `view.changed()` hears that the
 * list of jobs is out of date, and `view.busy(flag)` whether one is under way.
 */
export function jobWatcher({ kind, page, noun, working }, view) {
  const element = h("div.watcher");
  let controller = new AbortController();
  let watched;

  function leave() {
    controller.abort();
    controller = new AbortController();
    watched = undefined;
    view.busy?.(false);
    fill(element);
  }

  async function watch(find, context) {
    leave();
    const { signal } = controller;
    const current = (promise) => promise.finally(() => signal.throwIfAborted());
    const bar = progressBar(working);
    fill(element, bar.element);
    view.busy?.(true);
    let outcome;
    try {
      const started = await current(find());
      watched = started.id;
      setAddress(page, started.id);
      view.changed();
      const { preview, result, nothing } = await current(view.load(started, context));
      const job = await follow(started, { onStatus: bar.show, onPreview: preview, signal });
      if (job.result) {
        await current(result(await current(get(`${kind}/${job.id}`)), job, signal));
      } else {
        nothing?.();
      }
      outcome = describeEnd(job, noun);
    } catch (error) {
      outcome = describeFailure(error, noun, () => watch(find, context));
    }
    if (!signal.aborted) {
      fill(element, outcome);
      view.busy?.(false);
      view.changed();
    }
  }

  const lookUp = async (id) => {
    const job = await get(`jobs/${id}`);
    if (job.kind !== kind) {
      throw new RequestError(`That is not a ${noun}.`, 404);
    }
    return job;
  };

  return {
    element,
    leave,
    watched: () => watched,
    open: (id, context) => watch(() => lookUp(id), context),
    start(body, query, context) {
      // Trying again after a lost connection must not start the same job twice.
      let id;
      const create = async () => {
        const job = await post(kind, body, query);
        id = job.id;
        return job;
      };
      const done = watch(() => (id ? lookUp(id) : create()), context);
      element.parentElement.scrollIntoView({ block: "start" });
      return done;
    },
  };
}

function progressBar(working) {
  const text = h("span", { role: "status" }, "One moment…");
  const meter = h("progress", { max: 1, "aria-label": working });
  let id;
  const cancel = () => attempt(() => post(`jobs/${id}/cancel`));
  const stop = button("Stop", cancel, { symbol: "stop", look: "small", disabled: true });
  return {
    element: h("div.progress", h("span.spinner"), text, meter, stop),
    show(job) {
      id = job.id;
      stop.disabled = false;
      const words = job.state === "queued" ? "Waiting for a turn…" : `${working}…`;
      if (text.textContent !== words) {
        text.textContent = words;
      }
      meter.value = job.progress ?? 0;
    },
  };
}

function describeEnd(job, noun) {
  if (job.state === "failed") {
    return notice("bad", `The ${noun} failed`, [job.error]);
  }
  const words = job.result ? "This is what it had found by then." : "It had no result yet.";
  return job.state === "cancelled" && notice("info", `The ${noun} was stopped`, [words]);
}

function describeFailure(error, noun, retry) {
  if (error.status === 404 && error.errors.length === 0) {
    return notice("warn", `There is no such ${noun}`, ["It may have been deleted."]);
  }
  return failure(
    error.status === 400 ? "Something needs correcting" : "That did not work",
    error,
    retry,
  );
}
