// The Guide page: one screen for a phone in the park. Each tap is kept on the device first, and
// then the server is asked. Without a connection, the last plan leads on.

import { clock, minutesOf } from "../format.js";
import { keepForOffline } from "../offline.js";
import { choicesOf, spotsOf } from "../park.js";
import { setAddress } from "../route.js";
import { fill, h } from "../ui/dom.js";
import { field, select } from "../ui/fields.js";
import { button, credits, fold } from "../ui/parts.js";
import { empty, failure, notice } from "../ui/states.js";
import { behindList, everyRide, laterList } from "./lists.js";
import { nextCard } from "./next-card.js";
import { refresher } from "./signs.js";
import { lastTripId, openTrip } from "./trip.js";

const RETRY_MILLIS = 15_000;
const TAP_MILLIS = 300;

export function guidePage() {
  const [top, rides, notes, foot] = [h("div.stack"), h("div"), h("div"), h("div.slot")];
  const notesFold = fold("Worth knowing", notes);
  const folds = h("div.card.folds", fold("All attractions and their signs", rides), notesFold);
  const element = h("div.guide.stack", top, folds, foot);
  let trip, error, retry;
  let isKept = true;
  let asking = 0;

  function change(action) {
    action();
    trip.state.outdated = true;
    isKept = trip.save();
    return ask();
  }

  async function ask() {
    clearTimeout(retry);
    asking++;
    draw();
    try {
      await (trip.isOver() || trip.ask());
      error = undefined;
    } catch (failed) {
      error = failed;
      retry = isPassing(failed) && setTimeout(ask, RETRY_MILLIS);
    }
    asking--;
    // Drawing would take away a field that is being typed in.
    const typed = document.activeElement;
    if (element.contains(typed) && typed.matches("[type=number], [type=time]")) {
      typed.addEventListener("blur", () => setTimeout(draw, TAP_MILLIS), { once: true });
    } else {
      draw();
    }
  }

  const isPassing = ({ status }) => status === 0 || status === 429 || status >= 500;

  function trouble() {
    if (error && isPassing(error)) {
      const text =
        "Your taps are kept, and this is the last plan. It is made again once the server answers.";
      return notice("warn", "No connection", [text], button("Retry", ask, { look: "small" }));
    }
    const { violations } = trip.state.answer.plan;
    return [
      error && failure("The day could not be planned again", error),
      !isKept &&
        notice("warn", "This browser does not keep your taps", ["A reload would lose them."]),
      !trip.state.outdated &&
        violations.length > 0 &&
        notice("bad", "Not everything fits", violations),
    ];
  }

  function whereAndWhen() {
    const { state } = trip;
    const picked = { spot: state.spot };
    const move = () => change(() => (state.spot = picked.spot));
    const setTime = ({ target: { value } }) =>
      change(() => (state.time = value ? minutesOf(value) : undefined));
    const isLive = state.time === undefined;
    return h(
      "section.card.stack.here",
      h(
        "div.where",
        field(
          "I am at",
          select(picked, "spot", choicesOf(spotsOf(state.park)), {
            onchange: move,
            "data-key": "spot",
          }),
        ),
        field(
          "Time now",
          h("input", {
            type: "time",
            value: clock(trip.now()),
            onkeydown: ({ key, target }) => key === "Enter" && target.blur(),
            onblur: (event) => event.target.value !== event.target.defaultValue && setTime(event),
          }),
        ),
      ),
      h(
        "div.actions",
        h("p.hint", isLive ? "By the park's clock." : "A rehearsal: the time follows your ticks."),
        button(
          isLive ? "Plan again now" : "Use the clock",
          () => change(() => (state.time = undefined)),
          { look: "small", "data-key": "clock" },
        ),
      ),
      refresher(trip, change),
    );
  }

  function draw() {
    const { park, answer, feedWarnings = [] } = trip.state;
    const warnings = [...answer.plan.warnings, ...feedWarnings];
    element.ariaBusy = asking > 0;
    fill(
      top,
      trouble(),
      nextCard(trip, change),
      whereAndWhen(),
      laterList(trip, change),
      behindList(trip, change),
    );
    fill(rides, everyRide(trip, change));
    fill(
      notes,
      warnings.map((text) => h("p.hint", text)),
    );
    notesFold.hidden = warnings.length === 0;
    fill(
      foot,
      h("a.hint", { href: `#/plan/${trip.state.id}` }, "The plan that this day began with"),
      credits(park),
    );
  }

  addEventListener("online", () => trip?.state.outdated && ask());
  return {
    element,
    async open({ id = lastTripId() }) {
      folds.hidden = !id;
      if (!id) {
        const text = "Plan a day and press “Guide me”. This page then says where to go next.";
        fill(
          top,
          empty(
            "route",
            "No day is under way",
            text,
            h("a.button.primary", { href: "#/plan" }, "Plan a day"),
          ),
        );
        return;
      }
      if (id !== trip?.state.id) {
        [trip, error] = [await openTrip(id), undefined];
        isKept = trip.save();
      }
      setAddress("guide", id, { replace: true });
      keepForOffline();
      // An answer stands until the next tap: the party may be in that very queue.
      if (trip.state.outdated) {
        ask();
      } else {
        draw();
      }
    },
  };
}
