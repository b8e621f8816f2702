// Builds elements. Strings always become text nodes, so no name can turn into markup.

const SVG = "http://www.w3.org/2000/svg";

/**
 * An HTML element, such as h("p.hint", { id: "a" }, "text"). The attributes are optional. Those
 * named on... are listeners, and `style` is an object, which a Content-Security-Policy allows.
 * Children that are null, undefined or false are left out.
 */
export function h(selector, ...rest) {
  return build((tag) => document.createElement(tag), selector, rest);
}

/** The same as {@link h}, for SVG. */
export function svg(selector, ...rest) {
  return build((tag) => document.createElementNS(SVG, tag), selector, rest);
}

/** Replaces an element's children. The focus stays on the control with the same `data-key`. */
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  element.replaceChildren(...present(children));
  if (key) {
    element.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
  }
  return element;
}

/** Calls `draw(width)` once the element is laid out, and whenever its width changes. */
export function onWidth(element, draw) {
  let drawn = 0;
  new ResizeObserver(() => {
    const width = element.clientWidth;
    if (width > 0 && width !== drawn) {
      drawn = width;
      requestAnimationFrame(() => draw(width));
    }
  }).observe(element);
}

let lastId = 0;

/** An id that no other element has. */
export function uniqueId() {
  return `id-${++lastId}`;
}

function build(create, selector, rest) {
  const [tag, ...classes] = selector.split(".");
  const element = create(tag);
  const hasAttributes = rest[0]?.constructor === Object;
  for (const [name, value] of Object.entries(hasAttributes ? rest[0] : {})) {
    set(element, name, value);
  }
  if (classes.length > 0) {
    element.classList.add(...classes);
  }
  element.append(...present(hasAttributes ? rest.slice(1) : rest));
  return element;
}

function set(element, name, value) {
  if (!isPresent(value)) {
    return;
  }
  if (name === "style") {
    Object.assign(element.style, value);
  } else if (name.startsWith("on")) {
    element.addEventListener(name.slice(2), value);
  } else {
    element.setAttribute(name, value === true ? "" : value);
  }
}

function present(children) {
  return children.flat(Infinity).filter(isPresent);
}

function isPresent(value) {
  return value !== null && value !== undefined && value !== false;
}
