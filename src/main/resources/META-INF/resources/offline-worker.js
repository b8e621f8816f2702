// Serves the pages' files from the network where it answers soon, and otherwise from the device.

const CACHE = "parkplan-pages";
const PATIENCE_MILLIS = 3000;
const REST_MILLIS = 10_000;
let silentUntil = 0;

addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(clients.claim()));

// A page names the files that it has loaded.
addEventListener("message", (event) => {
  const keep = (cache) =>
    Promise.allSettled(
      event.data.map(async (file) => (await cache.match(file)) ?? cache.add(file)),
    );
  event.waitUntil(caches.open(CACHE).then(keep));
});

addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  const path = url.startsWith(registration.scope) && url.slice(registration.scope.length);
  if (method === "GET" && path !== false && !/^(api|q)(\/|$)/.test(path)) {
    event.respondWith(freshOrKept(event.request));
  }
});

async function freshOrKept(request) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(request, { ignoreSearch: true, ignoreVary: true });
  if (kept && Date.now() < silentUntil) {
    return kept;
  }
  try {
    const response = await fetch(
      request,
      kept ? { signal: AbortSignal.timeout(PATIENCE_MILLIS) } : {},
    );
    if (response.ok) {
      await cache.put(request, response.clone());
    }
    return response.status >= 500 && kept ? kept : response;
  } catch {
    // One wait is enough to know that the other files will not come either.
    silentUntil = Date.now() + REST_MILLIS;
    return kept ?? Response.error();
  }
}
