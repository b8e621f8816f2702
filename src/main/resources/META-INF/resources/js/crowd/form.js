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
import { attempt, notice } from "../ui/states.js";

/** The bundled park that states capacities and crews. */
const EXAMPLE_PARK = "harbour-lights";
const LUNCH = { id: "lunch", name: "Lunch", from: "11:30", to: "14:00", minutes: 45 };
const REQUIRED = { required: true };
const WHOLE = { min: 1, step: 1, required: true };

export function crowdForm(start) {
  const picked = {};
  const total = h("p.hint.estimate");
  const element = form(
    { class: "card stack", "aria-label": "Guests", oninput: tell, onchange: tell },
    () => start(requestOf(picked.park, day)),
  );
  let parks, park, day;

  async function load() {
    parks = await list("parks");
    const known = (id) => parks.some((each) => each.id === id);
    picked.park = [picked.park, EXAMPLE_PARK, parks[0].id].find(known);
    await choose();
  }

  async function choose() {
    const before = JSON.stringify(park);
    ({ park } = await get(`parks/${picked.park}`));
    if (before !== JSON.stringify(park)) {
      day = { groups: firstGroups(park), changes: [] };
    }
    const choices = parks.map(({ id, name }) => [id, name]);
    const onchange = () => attempt(choose);
    fill(
      element,
      field("Park", select(picked, "park", choices, { onchange, "data-key": "park" })),
      capacityNote(park),
      group("Guests", groupList(park, day.groups)),
      group("What if", whatIfFields(park, day)),
      button("Run the forecast", null, { type: "submit", symbol: "play", look: "primary large" }),
      total,
    );
    tell();
  }

  function tell() {
    const sum = day.groups.reduce((all, { parties = 0, party }) => all + parties * party.size, 0);
    total.textContent = `${count(sum || 0, "guest")} in all`;
  }

  return { element, load };
}

function capacityNote({ attractions }) {
  return (
    !attractions.some(({ guestsPerHour }) => guestsPerHour) &&
    notice("warn", "This park states no capacities", [
      "Its queues will stay as posted. Enter guests per hour on the Parks page.",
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
      field("Party size", numberInput(each.party, "size", WHOLE)),
      field("Shortest, cm", numberInput(each.party, "shortestCm", { placeholder: "Any" })),
    ),
    checkbox(
      "They stop for lunch",
      each.party.breaks?.length,
      (on) => (each.party.breaks = on ? [LUNCH] : []),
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

function requestOf(problem, { groups, changes, growth = 0 }) {
  const resized = changes.filter(({ capacity }) => capacity);
  const whatIf = {
    closed: changes.filter(({ capacity }) => !capacity).map(({ id }) => id),
    guestsPerHour: Object.fromEntries(resized.map(({ id, capacity }) => [id, capacity])),
    attendance: 1 + growth / 100,
  };
  const differs = changes.length > 0 || growth !== 0;
  return { problem, guests: { formatVersion: 1, groups }, whatIf: differs ? whatIf : undefined };
}
