// Draws a park and a numbered route through it, for the dashboard and the offline reports.

(() => {
  "use strict";

  const MARGIN = 30;
  const RADIUS = 11;
  const LINE_HEIGHT = 13;
  const FONT_SIZE = 11.5;
  const EARTH_METRES_A_DEGREE = (6371000 * Math.PI) / 180;
  const MOST_LABELS = 80;
  const MOST_LINES = 4;

  /**
   * Fills `element` with a map of `park`, which is spelled as in a problem file. Call it again to
   * redraw. `route` lists the stops' ids, `start` is where the party sets off if not at the
   * entrance, `breaks` are the party's, and `onSelect(index)` hears of a click on a stop.
   */
  function routeMap(element, { park, route = [], start, breaks = [], onSelect }) {
    const width = element.clientWidth || 720;
    const spots = locate(park);
    element.classList.add("route-map");
    if (spots.size < 2) {
      const note = document.createElement("p");
      note.textContent = "This park has no positions, so there is no map to draw.";
      element.replaceChildren(note);
      return;
    }
    const frame = fit([...spots.values()], width);
    const gates = [start ?? park.entrance, park.exit ?? park.entrance].map((id) => spots.get(id));
    gates.filter(Boolean).forEach((gate) => (gate.isGate = true));
    const legs = follow(spots, gates, route, breaks);
    const marked = [...spots.values()].filter((spot) => spot.isGate || spot.visits.length > 0);
    const others = [...spots.values()].filter((spot) => !marked.includes(spot));
    spread(marked, frame);
    const named = route.length > 0 ? marked : [...marked, ...others];
    const label = `Map of ${park.name}${route.length > 0 ? `, ${route.length} stops` : ""}`;
    element.replaceChildren(
      svg(
        "svg",
        { viewBox: `0 0 ${frame.width} ${frame.height}`, role: "img", "aria-label": label },
        ...legs.flatMap(drawLeg),
        ...others.map(drawDot),
        ...drawLabels(named, [...spots.values()], legs, frame, getComputedStyle(element)),
        ...marked.map((spot) => drawMarker(spot, onSelect)),
        drawScale(frame),
      ),
    );
  }

  /** The places and attractions that have a position, by id, in metres east and south. */
  function locate(park) {
    const all = [...(park.places ?? []), ...park.attractions];
    const shrink = Math.cos(((all.find((item) => item.lat != null)?.lat ?? 0) * Math.PI) / 180);
    const spots = new Map();
    for (const { id, name = id, x, y, lat, lon, endsAt } of all) {
      const east = x ?? lon * shrink * EARTH_METRES_A_DEGREE;
      const north = y ?? lat * EARTH_METRES_A_DEGREE;
      if (Number.isFinite(east + north)) {
        spots.set(id, { name, endsAt, x: east, y: -north, visits: [] });
      }
    }
    return spots;
  }

  /** Moves the spots from metres to pixels, at one scale for both directions. */
  function fit(spots, width) {
    const extent = (axis) => {
      const values = spots.map((spot) => spot[axis]);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      return { middle: (least + most) / 2, size: Math.max(most - least, 1e-6) };
    };
    const [across, down] = [extent("x"), extent("y")];
    const tallest = width < 480 ? 520 : 620;
    const scale = Math.min((width - 3 * MARGIN) / across.size, (tallest - 2 * MARGIN) / down.size);
    const height = Math.max(down.size * scale + 2 * MARGIN + 20, width < 480 ? 420 : 360);
    for (const spot of spots) {
      spot.x = width / 2 + (spot.x - across.middle) * scale;
      spot.y = height / 2 + (spot.y - down.middle) * scale;
    }
    return { width, height, scale };
  }

  /** Notes each stop at its spot, and returns the walks and the rides that end elsewhere. */
  function follow(spots, [start, exit], route, breaks) {
    const legs = [];
    let here = start;
    const go = (to, kind) => {
      if (here && to && to !== here) {
        legs.push({ from: here, to, kind });
      }
      here = to ?? here;
    };
    route.forEach((stop, index) => {
      const id = stop.split(/[:@]/)[0];
      const spot = spots.get(breaks.find((pause) => pause.id === id)?.at ?? id);
      spot?.visits.push(index);
      go(spot, "walk");
      go(spot === spots.get(id) ? spots.get(spot?.endsAt) : undefined, "ride");
    });
    go(route.length > 0 ? exit : undefined, "walk");
    return legs;
  }

  function numbersOf({ visits }) {
    const numbers = visits.map((index) => index + 1);
    return numbers.length > 3 ? `${numbers.slice(0, 2).join("·")}…` : numbers.join("·");
  }

  /** Sizes the markers, and pushes apart those that would hide each other. */
  function spread(markers, { width, height }) {
    markers.forEach((spot) => (spot.half = Math.max(RADIUS, numbersOf(spot).length * 3 + 5)));
    for (let round = 0; round < 30; round++) {
      markers.forEach((one, index) => {
        for (const other of markers.slice(index + 1)) {
          const angle = Math.atan2(other.y - one.y, other.x - one.x);
          const overlap = one.half + other.half + 2 - Math.hypot(other.x - one.x, other.y - one.y);
          if (overlap > 0) {
            const [dx, dy] = [(Math.cos(angle) * overlap) / 2, (Math.sin(angle) * overlap) / 2];
            Object.assign(one, { x: one.x - dx, y: one.y - dy });
            Object.assign(other, { x: other.x + dx, y: other.y + dy });
          }
        }
        one.x = Math.min(Math.max(one.x, one.half), width - one.half);
        one.y = Math.min(Math.max(one.y, RADIUS), height - RADIUS);
      });
    }
  }

  /** A leg bows to one side, so that the way there and the way back stay apart. */
  function pointOn({ from, to }, share) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const bow = 0.3 * share * (1 - share);
    return { x: from.x + dx * share - dy * bow, y: from.y + dy * share + dx * bow };
  }

  function drawLeg(leg) {
    const { from, to, kind } = leg;
    const middle = pointOn(leg, 0.5);
    const control = `${2 * middle.x - (from.x + to.x) / 2} ${2 * middle.y - (from.y + to.y) / 2}`;
    const line = svg("path", {
      class: `leg by-${kind}`,
      d: `M${from.x} ${from.y}Q${control} ${to.x} ${to.y}`,
    });
    const degrees = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
    const transform = `translate(${middle.x} ${middle.y}) rotate(${degrees})`;
    const arrow = svg("path", { class: "arrow", d: "M-4-4 5 0-4 4z", transform });
    return Math.hypot(to.x - from.x, to.y - from.y) > 4 * RADIUS ? [line, arrow] : [line];
  }

  function drawDot({ x, y, name }) {
    return svg("circle", { class: "dot", cx: x, cy: y, r: 4 }, svg("title", {}, name));
  }

  function drawMarker(spot, onSelect) {
    const { x, y, half, visits } = spot;
    const box = { x: -half, y: -RADIUS, width: 2 * half, height: 2 * RADIUS };
    const marker = svg(
      "g",
      {
        class: spot.isGate ? "marker gate" : "marker",
        transform: `translate(${x} ${y})`,
        "data-stop": visits.join(" "),
      },
      svg("title", {}, spot.name),
      svg("rect", { ...box, rx: spot.isGate ? 6 : RADIUS }),
      visits.length > 0
        ? svg("text", { y: 4 }, numbersOf(spot))
        : svg("path", { d: "M-4 6V-5h9L3-2l2 3h-9" }),
    );
    if (onSelect && visits.length > 0) {
      marker.addEventListener("click", () => onSelect(visits[0]));
    }
    return marker;
  }

  /** Gives each name the nearest free room, the most crowded first. One with none is left out. */
  function drawLabels(named, spots, legs, frame, { fontFamily }) {
    const ruler = document.createElement("canvas").getContext("2d");
    ruler.font = `500 ${FONT_SIZE}px ${fontFamily}`;
    const measure = (text) => ruler.measureText(text).width;
    const taken = spots
      .filter((spot) => spot.half || named.includes(spot))
      .map(({ x, y, half }) => ({ x, y, across: half ?? 4, down: half ? RADIUS : 4 }));
    taken.push({ x: 70, y: frame.height - 18, across: 70, down: 14 });
    const ink = legs.flatMap((leg) => [1, 2, 3, 4, 5, 6, 7].map((step) => pointOn(leg, step / 8)));
    const crowding = (spot) => named.filter((it) => Math.hypot(it.x - spot.x, it.y - spot.y) < 60);
    return named
      .slice(0, MOST_LABELS)
      .map((spot) => ({ spot, neighbours: crowding(spot).length }))
      .sort((one, other) => other.neighbours - one.neighbours)
      .flatMap(({ spot }) => {
        const lines = wrap(spot.name, frame.width < 480 ? 96 : 132, measure);
        const across = Math.max(...lines.map(measure)) / 2 + 2;
        const size = { across, down: (lines.length * LINE_HEIGHT) / 2 + 1 };
        const box = findRoom(spot, size, taken, ink, frame);
        if (!box) {
          return [];
        }
        taken.push(box, ...box.leader);
        return [drawLabel(spot, box, lines)];
      });
  }

  function findRoom(spot, { across, down }, taken, ink, { width, height }) {
    let best;
    // On a phone, a far label only adds to the tangle: the itinerary has the names.
    for (const gap of width < 480 ? [3, 14, 26] : [3, 14, 26, 42, 60, 84]) {
      for (let turn = 0; turn < 16; turn++) {
        const [cos, sin] = [Math.cos((turn * Math.PI) / 8), Math.sin((turn * Math.PI) / 8)];
        const radius = spot.half ?? 4;
        const along = (far) => ({ x: spot.x + cos * far, y: spot.y + sin * far });
        const side = (value) => Math.max(-1, Math.min(1, value * 2));
        const anchor = along(radius + gap);
        const [x, y] = [anchor.x + side(cos) * across, anchor.y + side(sin) * down];
        const box = { x, y, across, down, anchor, gap };
        const inside = x > across && x < width - across && y > down && y < height - down;
        if (inside && !taken.some((other) => overlaps(box, other))) {
          box.leader = Array.from({ length: gap / 6 }, (_, step) => along(radius + 6 * step + 6));
          const crossed = box.leader.filter((point) => taken.some((it) => overlaps(it, point)));
          box.cost = gap + 9 * ink.filter((at) => overlaps(box, at)).length + 25 * crossed.length;
          const strikesLabel = crossed.some((point) =>
            taken.some((it) => it.anchor && overlaps(it, point)),
          );
          best = strikesLabel || best?.cost <= box.cost ? best : box;
        }
      }
    }
    return best;
  }

  function overlaps(box, { x, y, across = 1, down = 1 }) {
    return Math.abs(box.x - x) < (box.across ?? 1) + across
      ? Math.abs(box.y - y) < (box.down ?? 1) + down
      : false;
  }

  /** Lines that are broken at a space where there is one. Only a name of many lines is shortened. */
  function wrap(name, room, measure) {
    const lines = [];
    let rest = [...name.trim()].slice(0, 200);
    while (rest.length > 0 && lines.length < MOST_LINES) {
      const over = rest.findIndex(
        (_, end) => end > 0 && measure(rest.slice(0, end + 1).join("")) > room,
      );
      const space = over < 0 ? -1 : rest.lastIndexOf(" ", over);
      const cut = over < 0 ? rest.length : space > 0 ? space : over;
      lines.push(rest.slice(0, cut).join(""));
      rest = [...rest.slice(cut).join("").trim()];
    }
    return rest.length > 0 ? lines.with(-1, `${lines.at(-1)}…`) : lines;
  }

  function drawLabel(spot, { x, y, across, down, anchor, gap }, lines) {
    const side = Math.abs(x - anchor.x) < across * 0.9 ? 0 : Math.sign(x - anchor.x);
    const align = {
      x: x - side * (across - 2),
      "text-anchor": ["end", "middle", "start"][side + 1],
    };
    return svg(
      "g",
      { class: "label", "data-stop": spot.visits.join(" ") },
      gap > 3 ? svg("line", { x1: spot.x, y1: spot.y, x2: anchor.x, y2: anchor.y }) : "",
      ...lines.map((line, row) =>
        svg("text", { ...align, y: y - down + (row + 0.85) * LINE_HEIGHT }, line),
      ),
    );
  }

  function drawScale({ height, scale }) {
    const power = 10 ** Math.floor(Math.log10(90 / scale));
    const metres = [5, 2, 1].map((step) => step * power).find((step) => step * scale <= 90);
    const text = metres >= 1000 ? `${metres / 1000} km` : `${Number(metres.toPrecision(1))} m`;
    return svg(
      "g",
      { class: "scale", transform: `translate(14 ${height - 14})` },
      svg("path", { d: `M0-5V0H${metres * scale}V-5` }),
      svg("text", { x: metres * scale + 6, y: 1 }, text),
    );
  }

  function svg(tag, attributes, ...children) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.append(...children);
    return element;
  }

  globalThis.Parkplan ??= {};
  Parkplan.routeMap = routeMap;
})();
