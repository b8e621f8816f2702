// Follows a job to its end.

import { address, get } from "../api.js";

const RETRY_MILLIS = 1000;

export function isOver(job) {
  return job.state !== "queued" && job.state !== "running";
}

/**
 * Resolves to the job's final status, and calls `onStatus` and `onPreview` on the way. A broken
 * stream is opened again for as long as the server answers. It rejects once `signal` aborts.
 */
export async function follow(job, listeners) {
  let status = job;
  while (!isOver(status)) {
    listeners.onStatus(status);
    const last = await stream(job.id, listeners);
    status = last ?? (await get(`jobs/${job.id}`));
    listeners.signal.throwIfAborted();
  }
  return status;
}

/** Resolves to the final status, or to nothing if the stream ends before that. */
function stream(id, { onStatus, onPreview, signal }) {
  const events = new EventSource(address(`jobs/${id}/events`));
  return new Promise((resolve) => {
    signal.addEventListener("abort", () => resolve());
    events.addEventListener("error", () => {
      events.close();
      setTimeout(resolve, RETRY_MILLIS);
    });
    events.addEventListener("preview", ({ data }) => onPreview(JSON.parse(data)));
    events.addEventListener("job", ({ data }) => {
      const status = JSON.parse(data);
      if (isOver(status)) {
        resolve(status);
      } else {
        onStatus(status);
      }
    });
  }).finally(() => events.close());
}
