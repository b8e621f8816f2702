// The parts that reports are made of: elements, tables, axes and figures that save as SVG.
// It needs d3 and charts.css. Text is only ever added as text, never as markup.

(() => {
  "use strict";

  // Okabe and Ito's colours, which stay apart for colour-blind readers, then darker ones.
  const COLOURS = [
    ...["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#444444", "#56b4e9"],
    ...["#7b3294", "#8c510a", "#8a9a00"],
  ];
  const SAVED_STYLES = [
    ...["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-opacity"],
    ...["stroke-linejoin", "stroke-linecap", "paint-order", "opacity", "text-anchor"],
    ...["font-family", "font-size", "font-weight"],
  ];
  const LETTER_WIDTH = 6.8;
  const LEGEND_ROW = 20;

  /** `h("p.note", { title: "..." }, "text", child)`. The properties are optional. */
  function h(selector, ...rest) {
    const [tag, ...classes] = selector.split(".");
    const element = document.createElement(tag);
    element.classList.add(...classes);
    if (rest[0]?.constructor === Object) {
      Object.assign(element, rest.shift());
    }
    element.append(...rest.flat(Infinity).filter((child) => child != null && child !== false));
    return element;
  }

  const colour = (index) => COLOURS[index % COLOURS.length];

  function swatch(fill, text) {
    return [h("span.swatch", { style: `background: ${fill}` }), text];
  }

  /** With that many decimals, or a dash for no value. */
  function number(value, decimals = 0) {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    return value == null ? "–" : value.toLocaleString("en", { ...digits, signDisplay: "negative" });
  }

  /** Each column is `{ title, cell(row), text }`. Unless `text` is true, it aligns as numbers. */
  function table(columns, rows) {
    const cell = (tag, column, content) => h(column.text ? tag : `${tag}.numeric`, content);
    const head = columns.map((column) => cell("th", column, column.title));
    const body = rows.map((row) => columns.map((column) => cell("td", column, column.cell(row))));
    const lines = body.map((cells) => h("tr", cells));
    return h(
      "div.scroll",
      { tabIndex: 0 },
      h("table", h("thead", h("tr", head)), h("tbody", lines)),
    );
  }

  /** Headline figures, each `[label, value]`. */
  function tiles(items) {
    return h(
      "dl.headline",
      items.map(([label, value]) => h("div", h("dt", label), h("dd", value))),
    );
  }

  /** A drop-down list of `[value, text]` pairs. */
  function select(label, options, value, onChange) {
    const items = options.map(([each, text]) => h("option", { value: each }, text));
    const list = h("select", { ariaLabel: label, onchange: () => onChange(list.value) }, items);
    return Object.assign(list, { value });
  }

  function save(fileName, text, type = "text/plain") {
    const href = URL.createObjectURL(new Blob([text], { type }));
    h("a", { href, download: fileName.replace(/[^\p{L}\p{N}._-]+/gu, "-") }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** An SVG element as a file that looks the same without the page's style sheets. */
  function toSvgFile(original) {
    const copy = original.cloneNode(true);
    const copies = copy.querySelectorAll("*");
    original.querySelectorAll("*").forEach((element, index) => {
      const style = getComputedStyle(element);
      SAVED_STYLES.forEach((name) =>
        copies[index].setAttribute(name, style.getPropertyValue(name)),
      );
    });
    copy.setAttribute("width", original.viewBox.baseVal.width);
    copy.setAttribute("height", original.viewBox.baseVal.height);
    return new XMLSerializer().serializeToString(copy);
  }

  /**
   * A titled figure with a button that saves it. `draw(element)` puts one SVG in the element, once
   * it is on the page and again whenever its width changes or `redraw()` is called on the figure.
   */
  function figure({ title, fileName, note, controls }, draw) {
    const body = h("div");
    const onclick = () => {
      const svg = body.querySelector("svg");
      if (svg) {
        save(`${fileName}.svg`, toSvgFile(svg), "image/svg+xml");
      }
    };
    let drawnWidth = 0;
    const redraw = () => {
      if (body.clientWidth > 0) {
        drawnWidth = body.clientWidth;
        draw(body);
      }
    };
    const fit = () => body.clientWidth !== drawnWidth && redraw();
    queueMicrotask(fit);
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(body);
    const button = h("button", { type: "button", onclick }, "Save SVG");
    const head = h("figcaption.figure-head", h("b", title), controls, button);
    return Object.assign(h("figure.figure", head, body, note && h("p.note", note)), { redraw });
  }

  /**
   * Empties `element` and starts a chart in it, under a `legend` of `{ name, colour }`. It returns
   * the d3 selection `svg`, and the edges of the plot: `left`, `right`, `top` and `bottom`.
   */
  function frame(element, { label, height = 280, left = 60, legend = [] }) {
    const width = element.clientWidth;
    const svg = d3.create("svg").attr("class", "chart").attr("role", "img");
    const top = drawLegend(svg, legend, left, width) + 22;
    svg.attr("aria-label", label).attr("viewBox", [0, 0, width, top + height + 44]);
    element.replaceChildren(svg.node());
    return { svg, left, right: width - 20, top, bottom: top + height };
  }

  function drawLegend(svg, entries, left, width) {
    let [x, y] = [left, entries.length > 0 ? LEGEND_ROW : 0];
    for (const entry of entries) {
      const room = 30 + entry.name.length * LETTER_WIDTH;
      if (x > left && x + room > width) {
        [x, y] = [left, y + LEGEND_ROW];
      }
      const key = svg.append("g").attr("transform", `translate(${x} ${y - 8})`);
      key.append("circle").attr("cx", 5).attr("r", 5).attr("fill", entry.colour);
      key.append("text").attr("x", 15).attr("dy", "0.35em").text(entry.name);
      x += room;
    }
    return y;
  }

  /** Multiples of `unit` that lie far enough apart on a scale for their labels. */
  function wholeTicks(scale, unit) {
    const apart = unit * Math.ceil(56 / (scale(unit) - scale(0) || 56));
    const [first, last] = scale.domain();
    return d3.range(Math.ceil(first / apart) * apart, last + 1, apart);
  }

  /** Grid lines, tick labels and a title under a frame's plot. */
  function xAxis({ svg, left, right, top, bottom }, scale, { title, ticks, format } = {}) {
    const count = Math.max(2, Math.floor((right - left) / 90));
    for (const tick of ticks ?? scale.ticks(count)) {
      line(svg, "grid", scale(tick), top, scale(tick), bottom);
      text(svg, scale(tick), bottom + 17, "middle", (format ?? scale.tickFormat(count))(tick));
    }
    text(svg, (left + right) / 2, bottom + 37, "middle", title ?? "");
  }

  /** The same, to the left of the plot. */
  function yAxis({ svg, left, right, top, bottom }, scale, { title, ticks, format } = {}) {
    for (const tick of ticks ?? scale.ticks(5)) {
      line(svg, "grid", left, scale(tick), right, scale(tick));
      text(svg, left - 7, scale(tick) + 4, "end", (format ?? scale.tickFormat(5))(tick));
    }
    text(svg, -(top + bottom) / 2, 12, "middle", title ?? "").attr("transform", "rotate(-90)");
  }

  function line(svg, kind, x1, y1, x2, y2) {
    const element = svg.append("line").attr("class", kind);
    return element.attr("x1", x1).attr("y1", y1).attr("x2", x2).attr("y2", y2);
  }

  function text(svg, x, y, anchor, content) {
    return svg.append("text").attr("x", x).attr("y", y).attr("text-anchor", anchor).text(content);
  }

  globalThis.Parkplan ??= {};
  Parkplan.charts = {
    ...{ h, colour, swatch, number, table, tiles, select, save },
    ...{ figure, frame, wholeTicks, xAxis, yAxis, line, text, toSvgFile, LETTER_WIDTH },
  };
})();
