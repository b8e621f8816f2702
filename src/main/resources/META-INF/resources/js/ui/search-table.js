// A table of attractions with a search box. It draws a page at a time, since a park may have
// thousands.

import { plain } from "../format.js";
import { nameOf } from "../park.js";
import { fill, h } from "./dom.js";
import { button } from "./parts.js";

const PAGE = 80;

/** `cells(attraction)` gives the contents of one row, in the order of `columns`. */
export function searchTable(attractions, columns, cells) {
  const body = h("tbody");
  const foot = h("div.table-foot");
  const search = h("input.search", {
    type: "search",
    placeholder: "Find an attraction",
    "aria-label": "Find an attraction",
    oninput: (event) => {
      event.stopPropagation();
      shown = PAGE;
      draw();
    },
    onchange: (event) => event.stopPropagation(),
    onkeydown: (event) => event.key === "Enter" && event.preventDefault(),
  });

  let shown = PAGE;

  function extend() {
    shown += PAGE;
    draw();
  }

  function draw() {
    const wanted = plain(search.value);
    const found = attractions.filter((each) =>
      plain(`${nameOf(each)} ${each.id}`).includes(wanted),
    );
    fill(body, found.slice(0, shown).map(tableRow));
    const left = found.length - body.children.length;
    fill(
      foot,
      found.length === 0 && h("p.hint", "No attraction has that name."),
      left > 0 && button(`Show more (${left} left)`, extend, { "data-key": "more" }),
    );
  }

  function tableRow(attraction) {
    return h(
      "tr",
      { "data-id": attraction.id },
      cells(attraction).map((cell, index) => h("td", { "data-label": columns[index] }, cell)),
    );
  }

  draw();
  const head = columns.map((column) => h("th", { scope: "col" }, column));
  const table = h("table.sheet", h("thead", h("tr", head)), body);
  return { element: h("div.stack.search-table", search, table, foot), redraw: draw };
}
