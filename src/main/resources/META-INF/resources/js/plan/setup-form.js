// The form that describes a visit: the park, the party, and how to search.

import { get, list } from "../api.js";
import { minutesOf } from "../format.js";
import { DEFAULT_PARK } from "../park.js";
import { fill, h } from "../ui/dom.js";
import { field, form, select } from "../ui/fields.js";
import { button } from "../ui/parts.js";
import { attempt } from "../ui/states.js";
import { basics, breaksFold, passesFold } from "./party-fields.js";
import { searchFold, tasteFold } from "./search-fields.js";
import { wishesField } from "./wishes.js";

/** Stands for a park that is known only from a saved plan. It cannot be a real id. */
const UNLISTED = "(unlisted)";
const NO_PRESET = "(none)";
const WAY_OUT_MINUTES = 15;

export function setupForm({ onSubmit, onPark }) {
  const element = form({ class: "card stack", "aria-label": "Your visit" }, submit);
  const search = { parameters: {}, seconds: 1 };
  let parks, engines, presets, file;
  // What the controls edit: parkId, preset, party, objective and crowd.
  let visit;

  /** Refreshes the lists. The form keeps its values unless the park is another or has changed. */
  async function load(wanted) {
    [parks, engines] = await Promise.all([list("parks"), engines ?? list("engines")]);
    search.engine ??= engines[0].name;
    const known = (id) => id === UNLISTED || parks.some((park) => park.id === id);
    const id = [wanted, visit?.parkId, DEFAULT_PARK, parks[0].id].find(known);
    if (id !== UNLISTED) {
      await choose(id);
    }
    draw();
  }

  async function choose(id) {
    const before = JSON.stringify([visit?.parkId, file]);
    [file, presets] = await Promise.all([get(`parks/${id}`), list(`parks/${id}/presets`)]);
    if (before !== JSON.stringify([id, file])) {
      visit = { parkId: id };
      // Any other file may be a benchmark or bring its own party, which a preset would change.
      applyPreset(id === DEFAULT_PARK ? presets[0]?.name : NO_PRESET);
    }
  }

  function applyPreset(name) {
    const preset = presets.find((each) => each.name === name);
    adopt(preset?.party ?? file.party, preset?.objective ?? file.objective);
    visit.preset = preset?.name ?? NO_PRESET;
  }

  function adopt(party = {}, objective = {}) {
    visit.party = structuredClone({ wishes: {}, breaks: [], booked: [], ...party });
    visit.objective = structuredClone(objective);
  }

  /** Fills the form from a saved plan, as a whole day: without the stops it had already made. */
  async function restore(problem, plan) {
    const namesake = parks.find(({ name }) => name === problem.park.name);
    if (namesake) {
      await choose(namesake.id);
    }
    const ids = ({ park }) => park.attractions.map(({ id }) => id).join();
    if (namesake && ids(file) === ids(problem)) {
      visit.crowd = plan.conditions?.crowd;
    } else {
      [file, presets, visit] = [problem, [], { parkId: UNLISTED }];
    }
    const { startAt, done, arrive, ...party } = plan.party;
    adopt(startAt || done?.length ? party : { ...party, arrive }, problem.objective);
    visit.preset = undefined;
    draw();
  }

  function submit() {
    const { parkId, objective, crowd } = visit;
    const party = { ...visit.party, breaks: visit.party.breaks.filter(isWanted) };
    const park = parkId === UNLISTED ? file.park : parkId;
    onSubmit({ formatVersion: 1, park, party, objective }, { crowd }, file.park);
  }

  /** A preset's meal is dropped if the hours rule it out. The user's own break never is. */
  function isWanted(pause) {
    const offered = presets.find(({ name }) => name === visit.preset)?.party.breaks ?? [];
    const { arrive = file.park.opens, leave = file.park.closes } = visit.party;
    const start = Math.max(minutesOf(pause.from), minutesOf(arrive));
    const fits =
      start <= minutesOf(pause.to) && start + pause.minutes + WAY_OUT_MINUTES <= minutesOf(leave);
    return fits || !offered.some((each) => JSON.stringify(each) === JSON.stringify(pause));
  }

  function parkField() {
    const choices = parks.map(({ id, name }) => [id, name]);
    if (visit.parkId === UNLISTED) {
      choices.push([UNLISTED, `${file.park.name} (from the plan)`]);
    }
    const picked = { park: visit.parkId };
    const onchange = () => attempt(() => choose(picked.park).then(onPark).finally(draw));
    return field("Park", select(picked, "park", choices, { onchange, "data-key": "park" }));
  }

  function presetField() {
    const choices = [...presets.map(({ name, title }) => [name, title]), [NO_PRESET, "No preset"]];
    if (!visit.preset) {
      choices.unshift([undefined, "As in the saved plan"]);
    }
    const onchange = () => {
      const { arrive, leave } = visit.party;
      applyPreset(visit.preset);
      visit.party = { arrive, leave, ...visit.party };
      draw();
    };
    return field(
      "Kind of day",
      select(visit, "preset", choices, { onchange, "data-key": "preset" }),
      presets.find(({ name }) => name === visit.preset)?.description,
    );
  }

  function draw() {
    const { park } = file;
    const go = { type: "submit", symbol: "route", look: "primary large", id: "plan" };
    fill(
      element,
      parkField(),
      presetField(),
      basics(park, visit),
      wishesField(park, visit.party),
      button("Plan my day", null, go),
      h(
        "div.folds",
        breaksFold(park, visit.party),
        passesFold(park, visit.party),
        tasteFold(visit),
        searchFold(engines, search),
      ),
    );
  }

  return {
    element,
    load,
    restore,
    park: () => file.park,

    /** The query parameters that say how to search. */
    search: () => ({
      engine: search.engine,
      seed: search.seed,
      time: `${Math.round(search.seconds * 1000)}ms`,
      set: Object.entries(search.parameters).map(([name, value]) => `${name}=${value}`),
    }),

    /** Keeps the form in step with a must-do that was asked for elsewhere. */
    mustDo(id) {
      visit.party.wishes[id] = { ...visit.party.wishes[id], mustDo: true, skip: false };
      draw();
    },
  };
}
