// The Parks page: the list of parks and the upload form, beside the park that is open.

import { get, list } from "../api.js";
import { count } from "../format.js";
import { DEFAULT_PARK } from "../park.js";
import { setAddress } from "../route.js";
import { ask } from "../ui/dialog.js";
import { fill, h } from "../ui/dom.js";
import { badge, card } from "../ui/parts.js";
import { notice } from "../ui/states.js";
import { parkEditor } from "./editor.js";
import { parkFinder } from "./finder.js";
import { uploadForm } from "./upload.js";

export function parksPage() {
  const shelf = h("ul.links");
  const outcome = h("div.outcome");
  const upload = uploadForm({ mayReplace, onRead });
  const element = h(
    "div.workbench.parks",
    h(
      "div.setup.stack",
      card({ title: "Parks" }, shelf),
      parkFinder({ mayReplace, onRead }),
      upload.element,
    ),
    outcome,
  );
  let parks, editor;

  async function refresh() {
    parks = await list("parks");
    await upload.offer(parks);
  }

  function drawShelf() {
    const entry = ({ id, name, attractions, bundled }) =>
      h(
        "li",
        h(
          "a",
          { href: `#/parks/${id}`, "aria-current": id === editor?.id() && "true" },
          h("b", name),
          h("span", `${id} · ${count(attractions, "attraction")}`),
        ),
        !bundled && badge("Saved", "accent"),
      );
    fill(shelf, parks.map(entry));
  }

  function edit(source) {
    editor = parkEditor(source, { parks: () => parks, onSaved, onDeleted });
    fill(outcome, editor.element);
    drawShelf();
  }

  async function mayReplace() {
    const words = { title: "Discard your changes?", accept: "Discard", decline: "Keep editing" };
    const text = h("p", "The park that you are editing has not been saved.");
    return !editor?.isUnsaved() || ask({ ...words, danger: true }, text);
  }

  function onRead({ problem, warnings, readings }, into) {
    setAddress("parks", into);
    edit({ id: into, problem, warnings, readings, unsaved: true });
    outcome.scrollIntoView({ block: "start" });
  }

  async function onSaved(id) {
    setAddress("parks", id, { replace: true });
    await refresh();
    drawShelf();
  }

  async function onDeleted() {
    editor = undefined;
    setAddress("parks", undefined, { replace: true });
    await open({});
  }

  async function open({ id: wanted }) {
    await refresh();
    const known = (id) => parks.some((park) => park.id === id);
    if (editor && (!wanted || wanted === editor.id() || !(await mayReplace()))) {
      setAddress("parks", editor.id(), { replace: true });
    } else if (wanted && !known(wanted)) {
      editor = undefined;
      fill(outcome, notice("warn", "There is no such park", ["It may have been deleted."]));
    } else {
      const id = [wanted, DEFAULT_PARK, parks[0].id].find(known);
      edit({ id, problem: await get(`parks/${id}`) });
    }
    drawShelf();
  }

  addEventListener("beforeunload", (event) => editor?.isUnsaved() && event.preventDefault());
  return { element, open };
}
