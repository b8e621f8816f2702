// The controls for a park as a whole.

import { choicesOf, spotsOf } from "../park.js";
import { h } from "../ui/dom.js";

import { field, numberInput, row, select, textInput, timeInput } from "../ui/fields.js";
import { fold } from "../ui/parts.js";
import { positionFields } from "./attraction-fields.js";
import { speedList } from "./path-fields.js";

const REQUIRED = { required: true };

/** `paths` is the element that edits them. */
export function parkFields(park, paths) {
  const spots = choicesOf(spotsOf(park));
  const zones = Intl.supportedValuesOf("timeZone").map((zone) => [zone, zone]);
  return h(
    "div.park-fields",
    field("Name", textInput(park, "name", REQUIRED)),
    row(
      field("Opens", timeInput(park, "opens", REQUIRED)),
      field("Closes", timeInput(park, "closes", REQUIRED)),
    ),
    row(
      field("Time zone", select(park, "timeZone", [[undefined, "Not stated"], ...zones])),
      field("Currency", textInput(park, "currency", { placeholder: "Such as USD" })),
    ),
    row(
      field("Entrance", select(park, "entrance", spots)),
      field("Exit", select(park, "exit", [[undefined, "The entrance"], ...spots])),
    ),
    h("div.folds", walkingFold(park), paths, park.places?.length > 0 && placesFold(park)),
  );
}

function walkingFold({ walking, closes }) {
  return fold(
    "Walking",
    speedList(walking.speeds, closes),
    !walking.distances &&
      field(
        "Detour factor",
        numberInput(walking, "detourFactor", { placeholder: 1 }),
        "How much longer the paths are than straight lines.",
      ),
  );
}

function placesFold(park) {
  return fold(
    "Places",
    park.places.map((place) =>
      h(
        "div.entry.stack",
        field("Name", textInput(place, "name", { placeholder: place.id })),
        positionFields(park, place),
      ),
    ),
  );
}
