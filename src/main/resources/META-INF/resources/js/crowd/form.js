// The form that describes a day's guests, and a what-if to set beside them.

import { get, list } from "../api.js";
import { clock, count, minutesOf } from "../format.js";
import { choicesOf, isShow } from "../park.js";
import { fill, h } from "../ui/dom.js";
import { editableList } from "../ui/editable-list.js";
import {
  checkbox,
  field,
  form,
  numberInput,
  row,
  select,
  textInput,
  timeInput,
} from "../ui/fields.js";
import { button, group } from "../ui/parts.js";
import { attempt, notice, toast } from "../ui/states.js";

/** The bundled park that states capacities and crews. */
const EXAMPLE_PARK = "harbour-lights";
/** Stands for a calibrated park in the list. No park's id can be spelled so. */
const FITTED = "(fitted)";
const LUNCH = { id: "lunch", name: "Lunch", from: "11:30", to: "14:00", minutes: 45 };
const isLunch = ({ id }) => id === LUNCH.id;
const REQUIRED = { required: true };
const WHOLE = { min: 1, step: 1, required: true };

export function crowdForm(start) {
  const picked = {};
  const total = h("p.hint.estimate");
  const element = form(
    { class: "card stack", "aria-label": "Guests", oninput: tell, onchange: tell },
    () => start(request()),
  );
  const fitting = {};
  let parks, park, day, fit;

  function request() {
    const calibrate = fitting.on ? { gateCount: fitting.gateCount } : undefined;
    return { ...requestOf(picked.park === FITTED ? fit.problem : picked.park, day), calibrate };
  }

  /** Fits a result's park and guests, or else the form's. */
  function calibrate(inputs) {
    return start({ ...(inputs || request()), calibrate: { gateCount: fitting.gateCount } });
  }

  async function takeFit(inputs) {
    fit = inputs;
    picked.park = FITTED;
    fitting.on = false;
    await choose();
    toast("The form now has the fitted park and guests. Add a what-if, and run it.");
    element.scrollIntoView({ block: "start" });
  }

  async function load() {
    parks = await list("parks");
    const known = (id) => id === FITTED || parks.some((each) => each.id === id);
    picked.park = [picked.park, EXAMPLE_PARK, parks[0].id].find(known);
    await choose();
  }

  async function choose() {
    const before = JSON.stringify(park);
    const isFit = picked.park === FITTED;
    ({ park } = isFit ? fit.problem : await get(`parks/${picked.park}`));
    if (before !== JSON.stringify(park)) {
      const guests = isFit ? structuredClone(fit.guests) : { groups: firstGroups(park) };
      day = {
        groups: guests.groups,
        extensions: guests.extensions,
        changes:
          day && isFit
            ? day.changes.filter(({ id }) => park.attractions.some((each) => each.id === id))
            : [],
      };
    }
    const choices = parks.map(({ id, name }) => [id, name]);
    if (fit) {
      choices.unshift([FITTED, `${fit.problem.park.name}, calibrated`]);
    }
    const onchange = () => attempt(choose);
    fill(
      element,
      field("Park", select(picked, "park", choices, { onchange, "data-key": "park" })),
      capacityNote(park),
      group("Guests", groupList(park, day.groups)),
      group("What if", whatIfFields(park, day)),
      group("Calibration", calibrationFields(fitting)),
      button("Run the forecast", null, { type: "submit", symbol: "play", look: "primary large" }),
      total,
    );
    tell();
  }

  function tell() {
    const sum = day.groups.reduce(
      (all, { parties = 0, party }) => all + parties * (party.size ?? 1),
      0,
    );
    total.textContent = `${count(sum || 0, "guest")} in all`;
  }

  return { element, load, calibrate, takeFit };
}

function calibrationFields(fitting) {
  return [
    checkbox("First fit the crowd to the park's waits", fitting.on, (on) => (fitting.on = on)),
    field(
      "Gate count",
      numberInput(fitting, "gateCount", { min: 1, step: 1, placeholder: "Not known" }),
      "A fit keeps the day's guests at this number. It takes a minute or two.",
    ),
  ];
}

function capacityNote({ attractions }) {
  return (
    !attractions.some(({ guestsPerHour }) => guestsPerHour) &&
    notice("warn", "This park states no capacities", [
      "Its queues will stay as posted. Enter guests per hour on the Parks page, or calibrate for estimates.",
    ])
  );
}

/** A window in the first part of the park's day, between two shares of its length. */
function arrivals({ opens, closes }, from, to) {
  const length = minutesOf(closes) - minutesOf(opens);
  const at = (share) => clock(minutesOf(opens) + Math.round((share * length) / 5) * 5);
  return { from: at(from), to: at(to) };
}

function firstGroups(park) {
  const party = { size: 4, shortestCm: 105, breaks: [LUNCH] };
  return [
    { name: "Families", parties: 1400, arrivals: arrivals(park, 0, 1 / 6), party },
    { name: "Friends", parties: 2000, arrivals: arrivals(park, 0, 1 / 3), party: { size: 2 } },
  ];
}

function groupList(park, groups) {
  const create = () => {
    let number = groups.length + 1;
    while (groups.some(({ name }) => name === `Group ${number}`)) {
      number++;
    }
    const name = `Group ${number}`;
    return { name, parties: 1000, arrivals: arrivals(park, 0, 1 / 4), party: { size: 2 } };
  };
  const fields = (each) => [
    row(
      field("Name", textInput(each, "name", REQUIRED)),
      field("Parties", numberInput(each, "parties", WHOLE)),
    ),
    row(
      field("Arrive from", timeInput(each.arrivals, "from", REQUIRED)),
      field("Arrive by", timeInput(each.arrivals, "to", REQUIRED)),
    ),
    row(
      field(
        "Party size",
        numberInput(each.party, "size", { ...WHOLE, value: each.party.size ?? 1 }),
      ),
      field("Shortest, cm", numberInput(each.party, "shortestCm", { placeholder: "Any" })),
    ),
    checkbox(
      "They stop for lunch",
      each.party.breaks?.some(isLunch),
      (on) =>
        (each.party.breaks = [
          ...(on ? [LUNCH] : []),
          ...(each.party.breaks ?? []).filter((pause) => !isLunch(pause)),
        ]),
    ),
  ];
  return editableList(groups, { noun: "group", create, fields });
}

function whatIfFields(park, day) {
  const rides = choicesOf(park.attractions.filter((each) => !isShow(each)));
  const fields = (change) => [
    field("Ride", select(change, "id", rides)),
    field(
      "Guests an hour",
      numberInput(change, "capacity", { placeholder: "Closed" }),
      "Leave it empty to close the ride.",
    ),
  ];
  const create = () => ({ id: rides[0][0] });
  return [
    field("Attendance changes by, %", numberInput(day, "growth", { min: -99, placeholder: 0 })),
    rides.length > 0 && editableList(day.changes, { noun: "ride change", create, fields }),
  ];
}

function requestOf(problem, { groups, extensions, changes, growth = 0 }) {
  const resized = changes.filter(({ capacity }) => capacity);
  const whatIf = {
    closed: changes.filter(({ capacity }) => !capacity).map(({ id }) => id),
    guestsPerHour: Object.fromEntries(resized.map(({ id, capacity }) => [id, capacity])),
    attendance: 1 + growth / 100,
  };
  const differs = changes.length > 0 || growth !== 0;
  return {
    problem,
    guests: { formatVersion: 1, groups, extensions },
    whatIf: differs ? whatIf : undefined,
  };
}
