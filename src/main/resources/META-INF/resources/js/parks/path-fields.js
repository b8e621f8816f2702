// The controls for legs with timing of their own: the park's paths, and the profiles they use.

import { count, minutesOf, plain } from "../format.js";
import { choicesOf, describeWait, nameOf, slug, spotsOf } from "../park.js";
import { ask } from "../ui/dialog.js";
import { fill, h } from "../ui/dom.js";
import { editableList } from "../ui/editable-list.js";
import {
  checkbox,
  field,
  numberInput,
  row,
  select,
  store,
  textInput,
  timeInput,
} from "../ui/fields.js";
import { button, fold, iconButton } from "../ui/parts.js";

const REQUIRED = { required: true };
/** A park may have thousands of paths. The search box finds the rest. */
const MOST_SHOWN = 20;
/** Neither can be a profile's name, since a choice of profile is an array. */
const [FIXED, CURVE] = ["fixed", "curve"];

/** An editable list of speeds, for the park or for a profile. */
export function speedList(speeds, closes) {
  return editableList(speeds, {
    noun: "speed",
    create: () => ({ from: closes, metresPerMinute: 70 }),
    fields: (speed) =>
      row(
        field("From", timeInput(speed, "from", REQUIRED)),
        field("Metres a minute", numberInput(speed, "metresPerMinute", REQUIRED)),
      ),
  });
}

/** Forgets the paths that start or end at a spot. */
export function dropPaths(walking, id) {
  const kept = (walking.paths ?? []).filter(({ from, to }) => from !== id && to !== id);
  store(walking, "paths", kept.length > 0 && kept);
}

export function pathsFold(park) {
  const { walking } = park;
  const lists = h("div.stack");
  const search = h("input.search", {
    type: "search",
    placeholder: "Find a path",
    "aria-label": "Find a path",
    oninput: draw,
    onkeydown: (event) => event.key === "Enter" && event.preventDefault(),
  });
  const element = fold(
    "Paths",
    h("p.hint", "A path times one leg in its own way, such as a street that a parade slows down."),
    search,
    lists,
  );

  function draw() {
    const { paths = [], profiles = {} } = walking;
    const names = new Map(spotsOf(park).map((spot) => [spot.id, nameOf(spot)]));
    const title = ({ from, to, bothWays }) =>
      `${names.get(from)} ${bothWays ? "↔" : "→"} ${names.get(to)}`;
    const found = paths.filter((path) => plain(title(path)).includes(plain(search.value)));
    search.hidden = paths.length <= MOST_SHOWN && !search.value;
    fill(
      lists,
      found.slice(0, MOST_SHOWN).map((path) => pathEntry(path, title(path))),
      found.length > MOST_SHOWN && h("p.hint", `${found.length - MOST_SHOWN} more; search to see.`),
      Object.keys(profiles).map(profileEntry),
      h(
        "div.actions",
        adder("path", () => editPath()),
        adder("profile", () => editProfile()),
      ),
    );
  }

  function pathEntry(path, title) {
    const timing =
      path.minutes === undefined ? `Profile ${path.profile}` : describeWait({ wait: path.minutes });
    const discard = () => change({ paths: walking.paths.filter((each) => each !== path) });
    return entry(title, timing, () => editPath(path), discard);
  }

  function profileEntry(name) {
    const users = (walking.paths ?? []).filter(({ profile }) => profile === name).length;
    const others = Object.entries(walking.profiles).filter(([other]) => other !== name);
    const facts = `${count(walking.profiles[name].length, "speed")}, used by ${count(users, "path")}`;
    const discard = users === 0 && (() => change({ profiles: Object.fromEntries(others) }));
    return entry(`Profile ${name}`, facts, () => editProfile(name), discard);
  }

  async function editPath(path) {
    const edited = await pathForm(park, path);
    if (edited) {
      const { paths = [] } = walking;
      change({ paths: path ? paths.with(paths.indexOf(path), edited) : [edited, ...paths] });
    }
  }

  async function editProfile(name) {
    const { profiles = {} } = walking;
    const taken = (other) => Object.hasOwn(profiles, other);
    const draft = { name: name ?? slug("profile", taken) };
    const speeds = structuredClone(name === undefined ? walking.speeds : profiles[name]);
    const nameInput = textInput(draft, "name", {
      required: true,
      oninput: () => nameInput.setCustomValidity(taken(draft.name) ? "That name is taken." : ""),
    });
    const title = name === undefined ? "New profile" : `Profile ${name}`;
    const accepted = await ask(
      { title, accept: "Apply", decline: "Cancel" },
      name === undefined && field("Name", nameInput),
      speedList(speeds, park.closes),
    );
    if (accepted) {
      change({ profiles: { ...profiles, [draft.name]: inOrder(speeds, "from") } });
    }
  }

  function change(parts) {
    for (const [key, value] of Object.entries(parts)) {
      store(walking, key, Object.keys(value).length > 0 && value);
    }
    draw();
    element.dispatchEvent(new Event("change", { bubbles: true }));
  }

  draw();
  return { element, redraw: draw };
}

