// Addresses have the form #/PAGE/ID?QUERY.

export function currentRoute() {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  const [page, id] = path.split("/");
  return { page: page || "plan", id: id || undefined, query: new URLSearchParams(query) };
}

/** Gives what a page now shows its own address, unless the user has moved to another page. */
export function setAddress(page, id, { replace = false } = {}) {
  const hash = id ? `#/${page}/${id}` : `#/${page}`;
  if (currentRoute().page === page && location.hash !== hash) {
    history[replace ? "replaceState" : "pushState"](null, "", hash);
  }
}
