// Draws the spectra, the bands or the obstruction, and the zeros, on either track.

import { dots, find, html, label, plain, set, specks, spell, svg, update } from "./dom.js";
import { linear } from "./scale.js";
import { round, straight } from "./tracks.js";

/** @import { Track } from "./tracks.js" */

/** More bands than this are not shaded. */
const MOST_BANDS = 200;

/**
 * A track, and the depth of each row on it.
 * @typedef {object} Layout
 * @property {Diagram} diagram
 * @property {Track} track
 * @property {number} nodes
 * @property {(row: number) => number} leading the row −1 is that of the nodes
 * @property {number} free
 * @property {number[]} share the depths of the shares 0 and 1
 * @property {number} bottom of those rows
 * @property {number} radius of a node
 */

export const figure = find("figure", SVGSVGElement);
const layers = [bands, rows, zeros, fault, (/** @type {Layout} */ { track }) => track.axis()].map((draw) => ({
  draw,
  group: figure.appendChild(svg("g")),
}));

/**
 * @param {Diagram} diagram
 * @returns {Layout}
 */
function layOut(diagram) {
  const track = (diagram.turn > 0 ? round : straight)(diagram, figure.getBoundingClientRect().width);
  const blocks = diagram.leading.length;
  const unit = track.squeeze;
  const free = blocks === 0 ? 42 : 90;
  return {
    diagram,
    track,
    nodes: 14 * unit,
    leading: (row) => (row < 0 ? 14 : 40 + 24 * (blocks - 1 - row)) * unit,
    free: free * unit,
    share: [58 * unit, 98 * unit],
    bottom: (blocks > 1 ? 30 + 24 * blocks : free + 16) * unit,
    radius: Math.min(Math.max(track.length / diagram.nodes.length / 5, 1), 4),
  };
}

/** @param {Diagram} diagram */
export function drawFigure(diagram) {
  const layout = layOut(diagram);
  set(figure, { height: layout.track.height });
  for (const { draw, group } of layers) update(group, draw(layout));
  drawLegend(diagram);
  return layout;
}

/**
 * @param {Track} track
 * @param {number} from
 * @param {number} to
 * @param {number} depth
 */
function line(track, from, to, depth) {
  return `M${spell(track.at(from, depth))}${track.along(from, to, depth)}`;
}

/**
 * @param {Track} track
 * @param {number} value
 * @param {number} from
 * @param {number} to
 */
function across(track, value, from, to) {
  return `M${spell(track.at(value, from))}L${spell(track.at(value, to))}`;
}

/**
 * @param {Layout} layout
 * @param {Stretch} stretch
 * @param {string} kind
 */
function shade({ track, bottom, diagram }, { number, from = track.start, to = track.end }, kind) {
  const d = `${line(track, from, to, 0)}L${spell(track.at(to, bottom))}${track.along(to, from, bottom)}z`;
  const depth = diagram.turn > 0 ? bottom + 9 : -10;
  const [start, middle] = [track.at(from, depth), track.at((from + to) / 2, depth)];
  const named = kind === "empty" || Math.hypot(start[0] - middle[0], start[1] - middle[1]) > 10;
  const name = label(middle, plain(`I_{${number}}`), "middle", `name ${kind}`);
  return [svg("path", { class: `band ${kind}`, d }), ...(named ? [name] : [])];
}

/** @param {Layout} layout */
function bands(layout) {
  const { diagram, track, bottom } = layout;
  if (diagram.bands.length === 0 || diagram.bands.length > MOST_BANDS) return [];
  // On the circle the last band meets the first.
  const third = diagram.turn > 0 && diagram.bands.length % 2 === 1 ? diagram.bands.length : -1;
  const tint = (/** @type {Stretch} */ { number }) => (number === third ? "third" : number % 2 === 0 ? "even" : "odd");
  const cuts = diagram.leading[0].map((value) => across(track, value, 0, bottom)).join("");
  return [
    ...diagram.bands
      .filter(({ number }) => number !== diagram.fault?.empty?.number)
      .flatMap((band) => shade(layout, band, tint(band))),
    svg("path", { class: "cut", d: cuts }),
  ];
}

/** @param {Layout} layout */
function rows(layout) {
  const { diagram, track, radius } = layout;
  /**
   * @param {number[]} values
   * @param {number} depth
   */
  const points = (values, depth) => values.map((value) => track.at(value, depth));
  /**
   * @param {number} depth
   * @param {string} name
   */
  const guide = (depth, name) => [
    svg("path", { class: "guide", d: line(track, track.start, track.end, depth) }),
    ...track.rowLabel(depth, name),
  ];
  const gaps = diagram.handles.filter((handle) => handle.kind === "free").map(({ range }) => range);
  const inset = Math.min(radius, 2);
  const rails = gaps
    .map(([low, high]) => [track.shift(low, inset), track.shift(high, -inset)])
    .filter(([a, b]) => a < b);
  const shares = diagram.handles.filter((handle) => handle.kind === "share");
  return [
    ...guide(layout.nodes, "spectrum"),
    ...diagram.leading.flatMap((values, row, all) => [
      ...guide(layout.leading(row), all.length > 1 ? `m = ${values.length}` : diagram.role),
      dots(points(values, layout.leading(row)), "leading", 0.8 * radius),
    ]),
    ...(gaps.length + shares.length > 0 ? track.rowLabel(layout.free, gaps.length > 0 ? "free" : "shares") : []),
    svg("path", { class: "rail", d: rails.map(([low, high]) => line(track, low, high, layout.free)).join("") }),
    svg("path", {
      class: "rail share",
      d: shares.map(({ at }) => across(track, at, layout.share[0], layout.share[1])).join(""),
    }),
    dots(points(diagram.shared, layout.nodes), "shared", radius + 3),
    dots(points(diagram.shared, layout.nodes), "paper", radius + 1.5),
    dots(points(diagram.nodes, layout.nodes), "node", radius),
  ];
}

