// The strip below the figure: the chosen handle, a slider across its whole range however narrow, and its value to type.

import { find, html, plain, set, write } from "./dom.js";
import { format } from "./scale.js";

/** @import { Layout } from "./figure.js" */

const strip = find("inspector", HTMLElement);
const menu = find("handle", HTMLSelectElement);
const slider = find("slider", HTMLInputElement);
const field = find("value", HTMLInputElement);
const error = find("move-error", HTMLElement);

export class Inspector {
  /** @type {Layout | undefined} */
  #layout;
  #names = "";
  #slide = "";
  #highlight;

  /**
   * @param {Mover} move
   * @param {(id: string) => void} highlight
   */
  constructor(move, highlight) {
    this.#highlight = highlight;
    menu.addEventListener("change", () => this.select(menu.value, false));
    slider.addEventListener("input", (event) => {
      const handle = this.#chosen();
      if (!handle) return;
      const near = this.#valueAt(handle, slider.valueAsNumber);
      this.#slide ||= `slide ${event.timeStamp}`;
      move(handle, { near, within: (this.#valueAt(handle, slider.valueAsNumber + 1) - near) / 2 }, this.#slide);
    });
    slider.addEventListener("blur", () => {
      this.#slide = "";
    });
    field.addEventListener("change", (event) => {
      const handle = this.#chosen();
      if (handle) move(handle, { typed: field.value }, `typed ${event.timeStamp}`);
    });
  }

  /**
   * @param {Layout} layout
   * @param {string} gesture that led to this layout
   */
  draw(layout, gesture) {
    this.#layout = layout;
    const { handles } = layout.diagram;
    strip.hidden = handles.length === 0;
    const names = handles.map(({ id, name }) => id + name).join();
    if (names !== this.#names) {
      const selected = menu.value;
      this.#names = names;
      menu.replaceChildren(...handles.map(({ id, name }) => html("option", { value: id }, plain(name))));
      if (handles.some(({ id }) => id === selected)) menu.value = selected;
    }
    this.#show(gesture === "" || gesture !== this.#slide);
  }

  /**
   * @param {string} id
   * @param {boolean} typing whether the user wants to type its value
   */
  select(id, typing) {
    menu.value = id;
    this.#slide = "";
    this.#show(true);
    if (typing) {
      field.focus();
      field.select();
    }
  }

  /** @param {string} message empty for none */
  complain(message) {
    write(error, message);
    set(field, { "aria-invalid": String(message !== "") });
  }

  #chosen() {
    return this.#layout?.diagram.handles.find(({ id }) => id === menu.value);
  }

  /**
   * A leading point's slider spans the figure's axis.
   * @param {Handle} handle
   * @param {number} notch
   */
  #valueAt({ range: [low, high] }, notch) {
    const track = this.#layout?.track;
    const share = notch / Number(slider.max);
    return low === undefined && track ? track.shift(track.start, share * track.length) : low + share * (high - low);
  }

  /** @param {boolean} placeSlider false while the user holds it */
  #show(placeSlider) {
    const handle = this.#chosen();
    if (!handle || !this.#layout) return;
    const { turn } = this.#layout.diagram;
    const last = Number(slider.max);
    const ends = [this.#valueAt(handle, 0), this.#valueAt(handle, last)];
    const turns = handle.kind === "free" && turn > 0 ? Math.floor(ends[0] / turn + 1e-12) : 0;
    const [low, high] = ends.map((end) => format(end - turns * turn, (ends[1] - ends[0]) / 1000));
    write(find("low", HTMLElement), low);
    write(find("high", HTMLElement), high);
    if (placeSlider) {
      const passed = Array.from({ length: last }, (_, notch) => this.#valueAt(handle, notch + 0.5)).filter(
        (value) => value < handle.value,
      );
      slider.valueAsNumber = passed.length;
    }
    set(strip, { "data-kind": handle.kind });
    field.value = handle.text;
    this.complain("");
    this.#highlight(handle.id);
  }
}
