// The form's controls for the party: hours, heights, breaks and passes.

import { choicesOf, isShow, spotsOf } from "../park.js";
import { shortTime } from "../format.js";
import { h } from "../ui/dom.js";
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
import { listFold } from "../ui/parts.js";

const PACES = [
  [0.6, "Very slow"],
  [0.8, "Strolling"],
  [1, "Average"],
  [1.2, "Brisk"],
];
const CROWDS = [
  [0.7, "Quiet"],
  [1, "Typical"],
  [1.3, "Busy"],
  [1.6, "Packed"],
];
const MARGIN = 0.95;
const REQUIRED = { required: true };

/** `preset` is the party that the kind of day makes, for what is left empty. */
export function basics(park, visit, preset) {
  const { party } = visit;
  const hour = (key, fallback) =>
    timeInput(party, key, { value: shortTime(party[key] ?? fallback) });
  const leave =
    preset.leave && !party.leave
      ? field("Leave", timeInput(party, "leave"), "Empty ends the day early.")
      : field("Leave", hour("leave", park.closes));
  return [
    row(field("Arrive", hour("arrive", park.opens)), leave),
    row(
      field("Guests", numberInput(party, "size", { min: 1, step: 1, placeholder: 1 })),
      field(
        "Shortest, cm",
        numberInput(party, "shortestCm", { placeholder: preset.shortestCm ?? "Any" }),
      ),
    ),
    row(
      field("Pace", select(party, "pace", PACES, { fallback: preset.pace ?? 1 })),
      field("Crowds", select(visit, "crowd", CROWDS, { fallback: 1 })),
    ),
    park.attractions.some(({ singleRider }) => singleRider) &&
      checkbox("Use single-rider lines", party.singleRider, (on) =>
        store(party, "singleRider", on),
      ),
    checkbox("Leave a margin, for a printed plan", party.margin, (on) =>
      store(party, "margin", on && MARGIN),
    ),
  ];
}

export function signsFold(park, { party, signs }) {
  const rides = choicesOf(park.attractions.filter((each) => !isShow(each)));
  const create = () => ({
    ride: (rides.find(([id]) => !signs.some(({ ride }) => ride === id)) ?? rides[0])[0],
    minutes: 30,
  });
  const fields = (sign) => [
    field("At", select(sign, "ride", rides)),
    field("It says, min", numberInput(sign, "minutes", { max: 1440, placeholder: "Closed" })),
  ];
  return listFold(
    "Today's signs",
    signs,
    h("p.hint", "What is posted when you set off. The rest of the day is revised from it."),
    rides.length > 0 && editableList(signs, { noun: "sign", create, fields }),
    field(
      "Real wait per posted minute",
      numberInput(party, "signFactor", { min: 0.1, max: 10, placeholder: 1 }),
      "Signs overstate: waits in TouringPlans' logs average about 0.72 of the posted ones.",
    ),
  );
}

/** `presetBoxes` are the tick boxes for the breaks that the kind of day adds. */
export function breaksFold(park, party, presetBoxes) {
  const spots = spotsOf(park);
  const create = () => {
    const taken = new Set([...spots, ...party.breaks].map(({ id }) => id));
    const meals = [
      { id: "lunch", name: "Lunch", from: "11:30", to: "13:30", minutes: 45 },
      { id: "dinner", name: "Dinner", from: "17:30", to: "19:30", minutes: 45 },
    ];
    let number = 1;
    while (taken.has(`rest-${number}`)) {
      number++;
    }
    const rest = { id: `rest-${number}`, name: "Rest", from: "14:30", to: "16:00", minutes: 20 };
    return meals.find(({ id }) => !taken.has(id)) ?? rest;
  };
  const fields = (pause) => [
    row(
      field("Name", textInput(pause, "name", { placeholder: pause.id })),
      field("Minutes", numberInput(pause, "minutes", REQUIRED)),
    ),
    row(
      field("Start from", timeInput(pause, "from", REQUIRED)),
      field("Start by", timeInput(pause, "to", REQUIRED)),
    ),
    field("Where", select(pause, "at", [[undefined, "Wherever we are"], ...choicesOf(spots)])),
  ];
  return listFold(
    "Breaks",
    party.breaks,
    presetBoxes.length > 0 && h("p.hint", "This kind of day adds these, where your hours allow:"),
    presetBoxes,
    editableList(party.breaks, { noun: "break", create, fields }),
  );
}

export function passesFold(park, party) {
  const rides = choicesOf(park.attractions.filter((each) => !isShow(each)));
  const forSale = park.attractions.filter(({ pass }) => pass?.price !== undefined).length;
  const create = () => {
    const free = rides.find(([id]) => !party.booked.some(({ attraction }) => attraction === id));
    return { attraction: (free ?? rides[0])[0], from: "14:00", to: "15:00" };
  };
  const fields = (booking) => [
    field("Ride", select(booking, "attraction", rides)),
    row(
      field("From", timeInput(booking, "from", REQUIRED)),
      field("To", timeInput(booking, "to", REQUIRED)),
    ),
    checkbox("We must use it", booking.required, (on) => store(booking, "required", on)),
  ];
  return listFold(
    "Passes and bookings",
    party.booked,
    forSale > 0
      ? field(
          park.currency ? `Budget for passes, ${park.currency}` : "Budget for passes",
          numberInput(party, "passBudget", { placeholder: 0 }),
          `For the whole party. Passes are for sale at ${forSale} of the rides.`,
        )
      : h("p.hint", "This park lists no passes for sale."),
    rides.length > 0 && editableList(party.booked, { noun: "booking", create, fields }),
  );
}
