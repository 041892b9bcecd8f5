// Makes elements. Text always goes in as text, and never as markup.

const SVG = "http://www.w3.org/2000/svg";

/** @type {Record<string, string>} */
const GREEK = { alpha: "α", beta: "β", gamma: "γ", theta: "θ", mu: "μ", rho: "ρ", omega: "ω", Phi: "Φ", Psi: "Ψ" };

/** @typedef {Record<string, string | number>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  const element = set(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = set(document.createElementNS(SVG, tag), attributes);
  element.append(...children);
  return element;
}

/**
 * Gives an element these children, and keeps each old one that is the same. Laying out text anew is what makes a frame slow.
 * @param {Element} parent
 * @param {Node[]} children
 */
export function update(parent, children) {
  const old = [...parent.childNodes];
  children.forEach((child, i) => {
    if (i >= old.length) parent.append(child);
    else if (!old[i].isEqualNode(child)) old[i].replaceWith(child);
  });
  for (const node of old.slice(children.length)) node.remove();
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * The element of index.html that has this id.
 * @template {Element} E
 * @param {string} id
 * @param {new () => E} type
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no ${type.name} '${id}'`);
  return element;
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", action);
  return element;
}

/**
 * Sets a name such as `sqrt(gamma_k)`, `rho_k^2` or `β_{k}` with its Greek letters and its indices.
 * @param {string} name
 */
export function typeset(name) {
  const parts = name
    .replace(/sqrt\((.*)\)/, "√$1")
    .replace(/[A-Za-z]+(?=_)/g, (word) => (Object.hasOwn(GREEK, word) ? GREEK[word] : word))
    .split(/([_^](?:\{[^}]*\}|\w+))/);
  return parts.map((part, i) =>
    i % 2 === 0 ? part : html(part[0] === "_" ? "sub" : "sup", {}, part.slice(1).replace(/[{}]/g, "")),
  );
}

/**
 * A name with its numeric index as subscript characters, for places that take plain text only.
 * @param {string} name
 */
export function plain(name) {
  return name.replace(/_\{(\d+)\}/g, (_, index) => [...index].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join(""));
}

/** @param {string} text */
export function capitalised(text) {
  return text.replace(/^[a-z](?=[a-z]*(?:[ _]|$))/, (letter) => letter.toUpperCase());
}

/** @typedef {[number, number]} Point */

/** @param {Point} point */
export function spell([x, y]) {
  return `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
}

/**
 * Any number of dots as one path, which is far quicker to draw than as many circles.
 * @param {Point[]} points
 * @param {string} kind the path's class
 * @param {number} radius
 */
export function dots(points, kind, radius) {
  const d = points.map((point) => `M${spell(point)}h0`).join("");
  return svg("path", { class: `dots ${kind}`, d, "stroke-width": 2 * radius });
}

/**
 * Dots so small that squares will do, which are drawn several times as fast.
 * @param {Point[]} points
 * @param {string} kind the path's class
 */
export function specks(points, kind) {
  const d = points.map(([x, y]) => `M${spell([x - 0.9, y - 0.9])}h1.8v1.8h-1.8z`).join("");
  return svg("path", { class: `specks ${kind}`, d });
}

/**
 * @param {Point} point
 * @param {string} text
 * @param {"start" | "middle" | "end"} anchor
 */
export function label([x, y], text, anchor, kind = "") {
  return svg("text", { x, y, "text-anchor": anchor, class: kind }, text);
}
