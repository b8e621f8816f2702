// The controls for a park as a whole.

import { choicesOf } from "../park.js";
import { h } from "../ui/dom.js";
import { editableList } from "../ui/editable-list.js";
import { field, numberInput, row, select, textInput, timeInput } from "../ui/fields.js";
import { fold } from "../ui/parts.js";
import { positionFields } from "./attraction-fields.js";

const REQUIRED = { required: true };

export function parkFields(park) {
  const spots = choicesOf([...(park.places ?? []), ...park.attractions]);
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
    h("div.folds", walkingFold(park), park.places?.length > 0 && placesFold(park)),
  );
}

function walkingFold({ walking, closes }) {
  const create = () => ({ from: closes, metresPerMinute: 70 });
  const fields = (speed) =>
    row(
      field("From", timeInput(speed, "from", REQUIRED)),
      field("Metres a minute", numberInput(speed, "metresPerMinute", REQUIRED)),
    );
  return fold(
    "Walking",
    editableList(walking.speeds, { noun: "speed", create, fields }),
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
