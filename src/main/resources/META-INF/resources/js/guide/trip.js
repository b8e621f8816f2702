// A day in the park as this device remembers it: the plan, what has happened, and the last answer.

import { get, post } from "../api.js";
import { clock, minutesOf } from "../format.js";
import { attractionOf } from "../park.js";

const KEY = "parkplan.trips";
const MOST_KEPT = 4;
const LEAD_MINUTES = 60;
const PATIENCE_MILLIS = 20_000;

function stored() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? [];
  } catch {
    return [];
  }
}

export const lastTripId = () => stored()[0]?.id;

/** The trip that follows a saved plan. Only its first opening needs the server. */
export async function openTrip(id) {
  return tripOf(stored().find((each) => each.id === id) ?? (await begin(id)));
}

async function begin(id) {
  const [plan, problem] = await Promise.all([
    get(`plans/${id}`),
    get(`plans/${id}/files/problem.json`),
  ]);
  const { history, walking, ...park } = problem.park;
  const { arrive = park.opens, leave = park.closes, startAt = park.entrance, date } = plan.party;
  const hours = { arrive: minutesOf(arrive), leave: minutesOf(leave) };
  const there = parkClock(park);
  const isToday =
    (date ?? there.date) === there.date &&
    there.minutes >= hours.arrive - LEAD_MINUTES &&
    there.minutes < hours.leave;
  return {
    id,
    park,
    ...hours,
    breaks: plan.party.breaks ?? [],
    closedAtFirst: plan.conditions?.closed ?? [],
    closed: plan.conditions?.closed ?? [],
    // With a time of its own, the trip is a rehearsal that keeps to the plan's clock.
    time: isToday ? undefined : hours.arrive,
    spot: startAt,
    done: [],
    skipped: [],
    observed: [],
    answer: { plan, others: [] },
    outdated: true,
  };
}

/** The park's own date and time. Its day begins at 04:00. */
function parkClock({ timeZone }) {
  const read = (instant) => new Date(instant).toLocaleString("sv", { timeZone }).split(" ");
  const now = Date.now();
  return { date: read(now - 4 * 3_600_000)[0], minutes: Math.floor(minutesOf(read(now)[1])) };
}

function tripOf(state) {
  let requests = 0;

  /** Whether the device kept it. */
  function save() {
    const all = [state, ...stored().filter(({ id }) => id !== state.id)].slice(0, MOST_KEPT);
    return [all, [state]].some((kept) => {
      try {
        localStorage.setItem(KEY, JSON.stringify(kept));
        return true;
      } catch {
        return false;
      }
    });
  }

  const now = () => state.time ?? Math.max(state.arrive, parkClock(state.park).minutes);
  const without = (ids, id) => ids.filter((each) => each !== id);

  function sign(id) {
    const entry = state.observed.findLast(({ waits }) => Object.hasOwn(waits, id));
    return entry && { at: entry.at, wait: entry.waits[id] };
  }

  /** A later entry for the same minute adds to the earlier one. */
  function observe(entries) {
    const byTime = new Map(state.observed.map((entry) => [minutesOf(entry.at), entry]));
    for (const { at, waits } of entries) {
      byTime.set(minutesOf(at), { at, waits: { ...byTime.get(minutesOf(at))?.waits, ...waits } });
    }
    state.observed = [...byTime].sort(([one], [other]) => one - other).map(([, entry]) => entry);
  }

  /** The last answer's stops, less those that have been dealt with since. */
  function ahead() {
    const made = state.done.slice(state.answer.doneCount ?? 0).map(({ id }) => id);
    return state.answer.plan.stops.filter(({ id }) => {
      const index = made.indexOf(id);
      if (index >= 0) {
        made.splice(index, 1);
      }
      return index < 0 && !state.skipped.includes(id) && !state.closed.includes(id);
    });
  }

  function finish({ id, name, via = "standby", depart }, skipped) {
    state.done.push({ id, name, via, skipped, spot: state.spot, time: state.time });
    if (!skipped) {
      const ride = attractionOf(state.park, id);
      const pause = state.breaks.find((each) => each.id === id);
      state.spot = ride ? (ride.endsAt ?? id) : (pause?.at ?? state.spot);
      if (state.time !== undefined && depart) {
        state.time = Math.max(state.time, Math.round(minutesOf(depart)));
      }
    }
  }

  return {
    state,
    save,
    now,
    sign,
    ahead,
    observe,
    isOver: () => now() >= state.leave,
    finish: (stop) => finish(stop, false),

    /** A break that is skipped counts as taken. */
    skip(stop) {
      if (stop.kind === "break") {
        finish(stop, true);
      } else {
        state.skipped.push(stop.id);
      }
    },

    /** Taking back the last tick also takes back the walk and the time. */
    untick(index) {
      const [{ spot, time }] = state.done.splice(index, 1);
      if (index === state.done.length) {
        state.spot = spot;
        state.time = state.time === undefined ? undefined : (time ?? state.time);
      }
      state.answer.doneCount = Math.min(state.answer.doneCount ?? 0, state.done.length);
    },

    unskip: (id) => (state.skipped = without(state.skipped, id)),
    close: (id) => (state.closed = [...without(state.closed, id), id]),
    reopen: (id) => (state.closed = without(state.closed, id)),

    post(id, minutes) {
      state.closed = without(state.closed, id);
      observe([{ at: clock(now()), waits: { [id]: minutes } }]);
    },

    /** Asks where to go next. An answer that a later question has overtaken is dropped. */
    async ask() {
      const request = ++requests;
      const stops = state.done.map(({ id, via }) => (via === "standby" ? id : `${id}:${via}`));
      const query = {
        from: state.id,
        // The last comma keeps a single numeric id from being read as a count.
        done: `${stops.join()},`,
        now: clock(now()),
        "start-at": state.spot,
        skip: state.skipped,
        closed: state.closed,
        reopened: state.closedAtFirst.filter((id) => !state.closed.includes(id)),
      };
      const answer = await post(
        "next",
        { observed: state.observed },
        query,
        AbortSignal.timeout(PATIENCE_MILLIS),
      );
      if (request === requests) {
        const { conditions, skipped, score, ...plan } = answer.plan;
        state.answer = { ...answer, plan, doneCount: stops.length };
        state.outdated = false;
        save();
      }
    },
  };
}
