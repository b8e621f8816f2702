// The tables of the crowd report. Each takes the days: the base case, then any what-if.

(() => {
  "use strict";

  const { h, number, table, tiles } = Parkplan.charts;
  const PER_GUEST = [
    ["Rides and shows", "visits", 1],
    ["Queueing, min", "queueMinutes", 0],
    ["Walking, min", "walkMinutes", 0],
    ["Planned visits given up", "missed", 1],
    ["Fitness", "fitness", 2],
  ];

  function signed(value, decimals) {
    const size = number(Math.abs(value), decimals);
    return /[1-9]/.test(size) ? `${value > 0 ? "+" : "−"}${size}` : size;
  }

  /** The base case's figure, and after an arrow the what-if's where it differs. */
  function across(values, decimals = 0) {
    return [...new Set(values.map((value) => number(value, decimals)))].join(" → ");
  }

  function headline(days) {
    const tile = (label, value, decimals) => [label, across(days.map(value), decimals)];
    return tiles([
      tile("Guests", (day) => day.guests),
      tile("Staff-hours", (day) => day.staffHours),
      tile("Most staff at once", (day) => day.peakStaff),
      tile("Visits per guest", (day) => day.settled.visits, 1),
      tile("Queueing per guest, min", (day) => day.settled.queueMinutes),
    ]);
  }

  function savings(days) {
    const columns = days.flatMap(({ label, firstPlan, settled }) => [
      {
        title: days.length > 1 ? `First plan, ${label}` : "First plan",
        cell: ([, key, decimals]) => number(firstPlan[key], decimals),
      },
      { title: "Settled", cell: ([, key, decimals]) => number(settled[key], decimals) },
      {
        title: "Change",
        cell: ([, key, decimals]) => h("b", signed(settled[key] - firstPlan[key], decimals)),
      },
    ]);
    return table(
      [{ title: "Per guest", text: true, cell: ([name]) => name }, ...columns],
      PER_GUEST,
    );
  }

  function attractions(days) {
    const rows = d3.zip(...days.map((day) => day.attractions));
    const column = (title, key) => ({ title, cell: (row) => across(row.map((each) => each[key])) });
    const kind = (each) => (each.closed ? "closed" : each.givenWait ? "as given" : "forecast");
    return table(
      [
        { title: "Attraction", text: true, cell: ([each]) => each.name },
        { title: "Wait", text: true, cell: (row) => [...new Set(row.map(kind))].join(" → ") },
        column("Capacity an hour", "guestsPerHour"),
        column("Guests", "guests"),
        column("Peak queue, min", "peakQueueMinutes"),
        column("Staff-hours", "staffHours"),
      ],
      rows,
    );
  }

  function groups(day) {
    return day.groups.map(({ name, guests, cohorts, plans, mostFollowed }) => {
      const counts = `guests ${number(guests)}, cohorts ${number(cohorts)}, plans ${number(plans)}`;
      const stops = d3.zip(mostFollowed.starts, mostFollowed.names);
      return h(
        "details",
        h("summary", h("b", name), `: ${counts}`),
        h("p.note", `The most followed plan (parties: ${number(mostFollowed.parties)})`),
        h(
          "ol",
          stops.map(([start, stop]) => h("li", `${start.slice(0, 5)} ${stop}`)),
        ),
      );
    });
  }

  Parkplan.crowdTables = { headline, savings, attractions, groups };
})();
