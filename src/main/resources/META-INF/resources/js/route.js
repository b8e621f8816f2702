// Addresses have the form #/PAGE/ID?QUERY.

export function currentRoute() {
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  const [page, id] = path.split("/");
  return { page: page || "plan", id: id || undefined, query: new URLSearchParams(query) };
}

/** Gives what a page now shows its own address, unless the user has moved to another page. */
export function setAddress(page, id, { replace = false } = {}) {
  const hash = hashOf(page, id);
  if (currentRoute().page === page && location.hash !== hash) {
    history[replace ? "replaceState" : "pushState"](null, "", hash);
    markNavigation();
  }
}

/** Marks the current page's link, and makes it lead back to what the page now shows. */
export function markNavigation() {
  const { page, id } = currentRoute();
  document.title = "Parkplan";
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash.split("/")[1] === page ? "page" : null;
    if (link.ariaCurrent) {
      link.hash = hashOf(page, id);
      document.title = `${link.textContent} · Parkplan`;
    }
  }
}

function hashOf(page, id) {
  return id ? `#/${page}/${id}` : `#/${page}`;
}
