// The form that describes a visit: the park, the party, and how to search.

import { get, list } from "../api.js";
import { shortTime } from "../format.js";
import { DEFAULT_PARK, spotName } from "../park.js";
import { fill, h } from "../ui/dom.js";
import { checkbox, field, form, select, store } from "../ui/fields.js";
import { button } from "../ui/parts.js";
import { attempt, toast } from "../ui/states.js";
import { carriedOver, visitOf } from "./carry-over.js";
import { basics, breaksFold, passesFold, signsFold } from "./party-fields.js";
import { searchFold, tasteFold } from "./search-fields.js";
import { wishesField } from "./wishes.js";

/** Stands for a park that is known only from a saved plan. It cannot be a real id. */
const UNLISTED = "(unlisted)";
const NO_PRESET = "(none)";

export function setupForm({ onSubmit, onPark }) {
  const element = form({ class: "card stack", "aria-label": "Your visit" }, submit);
  const search = { parameters: {}, seconds: 1 };
  let parks, engines, presets, file;
  // What the controls edit: parkId, preset, party, objective, crowd and the preset's breaks that
  // are declined. The party is the user's own: the server adds the preset to it.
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

  async function choose(id, quietly) {
    const [was, wasFile] = [visit, file];
    [file, presets] = await Promise.all([get(`parks/${id}`), list(`parks/${id}/presets`)]);
    if (JSON.stringify([was?.parkId, wasFile]) === JSON.stringify([id, file])) {
      return;
    }
    const { party, objective, signs, lost } = carriedOver(was, wasFile, file);
    visit = { parkId: id, declined: was?.declined ?? new Set(), crowd: was?.crowd, signs };
    adopt(party, objective);
    // A file with no feed may be a benchmark, and one with wishes has a day in mind. A preset would change both.
    const isPlain = file.park.externalIds && !file.party?.wishes && !file.party?.breaks;
    visit.preset = was?.presetIsChosen ? was.preset : isPlain ? presets[0].name : NO_PRESET;
    visit.presetIsChosen = was?.presetIsChosen;
    if (lost.length > 0 && !quietly) {
      toast(`Your ${lost.join(" and ")} were for ${wasFile.park.name}, and are left out.`);
    }
  }

  const chosenPreset = () => presets.find(({ name }) => name === visit.preset);

  function adopt(party = {}, objective = {}) {
    visit.party = structuredClone({ wishes: {}, breaks: [], booked: [], ...party });
    visit.objective = structuredClone(objective);
  }

  /** Fills the form from a saved plan, as a whole day: without the stops it had already made. */
  async function restore(problem, plan, request) {
    const namesake =
      parks.find(({ id }) => id === request?.parkId) ??
      parks.find(({ name }) => name === problem.park.name);
    if (namesake) {
      await choose(namesake.id, true);
    }
    const ids = ({ park }) => park.attractions.map(({ id }) => id).join();
    const isListed = namesake && ids(file) === ids(problem);
    const asked = request && visitOf(request, problem.park);
    const { closed = [], observed } = plan.conditions ?? {};
    Object.assign(
      search,
      asked?.search ??
        (plan.run && { engine: plan.run.engine, seed: plan.run.seed, parameters: {} }),
    );
    if (isListed) {
      visit = {
        parkId: namesake.id,
        declined: new Set(),
        signs: [],
        crowd: plan.conditions?.crowd,
        closed,
      };
    } else {
      [file, presets, visit] = [problem, [], { parkId: UNLISTED, declined: new Set(), signs: [] }];
    }
    if (isListed && asked?.visit) {
      Object.assign(visit, { preset: NO_PRESET, presetIsChosen: true }, asked.visit);
      adopt(request.party, request.objective);
    } else {
      const { startAt, done, arrive, ...party } = plan.party;
      adopt(startAt || done?.length ? party : { ...party, arrive }, problem.objective);
      visit.observed = observed;
    }
    draw();
  }

  function submit() {
    const { parkId, party, objective, crowd, closed, observed, signs } = visit;
    const park = parkId === UNLISTED ? file.park : parkId;
    const declined = presetBreaks().filter(({ id }) => visit.declined.has(id));
    // As an option, a pace of 1 overrules the preset's too.
    const options = {
      preset: chosenPreset()?.name,
      crowd,
      pace: party.pace,
      closed,
      posted: signs.map(({ ride, minutes = "closed" }) => `${ride}=${minutes}`),
      ...Object.fromEntries(declined.map(({ id }) => [id, "none"])),
    };
    onSubmit({ formatVersion: 1, park, party, objective, observed }, options, file.park);
  }

  /** The breaks that the preset would add, where the hours allow. */
  function presetBreaks() {
    const own = [...(file.party?.breaks ?? []), ...visit.party.breaks].map(({ id }) => id);
    return (chosenPreset()?.party.breaks ?? []).filter(({ id }) => !own.includes(id));
  }

  function breakBox({ id, name, from, to, minutes }) {
    const label = `${name}, ${minutes} min, starting ${shortTime(from)}–${shortTime(to)}`;
    return checkbox(label, !visit.declined.has(id), (on) =>
      visit.declined[on ? "delete" : "add"](id),
    );
  }

  /** A saved plan's party has its preset worked in, which would mix with another. */
  function leaveSavedPlan() {
    const { wishes } = visit.party;
    for (const [id, { mustDo, between }] of Object.entries(wishes)) {
      store(wishes, id, (mustDo || between) && { mustDo, between });
    }
    toast("The plan's skips, repeats and worths make way for this kind of day. All else is kept.");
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
    const wasSaved = !visit.preset;
    if (wasSaved) {
      choices.unshift([undefined, "As in the saved plan"]);
    }
    const onchange = () => {
      visit.presetIsChosen = true;
      if (wasSaved) {
        leaveSavedPlan();
      }
      draw();
    };
    return field(
      "Kind of day",
      select(visit, "preset", choices, { onchange, "data-key": "preset" }),
      chosenPreset()?.description,
    );
  }

  function draw() {
    const { park } = file;
    const go = { type: "submit", symbol: "route", look: "primary large", id: "plan" };
    fill(
      element,
      parkField(),
      presetField(),
      basics(park, visit, chosenPreset()?.party ?? {}),
      wishesField(park, visit.party),
      visit.closed?.length > 0 &&
        checkbox(
          `Still closed: ${visit.closed.map((id) => spotName(park, id)).join(", ")}`,
          true,
          () => {
            visit.closed = [];
            draw();
          },
        ),
      button("Plan my day", null, go),
      h(
        "div.folds",
        breaksFold(park, visit.party, presetBreaks().map(breakBox)),
        passesFold(park, visit.party),
        signsFold(park, visit),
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
