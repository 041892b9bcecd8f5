// The small charts of the coefficients, or the chain, and of the weights.

import { dots, find, html, label, set, spell, svg, typeset, update } from "./dom.js";
import { decades, extent, linear, ofSpectrum, quarters, roundStep } from "./scale.js";

/** @import { Point } from "./dom.js" */
/** @import { Scale } from "./scale.js" */

const MOST_DOTS = 100;

/** @typedef {{logarithmic: boolean, low: number, high: number}} Range */

const panel = find("charts", HTMLElement);

/**
 * The ranges of the charts. From move to move they keep what they have while the values fit, so that the curves move and the
 * axes rest.
 * @type {Map<string, Range>}
 */
const ranges = new Map();
let lastGesture = "";
let size = { width: 0, height: 0 };
/** @type {[Trace, boolean][]} */
let lastTraces = [];

/**
 * @param {Diagram} diagram
 * @param {string} gesture that led to the diagram; empty if it was no move
 */
export function drawCharts({ coefficients, weights, nodes, turn, axis }, gesture) {
  if (gesture === "") ranges.clear();
  const isNewGesture = gesture !== lastGesture;
  lastGesture = gesture;
  // A gesture starts from the ranges that suit the last drawing, whatever the one before it has passed through.
  if (isNewGesture && gesture !== "") {
    ranges.clear();
    for (const [trace, fromZero] of lastTraces) rangeOf(trace, fromZero);
  }
  const traces = [...coefficients, ...(weights ? [weights] : [])];
  // Without a matrix the last charts stay, faded, for as long as a move may bring one back.
  panel.classList.toggle("lapsed", traces.length === 0);
  if (traces.length === 0 && gesture !== "") return;
  const hadCharts = panel.children.length === traces.length;
  while (panel.children.length > traces.length) panel.lastElementChild?.remove();
  while (panel.children.length < traces.length)
    panel.append(html("figure", { class: "card" }, html("figcaption"), svg("svg")));
  lastTraces = traces.map((trace) => [trace, trace === weights]);
  // Measuring forces a layout, and no move changes the size of a chart that is there.
  if (gesture === "" || !hadCharts) size = panel.querySelector("svg")?.getBoundingClientRect() ?? size;
  const { width, height } = size;
  traces.forEach((trace, i) => {
    const indices = trace.values.map((_, k) => trace.first + k);
    const along =
      trace === weights && trace.values.length === nodes.length
        ? {
            caption: axis,
            values: nodes.map((node) => (turn > 0 ? node % turn : node)),
            scale: turn > 0 ? quarters(turn) : ofSpectrum(nodes, []),
          }
        : {
            caption: trace.index,
            values: indices,
            scale: linear(trace.first - 0.5, trace.first + indices.length - 0.5, 1),
          };
    const [caption, chart] = panel.children[i].children;
    update(caption, [
      new Text(`${trace.name} `),
      html("var", {}, ...typeset(trace.quantity)),
      ...(trace.model.length > 0 ? [html("span", { class: "key model" }, "model")] : []),
      ...(trace.low.length > 0
        ? [html("span", { class: "key deviation", title: "One standard deviation" }, "±σ")]
        : []),
    ]);
    set(chart, { role: "img", "aria-label": `${trace.name} against ${along.caption}` });
    update(chart, draw(trace, along, [width, height], trace === weights));
  });
}

/**
 * @param {Trace} trace
 * @param {boolean} fromZero
 * @returns {Range}
 */
function rangeOf(trace, fromZero) {
  const key = trace.name + trace.quantity;
  const beside = [...trace.model, ...trace.low, ...trace.high];
  const [least, greatest] =
    trace.logarithms.length > 0
      ? extent([...trace.logarithms, ...beside.filter((value) => value > 0).map(Math.log10)])
      : [0, 0];
  const isGraded = greatest - least > 3 || Math.abs(greatest) > 290;
  const last = ranges.get(key);
  const logarithmic = trace.logarithms.length > 0 && (last?.logarithmic ?? isGraded);
  let [low, high] = logarithmic ? [least, greatest] : extent([...trace.values, ...beside, ...(fromZero ? [0] : [])]);
  const lack = (logarithmic ? 1 : Math.max(trace.leastSpan, 1e-12 * Math.abs(high)) || 1) - (high - low);
  if (lack > 0) [low, high] = [low - lack / 2, high + lack / 2];
  if (last?.logarithmic === logarithmic) {
    if (last.low <= low && high <= last.high) return last;
    [low, high] = [Math.min(low, last.low), Math.max(high, last.high)];
  }
  const step = roundStep((high - low) / 8);
  const range = { logarithmic, low: Math.floor(low / step + 1e-9) * step, high: Math.ceil(high / step - 1e-9) * step };
  ranges.set(key, range);
  return range;
}

/**
 * @param {Trace} trace
 * @param {{caption: string, values: number[], scale: Scale}} along the horizontal axis, and the place of each value on it
 * @param {Point} size
 * @param {boolean} stems whether each value stands on the axis, or else all are joined
 */
function draw(trace, along, [width, height], stems) {
  const { logarithmic, low, high } = rangeOf(trace, stems);
  if (!Number.isFinite(high - low))
    return [label([width / 2, height / 2], "These values lie beyond the range of doubles.", "middle")];
  const scale = (logarithmic ? decades : linear)(low, high);
  const ticks = scale.ticks(4.5);
  const left = Math.max(44, 18 + 6.5 * Math.max(...ticks.map(({ text }) => text.length)));
  const [right, top, floor] = [width - 14, 8, height - 36];
  const x = (/** @type {number} */ value) => left + (right - left) * along.scale.place(value);
  const y = (/** @type {number} */ value) => floor - (floor - top) * scale.place(value);
  /** @type {Point[]} */
  const points = (logarithmic ? trace.logarithms : trace.values).map((value, i) => [x(along.values[i]), y(value)]);
  /** @type {(values: number[]) => Point[]} */
  const beside = (values) =>
    values.map((value, i) => [
      x(along.values[i]),
      y(logarithmic ? Math.max(Math.log10(Math.max(value, 0)), low) : value),
    ]);
  const d = stems ? points.map((point) => `M${spell(point)}V${floor}`).join("") : through(points);
  const widest = Math.max(...along.scale.ticks(6).map(({ text }) => text.length));
  const marks = along.scale.ticks(Math.max((right - left) / (26 + 7 * widest), 2));
  return [
    svg("path", { class: "guide faint", d: ticks.map(({ value }) => `M${left} ${y(value)}H${right}`).join("") }),
    ...ticks.map(({ value, text }) => label([left - 6, y(value)], text, "end")),
    svg("path", {
      class: "axis",
      d: `M${left} ${floor}H${right}${marks.map(({ value }) => `M${x(value)} ${floor}v4`).join("")}`,
    }),
    ...marks.map(({ value, text }) => label([x(value), floor + 13], text, "middle")),
    label([(left + right) / 2, floor + 27], along.caption, "middle", "caption"),
    svg("path", { class: "deviation", d: through([...beside(trace.low), ...beside(trace.high).reverse()]) }),
    svg("path", { class: "model", d: through(beside(trace.model)) }),
    svg("path", { class: "curve", d }),
    dots(points.length <= MOST_DOTS ? points : [], "node", points.length > 30 ? 1.7 : 2.7),
  ];
}

/** @param {Point[]} points */
function through(points) {
  return points.map((point, i) => (i === 0 ? "M" : "L") + spell(point)).join("");
}