/**
 * One row for each degree, with the highest next to the spectrum.
 * @param {Layout} layout
 */
function zeros({ diagram, track, bottom }) {
  const order = diagram.zeros.length;
  if (order === 0) return [];
  const top = bottom + (diagram.turn > 0 ? 22 : 14);
  const degrees = linear(order + 0.5, 0.5);
  const depth = (/** @type {number} */ degree) => top + (track.depth - top) * degrees.place(degree);
  const pitch = (track.depth - top) / order;
  const radius = Math.min(Math.max(0.3 * pitch, 1), 2.8);
  // Lists of the lowest modes, which are shorter than the matrix, say nothing of the blocks' orders.
  const isWhole = diagram.role === "leading" && diagram.nodes.length === order;
  const orders = isWhole ? diagram.leading.map((values) => values.length) : [];
  const kind = (/** @type {number} */ degree) =>
    degree === order ? "node" : orders.includes(degree) ? "leading" : "zero";
  const labelled = linear(0.5, order + 0.5, 1).ticks(6);
  const guides =
    pitch > 8 ? diagram.zeros.map((_, k) => k + 1) : diagram.turn > 0 ? [] : labelled.map(({ value }) => value);
  const [x, y] = [14, track.at(track.start, (top + track.depth) / 2)[1]];
  return [
    svg("path", { class: "guide faint", d: guides.map((k) => line(track, track.start, track.end, depth(k))).join("") }),
    ...labelled.flatMap(({ value, text }) => track.rowLabel(depth(value), text)),
    ...(diagram.turn > 0
      ? []
      : [set(label([x, y], "degree k", "middle", "caption"), { transform: `rotate(-90 ${x} ${y})` })]),
    ...diagram.zeros.map((values, k) => {
      const points = values.map((value) => track.at(value, depth(k + 1)));
      return radius > 1.1 ? dots(points, `zeros ${kind(k + 1)}`, radius) : specks(points, `zeros ${kind(k + 1)}`);
    }),
  ];
}

/**
 * Rings the points at fault, wherever they stand.
 * @param {Layout} layout
 */
function fault(layout) {
  const { diagram, track } = layout;
  if (!diagram.fault) return [];
  const { nodes, leading, empty } = diagram.fault;
  const all = [
    ...diagram.leading.map((values, row) => ({ values, depth: layout.leading(row) })),
    { values: diagram.nodes, depth: layout.nodes },
  ];
  /**
   * @param {number[]} values
   * @param {typeof all} rows where to look for them
   */
  const rings = (values, rows) => {
    const row = rows.findLast((each) => values.every((value) => each.values.includes(value)));
    return row ? values.map((value) => track.at(value, row.depth)) : [];
  };
  const remark = empty ? ["Every band needs an eigenvalue,", plain(`and I_{${empty.number}} has none.`)] : [];
  const [x, y] = track.middle;
  return [
    ...(empty ? shade(layout, empty, "empty") : []),
    ...remark.map((text, i) => label([x, y - 9 + 18 * i], text, "middle", "remark")),
    ...[...rings(nodes, all), ...rings(leading, all.slice(0, -1))].map(([cx, cy]) =>
      svg("circle", { class: "fault", cx, cy, r: 10 }),
    ),
  ];
}

/** @param {Diagram} diagram */
function drawLegend(diagram) {
  const zeros =
    diagram.turn > 0
      ? ["zeros of Ψ", html("sub", {}, "k"), ", k falling inwards"]
      : ["zeros of P", html("sub", {}, "k")];
  /** @type {[string, boolean, (string | Node)[]][]} */
  const keys = [
    ["node", true, ["eigenvalues"]],
    ["leading", diagram.leading.length > 0, [`${diagram.role} points`]],
    ["free", diagram.handles.some(({ kind }) => kind === "free"), ["free points"]],
    ["share", diagram.handles.some(({ kind }) => kind === "share"), ["shares"]],
    ["zero", diagram.zeros.length > 0, zeros],
    ["fault", Boolean(diagram.fault), ["obstruction"]],
  ];
  update(find("legend", HTMLElement), [
    ...keys.filter(([, shown]) => shown).map(([kind, , name]) => html("span", { class: `key ${kind}` }, ...name)),
    ...(diagram.handles.length > 0
      ? [html("span", { class: "usage" }, "Drag a point, or use Tab and the arrow keys.")]
      : []),
  ]);
}
