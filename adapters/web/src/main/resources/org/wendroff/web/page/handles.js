// The points of the figure that follow the pointer and the arrow keys.

import { plain, set, spell, svg } from "./dom.js";
import { figure } from "./figure.js";

/** @import { Point } from "./dom.js" */
/** @import { Layout } from "./figure.js" */

/** A press takes the nearest handle within so many pixels. */
const REACH = 16;

/** An arrow key moves by this part of the gap; with Shift, by a tenth of that. */
const STEP = 1 / 20;

/** @type {Record<string, number>} */
const DIRECTIONS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

const SHAPES = {
  free: (/** @type {number} */ r) => `M${-r} 0a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`,
  share: (/** @type {number} */ r) => `M${-r} ${-r}h${2 * r}v${2 * r}h${-2 * r}z`,
  leading: (/** @type {number} */ r) => `M0 ${-1.3 * r}L${1.3 * r} 0L0 ${1.3 * r}L${-1.3 * r} 0z`,
};

export class Handles {
  #layer = figure.appendChild(svg("g"));
  /**
   * An element outlives each redrawing, and so keeps the focus.
   * @type {Map<string, SVGGElement>}
   */
  #elements = new Map();
  /** @type {Layout | undefined} */
  #layout;
  /** @type {{handle: Handle, gesture: string, offset: Point} | undefined} */
  #drag;
  /**
   * Where the arrow keys have sent a handle, from which the next key goes on though the answer is still to come.
   * @type {{id: string, near: number, time: number, gesture: string} | undefined}
   */
  #keyed;
  #move;
  #select;

  /**
   * @param {Mover} move
   * @param {(id: string, typing: boolean) => void} select
   */
  constructor(move, select) {
    this.#move = move;
    this.#select = select;
    figure.addEventListener("pointerdown", (event) => this.#press(event));
    figure.addEventListener("pointermove", (event) => this.#follow(event));
    // A finger on a handle drags it, and elsewhere scrolls the page.
    figure.addEventListener("touchstart", (event) => this.#drag && event.preventDefault(), { passive: false });
    figure.addEventListener("lostpointercapture", () => this.#release());
  }

  /** @param {Layout} layout */
  draw(layout) {
    this.#layout = layout;
    const { handles } = layout.diagram;
    const ids = new Set(handles.map(({ id }) => id));
    for (const [id, element] of this.#elements) {
      if (!ids.has(id) && this.#elements.delete(id)) element.remove();
    }
    const radius = Math.min(Math.max(layout.track.length / layout.diagram.nodes.length / 4, 3), 5.5);
    for (const handle of handles) {
      const [low = layout.track.start, high = layout.track.end] = handle.range;
      const element = set(this.#elements.get(handle.id) ?? this.#create(handle), {
        "data-row": handle.row,
        transform: `translate(${spell(position(layout, handle))})`,
        "aria-label": plain(handle.name),
        "aria-valuenow": handle.value,
        "aria-valuemin": low,
        "aria-valuemax": high,
        "aria-valuetext": handle.text,
      });
      set(element.children[1], { d: SHAPES[handle.kind](handle.kind === "share" ? 0.85 * radius : radius) });
    }
  }

  /** @param {string} selected */
  highlight(selected) {
    for (const [id, element] of this.#elements) element.classList.toggle("selected", id === selected);
  }

  /** @param {Handle} handle */
  #create({ id, kind }) {
    const attributes = { id, class: `handle ${kind}`, role: "slider", tabindex: 0 };
    const element = svg("g", attributes, svg("circle", { class: "halo", r: 12 }), svg("path"));
    element.addEventListener("focus", () => this.#select(id, false));
    element.addEventListener("keydown", (event) => this.#key(event, id));
    this.#elements.set(id, element);
    return this.#layer.appendChild(element);
  }

  /** @param {PointerEvent} event */
  #press(event) {
    const layout = this.#layout;
    if (!layout || event.button !== 0) return;
    const [x, y] = pointer(event);
    const [nearest] = layout.diagram.handles
      .map((handle) => ({ handle, at: position(layout, handle) }))
      .map((each) => ({ ...each, distance: Math.hypot(each.at[0] - x, each.at[1] - y) }))
      .sort((a, b) => a.distance - b.distance);
    if (!nearest || nearest.distance > REACH) return;
    event.preventDefault();
    this.#drag = {
      handle: nearest.handle,
      gesture: `drag ${event.timeStamp}`,
      offset: [nearest.at[0] - x, nearest.at[1] - y],
    };
    this.#keyed = undefined;
    this.#elements.get(nearest.handle.id)?.focus({ preventScroll: true });
    figure.setPointerCapture(event.pointerId);
    figure.dispatchEvent(new Event("grab"));
  }

  #release() {
    this.#drag = undefined;
    figure.dispatchEvent(new Event("release"));
  }

  /** @param {PointerEvent} event */
  #follow(event) {
    if (!this.#drag || !this.#layout) return;
    const { handle, gesture, offset } = this.#drag;
    const { track, share, diagram } = this.#layout;
    const [x, y] = pointer(event);
    const { value, depth } = track.locate([x + offset[0], y + offset[1]]);
    if (handle.kind === "share") {
      this.#move(handle, { near: (depth - share[0]) / (share[1] - share[0]), within: 0.005 }, gesture);
      return;
    }
    // On the circle, a free point takes the winding that is nearest to its gap.
    const [low = value, high = value] = handle.range;
    const near =
      diagram.turn > 0 ? value + diagram.turn * Math.round(((low + high) / 2 - value) / diagram.turn) : value;
    this.#move(handle, { near, within: track.shift(near, 0.75) - near }, gesture);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {string} id
   */
  #key(event, id) {
    const handle = this.#layout?.diagram.handles.find((each) => each.id === id);
    if (event.key === "Enter") this.#select(id, true);
    if (!this.#layout || !handle || !(event.key in DIRECTIONS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const { track, diagram } = this.#layout;
    const run = this.#keyed?.id === id && event.timeStamp - this.#keyed.time < 1000 ? this.#keyed : undefined;
    const from = run?.near ?? handle.value;
    const [low, high] = handle.range;
    const gap = low === undefined ? track.shift(from, track.length / diagram.nodes.length) - from : high - low;
    const step = gap * STEP * (event.shiftKey ? 0.1 : 1);
    // On the line a share's rail runs downwards.
    const flipped = handle.kind === "share" && diagram.turn === 0 && /Up|Down/.test(event.key);
    const wanted = from + step * DIRECTIONS[event.key] * (flipped ? -1 : 1);
    const near = low === undefined ? wanted : Math.min(Math.max(wanted, low), high);
    this.#keyed = { id, near, time: event.timeStamp, gesture: run?.gesture ?? `keys ${event.timeStamp}` };
    this.#move(handle, { near, within: step / 12 }, this.#keyed.gesture);
  }
}

/**
 * @param {Layout} layout
 * @param {Handle} handle
 */
function position({ track, free, share, leading }, { kind, at, value, row }) {
  return track.at(
    at,
    kind === "free" ? free : kind === "share" ? share[0] + value * (share[1] - share[0]) : leading(row),
  );
}

/**
 * @param {PointerEvent} event
 * @returns {Point}
 */
function pointer(event) {
  const box = figure.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}
