// The dialog with everything about one attraction.

import { minutesOf } from "../format.js";
import { choicesOf, waitAt, spotsOf } from "../park.js";
import { ask } from "../ui/dialog.js";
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
import { fold, listFold } from "../ui/parts.js";

const REQUIRED = { required: true };

/** Resolves to a corrected copy of the attraction, or to nothing if the user cancels. */
export async function attractionForm(park, attraction, title) {
  const draft = unpack(attraction);
  const spots = choicesOf(spotsOf(park));
  const accepted = await ask(
    { title, accept: "Apply", decline: "Cancel" },
    field("Name", textInput(draft, "name", { placeholder: draft.id, required: !draft.id })),
    positionFields(park, draft),
    field("Ends at", select(draft, "endsAt", [[undefined, "Where it starts"], ...spots])),
    checkbox("Closed", draft.closed, (on) => store(draft, "closed", on)),
    checkbox(
      "No standby line, only passes and bookings",
      draft.standby === false,
      (on) => (draft.standby = on ? false : undefined),
    ),
    h("div.folds", timeFolds(park, attraction, draft), businessFolds(draft)),
  );
  return accepted && pack(draft);
}

/** Coordinates of the kind that the park uses. */
export function positionFields(park, spot) {
  const onEarth = spotsOf(park).some(({ lat }) => lat != null);
  const required = !park.walking.distances;
  const input = (key, limit) =>
    numberInput(spot, key, { min: limit && -limit, max: limit, required });
  return onEarth
    ? row(field("Latitude", input("lat", 90)), field("Longitude", input("lon", 180)))
    : row(field("East, m", input("x")), field("North, m", input("y")));
}

function timeFolds(park, attraction, draft) {
  const time = (label, item, key) => field(label, timeInput(item, key, REQUIRED));
  const { opens, closes } = park;
  return [
    listFold(
      "Wait through the day",
      draft.curve,
      h("p.hint", "The wait runs straight from point to point."),
      editableList(draft.curve, {
        noun: "point",
        create: () => {
          const at = draft.curve.length > 0 ? closes : opens;
          return { at, minutes: waitAt(attraction, minutesOf(at)) };
        },
        fields: (point) =>
          row(time("At", point, "at"), field("Minutes", numberInput(point, "minutes", REQUIRED))),
      }),
    ),
    listFold(
      "Opening hours",
      draft.open,
      h("p.hint", "With none, it keeps the park's hours."),
      editableList(draft.open, {
        noun: "period",
        create: () => ({ from: opens, to: closes }),
        fields: (period) => row(time("From", period, "from"), time("To", period, "to")),
      }),
    ),
    listFold(
      "Show times",
      draft.shows,
      editableList(draft.shows, {
        noun: "show",
        create: () => ({}),
        fields: (show) => time("Starts", show, "at"),
      }),
    ),
  ];
}

function businessFolds({ pass, staff, singleRider }) {
  const isCurve = Array.isArray(singleRider.wait);
  const options = isCurve
    ? { value: undefined, placeholder: "By the hour" }
    : { placeholder: "No such line" };
  return [
    fold("Single riders", field("Their wait, min", numberInput(singleRider, "wait", options))),
    fold(
      "Pass",
      row(
        field("Wait, min", numberInput(pass, "wait")),
        field("Price", numberInput(pass, "price", { placeholder: "Not for sale" })),
      ),
      field("Bought passes join from", timeInput(pass, "from"), "Empty means at any time."),
    ),
    fold(
      "Staff",
      row(
        field("Always there", numberInput(staff, "base", { step: 1 })),
        field("One more per guests/h", numberInput(staff, "guestsPerHourEach")),
      ),
    ),
  ];
}

/** A copy in which every optional part exists, so that controls can be bound to it. */
function unpack(attraction) {
  const copy = structuredClone(attraction);
  const { wait, showTimes = [], open = [], pass = {}, staff = {}, singleRider = {} } = copy;
  const curve = Array.isArray(wait) ? wait : [];
  return { ...copy, open, pass, staff, singleRider, curve, shows: showTimes.map((at) => ({ at })) };
}

function pack({ curve, shows, ...attraction }) {
  const inOrder = (items) => items.toSorted((a, b) => minutesOf(a.at) - minutesOf(b.at));
  attraction.showTimes = inOrder(shows).map(({ at }) => at);
  if (curve.length > 0 || Array.isArray(attraction.wait)) {
    attraction.wait = curve.length > 0 ? inOrder(curve) : 0;
  }
  for (const key of ["open", "showTimes", "pass", "staff", "singleRider"]) {
    store(attraction, key, Object.keys(attraction[key]).length > 0 && attraction[key]);
  }
  return attraction;
}
