// The two shapes of the figure. Each takes a value on the axis and a depth, in pixels from the top or from the rim.

import { label, spell, svg } from "./dom.js";
import { ofSpectrum } from "./scale.js";

/** @import { Point } from "./dom.js" */

/**
 * @typedef {object} Track
 * @property {number} height of the figure
 * @property {number} depth of the innermost row
 * @property {number} squeeze the factor on the distances between rows
 * @property {number} length of the axis, in pixels
 * @property {number} start the value at which the axis starts
 * @property {number} end
 * @property {Point} middle of the space for the zeros
 * @property {(value: number, depth: number) => Point} at
 * @property {(point: Point) => {value: number, depth: number}} locate
 * @property {(value: number, pixels: number) => number} shift the value that lies so many pixels further on
 * @property {(from: number, to: number, depth: number) => string} along continues a path that stands at `from`
 * @property {(depth: number, text: string) => SVGElement[]} rowLabel
 * @property {() => SVGElement[]} axis
 */

/**
 * @param {Diagram} diagram
 * @param {number} width
 * @returns {Track}
 */
export function straight(diagram, width) {
  const scale = ofSpectrum(diagram.nodes, diagram.leading.flat());
  const [left, top] = [width < 520 ? 66 : 78, 24];
  const length = width - left - 16;
  const hasInnerRows = diagram.zeros.length > 0 || diagram.fault;
  const depth = (hasInnerRows ? 250 : 110) + 24 * Math.max(diagram.leading.length - 3, 0);
  const floor = top + depth + 8;
  /** @type {Track["at"]} */
  const at = (value, down) => [left + length * scale.place(value), top + down];
  return {
    height: floor + 38,
    depth,
    squeeze: 1,
    length,
    start: scale.value(0),
    end: scale.value(1),
    middle: [left + length / 2, floor - 70],
    at,
    locate: ([x, y]) => ({ value: scale.value(Math.min(Math.max((x - left) / length, 0), 1)), depth: y - top }),
    shift: (value, pixels) => scale.value(scale.place(value) + pixels / length),
    along: (_, to, down) => `L${spell(at(to, down))}`,
    rowLabel: (down, text) => [label([left - 8, top + down], text, "end")],
    axis() {
      const widest = Math.max(...scale.ticks(10).map((tick) => tick.text.length));
      const ticks = scale
        .ticks(Math.max(length / (40 + 8 * widest), 2))
        .map((tick) => ({ ...tick, x: at(tick.value, 0)[0] }));
      return [
        svg("path", {
          class: "axis",
          d: `M${left} ${floor}h${length}${ticks.map(({ x }) => `M${x} ${floor}v4`).join("")}`,
        }),
        ...ticks.map(({ x, text }) => label([x, floor + 14], text, "middle")),
        label([left + length / 2, floor + 30], diagram.axis, "middle", "caption"),
      ];
    },
  };
}

const TWELFTHS = ["0", "π/6", "π/3", "π/2", "2π/3", "5π/6", "π", "7π/6", "4π/3", "3π/2", "5π/3", "11π/6"];

/**
 * The labels that divide a turn evenly: one of 360 degrees, one of 1, or else one in radians.
 * @param {number} turn
 */
function dial(turn) {
  if (turn === 360) return TWELFTHS.map((_, i) => `${30 * i}°`);
  return turn === 1 ? Array.from({ length: 10 }, (_, i) => String(i / 10)) : TWELFTHS;
}

/**
 * @param {Diagram} diagram
 * @param {number} width
 * @returns {Track}
 */
export function round({ turn, axis }, width) {
  const size = Math.min(width, Math.max(window.innerHeight - 250, 420), 680);
  const rim = size / 2 - 36;
  const [cx, cy] = [width / 2, size / 2 - 6];
  const radians = (2 * Math.PI) / turn;
  /** @type {Track["at"]} */
  const at = (value, depth) => [
    cx + (rim - depth) * Math.cos(value * radians),
    cy - (rim - depth) * Math.sin(value * radians),
  ];
  return {
    height: size,
    depth: 0.92 * rim,
    squeeze: Math.min(rim / 290, 0.85),
    length: 2 * Math.PI * rim,
    start: 0,
    end: turn,
    middle: [cx, cy],
    at,
    locate: ([x, y]) => ({ value: Math.atan2(cy - y, x - cx) / radians, depth: rim - Math.hypot(x - cx, y - cy) }),
    shift: (value, pixels) => value + pixels / rim / radians,
    // An arc is drawn in halves, since a whole circle would end where it starts.
    along: (from, to, depth) =>
      [(from + to) / 2, to]
        .map((end) => `A${rim - depth} ${rim - depth} 0 0 ${to > from ? 0 : 1} ${spell(at(end, depth))}`)
        .join(""),
    rowLabel: () => [],
    axis() {
      const ticks = dial(turn).map((text, i, all) => ({ text, value: (turn * i) / all.length }));
      return [
        svg("circle", { class: "axis", cx, cy, r: rim }),
        svg("path", {
          class: "axis",
          d: ticks.map(({ value }) => `M${spell(at(value, 0))}L${spell(at(value, -4))}`).join(""),
        }),
        ...ticks.map(({ value, text }) => label(at(value, -20), text, "middle")),
        label([width - 12, size - 12], axis, "end", "caption"),
      ];
    },
  };
}
