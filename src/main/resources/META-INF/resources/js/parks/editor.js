// One park: its warnings, its map and its values, to correct, save and download.

import { put, remove } from "../api.js";
import { downloadJson } from "../download.js";
import { count } from "../format.js";
import { describePark, slug } from "../park.js";
import { ask, confirmDeletion } from "../ui/dialog.js";
import { fill, h } from "../ui/dom.js";
import { field, form, textInput } from "../ui/fields.js";
import { parkMap } from "../ui/park-map.js";
import { badge, button, card, credits, pageHead } from "../ui/parts.js";
import { attempt, failure, notice, toast } from "../ui/states.js";
import { attractionTable } from "./attraction-table.js";
import { parkFields } from "./park-fields.js";
import { pathsFold } from "./path-fields.js";
import { readingsCard } from "./readings.js";

/** `id` is missing for a park that has just been imported. */
export function parkEditor(
  { id, problem, warnings = [], readings = [], unsaved },
  { parks, onSaved, onDeleted },
) {
  const { park } = problem;
  const [head, trouble] = [h("div"), h("div.slot")];
  const map = parkMap();
  const paths = pathsFold(park);
  const state = h("span");
  const saveBar = h(
    "div.save-bar",
    state,
    button("Save", null, { type: "submit", symbol: "check", look: "primary" }),
  );
  let saved = unsaved ? undefined : JSON.stringify(problem);
  const element = form(
    { class: "stack", "aria-label": "Park", oninput: drawState, onchange: draw },
    save,
    head,
    trouble,
    warnings.length > 0 &&
      notice("warn", `${count(warnings.length, "warning")} to check`, warnings),
    readingsCard(readings),
    card({ title: "Map" }, map.element),
    card({ title: "The park" }, parkFields(park, paths.element)),
    card({ title: "Attractions" }, attractionTable(park, attractionsChanged)),
    credits(park),
    saveBar,
  );

  const isUnsaved = () => saved !== JSON.stringify(problem);
  const isStored = () => parks().some((each) => each.id === id && !each.bundled);

  function drawState() {
    saveBar.hidden = !isUnsaved();
    state.textContent = id && !isStored() ? "Changes are saved as a copy." : "Not saved yet.";
  }

  function draw() {
    drawState();
    map.show({ park });
  }

  function attractionsChanged() {
    paths.redraw();
    draw();
  }

  function drawHead() {
    const download = () => downloadJson(`${id ?? slug(park.name)}.json`, problem);
    fill(
      head,
      pageHead(
        park.name,
        [describePark(park), id && !isStored() && badge("Bundled")],
        isStored() && button("Delete", () => attempt(discard), { symbol: "trash", look: "small" }),
        button("Download", download, { symbol: "download", look: "small" }),
        button("Plan a day here", plan, { symbol: "route", look: "small primary" }),
      ),
    );
  }

  async function plan() {
    if (isUnsaved()) {
      await (element.reportValidity() && save());
    }
    if (!isUnsaved()) {
      location.hash = `#/plan?park=${id}`;
    }
  }

  async function save() {
    const target = isStored() ? id : await askForId(park, parks());
    if (!target) {
      return;
    }
    try {
      const sent = JSON.stringify(problem);
      await put(`parks/${target}`, problem);
      [id, saved] = [target, sent];
      await onSaved(id);
      fill(trouble);
      drawHead();
      drawState();
      toast(`${park.name} is saved.`);
    } catch (error) {
      fill(trouble, failure("The park was not saved", error)).scrollIntoView({ block: "center" });
    }
  }

  async function discard() {
    if (await confirmDeletion(park.name)) {
      await remove(`parks/${id}`);
      await onDeleted();
    }
  }

  drawHead();
  draw();
  return { element, isUnsaved, id: () => id };
}

/** Resolves to an id that no park has yet, or to nothing if the user thinks better of it. */
async function askForId(park, parks) {
  const taken = (id) => parks.some((each) => each.id === id);
  const picked = { id: slug(park.name, taken) };
  const input = textInput(picked, "id", {
    required: true,
    autofocus: true,
    pattern: "[A-Za-z0-9][\\w.\\-]*",
    maxlength: 64,
    oninput: () => input.setCustomValidity(taken(picked.id) ? "Another park has this id." : ""),
  });
  const hint = "It names the park in links and in the API. Use letters, digits and hyphens.";
  const words = { title: "Save the park", accept: "Save", decline: "Cancel" };
  return (await ask(words, field("Id", input, hint))) && picked.id;
}