function adder(noun, onclick) {
  return button(`Add ${noun}`, onclick, { symbol: "plus", look: "small", "data-key": noun });
}

function entry(title, facts, edit, discard) {
  return h(
    "div.summary-field",
    h("div", h("b", title), h("p.hint", facts)),
    h(
      "div.tools",
      iconButton("pencil", `Edit ${title}`, edit, { "data-key": title }),
      discard && iconButton("trash", `Remove ${title}`, discard),
    ),
  );
}

/** Resolves to a corrected copy of the path, or a new one, or to nothing if the user cancels. */
async function pathForm(park, path) {
  const spots = choicesOf(spotsOf(park));
  const start = path ?? { from: park.entrance, to: park.attractions[0].id, minutes: 5 };
  const { profile, minutes, ...draft } = structuredClone(start);
  const profiles = Object.keys(park.walking.profiles ?? {}).map((name) => [name]);
  const curve = Array.isArray(minutes) ? minutes : [{ at: park.opens, minutes: minutes ?? 5 }];
  const timing = {
    kind: profiles.find(([name]) => name === profile) ?? (minutes === curve ? CURVE : FIXED),
    minutes: curve[0].minutes,
  };
  const kinds = [
    [FIXED, "The same minutes all day"],
    [CURVE, "Minutes through the day"],
    ...profiles.map((choice) => [choice, `Profile ${choice[0]}`]),
  ];
  const details = h("div.stack");
  const drawDetails = () =>
    fill(
      details,
      timing.kind === FIXED && field("Minutes", numberInput(timing, "minutes", REQUIRED)),
      timing.kind === CURVE && curveList(curve, park.closes),
    );
  drawDetails();
  const accepted = await ask(
    { title: path ? "Path" : "New path", accept: "Apply", decline: "Cancel" },
    row(field("From", select(draft, "from", spots)), field("To", select(draft, "to", spots))),
    checkbox("Both ways", draft.bothWays, (on) => store(draft, "bothWays", on)),
    field("Timing", select(timing, "kind", kinds, { onchange: drawDetails })),
    details,
  );
  if (Array.isArray(timing.kind)) {
    draft.profile = timing.kind[0];
  } else {
    draft.minutes = timing.kind === CURVE ? inOrder(curve, "at") : timing.minutes;
  }
  return accepted && draft;
}

function curveList(curve, closes) {
  return editableList(curve, {
    noun: "point",
    create: () => ({ at: closes, minutes: curve.at(-1)?.minutes }),
    fields: (point) =>
      row(
        field("Leaving at", timeInput(point, "at", REQUIRED)),
        field("Minutes", numberInput(point, "minutes", REQUIRED)),
      ),
  });
}

function inOrder(items, key) {
  return items.toSorted((a, b) => minutesOf(a[key]) - minutesOf(b[key]));
}
