// Keeps the pages' own files on the device, so that the guide reloads without a connection.
// Browsers allow that on https and on localhost.

export async function keepForOffline() {
  if (!navigator.serviceWorker) {
    return;
  }
  const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
  const own = loaded.filter((address) => /\.(js|css|svg)$/.test(address));
  try {
    await navigator.serviceWorker.register("offline-worker.js");
    const { active } = await navigator.serviceWorker.ready;
    active.postMessage([new URL(".", location).href, ...own, "icon.svg", "chevron.svg"]);
  } catch {
    // Without it the guide still works for as long as its page stays open.
  }
}
