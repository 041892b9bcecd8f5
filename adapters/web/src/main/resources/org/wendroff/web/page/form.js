// The form. Its fields come from the server; a few have places of their own, and all the others stand in groups that fold.

import { choice, controlOf, titleOf, word } from "./controls.js";
import { button, capitalised, find, html, set, write } from "./dom.js";
import { attach, FILE } from "./drops.js";
import { without, withValues } from "./sheet.js";

/** @import { Control, Edits } from "./controls.js" */
/** @import { Session } from "./session.js" */

const PAUSE_MILLIS = 250;
const HAND = ["free", "shares"];

/** @type {Record<string, string>} */
const HINTS = {
  spectrum: "A list, 1..60, legendre(9), or a dropped file.",
  leading: "The eigenvalues of a leading block.",
  chain: "Makes the model a chain, with these ends at its first and its last mass.",
  total_mass: "By default the model's, or 1.",
  end_ratio: "Between two walls, the last spring over the first. By default the model's, or 1.",
  tolerance: "How far each value may err: 0.01, 1%, or auto for an eigensolver's rounding.",
  held: "The number of the mass that was held for each leading spectrum.",
  fix: "These keep the model's values.",
  nearest: "A matrix or a chain. With a tolerance, you get the most probable model.",
};

/** @type {Record<string, string>} */
const TITLES = {
  leading: "Leading spectrum",
  modified: "Modified spectrum",
  lsf: "Line spectral frequencies",
  chain: "Ends",
  held: "Held mass",
  fix: "Fixed parts",
  decimal: "Decimal mark",
  nearest: "Nearest to a model",
  model: "A model as it is",
  trailing: "Trailing spectrum",
};

/** A field that is in none of these groups stands under "More". */
const GROUPS = {
  Structure: ["symmetric", "persymmetric", "trailing_block", "modified", "lsf"],
  "Masses and springs": ["chain", "total_mass", "end_ratio"],
  Measurements: ["tolerance", "lowest", "held", "fix", "spread"],
};

export class Form {
  /** @type {((sheet: Sheet) => void)[]} */
  #fillers = [];
  /**
   * The row in which a complaint about each key stands.
   * @type {Map<string, HTMLElement>}
   */
  #rows = new Map();
  #focus = "";
  #session;

  /**
   * @param {Offer} offer
   * @param {Session} session
   */
  constructor({ fields, precisions }, session) {
    this.#session = session;
    const own = ["spectrum", "leading", "geometry", "unit", "precision"];
    const placed = [...own, ...Object.values(GROUPS).flat()];
    const rest = fields.filter(({ key, member }) => !member && !placed.includes(key)).map(({ key }) => key);
    /** @param {string} key */
    const row = (key) => fields.filter((field) => field.key === key).map((field) => this.#field(field));
    const groups = Object.entries({ ...GROUPS, More: rest }).map(([name, keys]) => this.#group(name, keys, row));
    const form = find("form", HTMLElement);
    form.addEventListener("focusin", (event) => {
      this.#focus = `typing ${event.timeStamp}`;
    });
    form.append(
      html(
        "section",
        {},
        ...row("spectrum"),
        ...row("leading"),
        this.#files(),
        html("div", { class: "pair" }, this.#geometry(), ...row("unit")),
      ),
      html("section", {}, ...this.#member(fields.filter(({ member }) => member)), this.#precision(precisions)),
      ...groups,
    );
  }

  /** @param {Sheet} sheet */
  fill(sheet) {
    for (const fill of this.#fillers) fill(sheet);
  }

  /**
   * Shows what the server made of the sheet. Returns whether a complaint has found its field.
   * @param {View} view
   */
  mark({ complaint, diagram }) {
    if (diagram) find("geometry", HTMLSelectElement).value = diagram.turn > 0 ? "circle" : "";
    const blamed = this.#rows.get(complaint?.field ?? "");
    for (const row of new Set(this.#rows.values())) {
      const error = row.querySelector(".error");
      if (error) write(error, row === blamed ? `${capitalised(complaint?.message ?? "")}.` : "");
      for (const input of row.querySelectorAll("input:not([hidden]), textarea, select, .file button")) {
        set(input, { "aria-invalid": String(row === blamed), "aria-describedby": error?.id ?? "" });
      }
    }
    blamed?.closest("details")?.setAttribute("open", "");
    return Boolean(blamed);
  }

  /**
   * @param {string} key
   * @returns {Edits}
   */
  #edits(key) {
    return {
      change: (values, typing) => this.#edit(withValues(this.#session.sheet, key, values), typing),
      attach: (file, values) => attach(this.#session, file, (sheet, name) => withValues(sheet, key, values(name))),
    };
  }

  /**
   * @param {Sheet} sheet
   * @param {boolean} typing
   */
  #edit(sheet, typing) {
    this.#session.edit(sheet, typing ? this.#focus : "", typing ? PAUSE_MILLIS : 0);
  }

  /**
   * @param {string} key
   * @param {string} title
   * @param {HTMLElement[]} content
   */
  #row(key, title, ...content) {
    const label = title ? [html("label", { for: key }, title)] : [];
    const row = html(
      "div",
      { class: "row" },
      ...label,
      ...content,
      html("p", { id: `${key}-error`, class: "error", role: "alert" }),
    );
    this.#rows.set(key, row);
    return row;
  }

  /**
   * @param {string} key
   * @param {Control} control
   */
  #bound(key, { element, fill }) {
    this.#fillers.push((sheet) => fill(sheet[key] ?? []));
    return element;
  }

  /** @param {FormField} field */
  #field(field) {
    const { key, kind, help, flag, member } = field;
    const control = this.#bound(key, controlOf(field, this.#edits(key)));
    const title = member || kind === "switch" ? "" : (TITLES[key] ?? titleOf(key));
    const hint = key === "unit" || kind === "choices" ? [] : [html("p", { class: "hint" }, HINTS[key] ?? help)];
    const row = this.#row(key, title, ...(member && kind === "switch" ? [] : [control]), ...hint);
    row.title = `${flag}: ${help}`;
    return row;
  }

  /**
   * A group opens, with the fields in use at its top, when a sheet starts to use any. It closes when none is used any more.
   * @param {string} name
   * @param {string[]} keys
   * @param {(key: string) => HTMLElement[]} row
   */
  #group(name, keys, row) {
    const rows = keys.map(row);
    const summary = html("summary", {}, name);
    const group = html("details", {}, summary, ...rows.flat());
    let wasUsed = false;
    this.#fillers.push((sheet) => {
      const isUsed = keys.some((key) => key in sheet);
      if (isUsed !== wasUsed) group.open = isUsed;
      if (isUsed && !wasUsed) summary.after(...rows.filter((_, i) => keys[i] in sheet).flat());
      wasUsed = isUsed;
    });
    return group;
  }

  /** A unit belongs to one geometry, so it goes when that changes. */
  #geometry() {
    const options = [
      ["", "line"],
      ["circle", "circle"],
    ];
    const change = (/** @type {string[]} */ values) =>
      this.#session.open(withValues(without(this.#session.sheet, ["unit"]), "geometry", values));
    return this.#row("geometry", "Geometry", this.#bound("geometry", choice("geometry", options, { change })));
  }

  #files() {
    const list = html("p", { class: "files" });
    this.#fillers.push((sheet) => {
      const chips = Object.keys(sheet)
        .filter((key) => key.startsWith(FILE))
        .map((key) => {
          const name = key.slice(FILE.length);
          const remove = () => this.#session.open(without(this.#session.sheet, [key]));
          return html("span", {}, name, button("×", remove, { class: "link", "aria-label": `Remove ${name}` }));
        });
      list.replaceChildren(...chips);
    });
    return list;
  }

  /**
   * A menu of the ways to choose the member, and the row of the chosen way.
   * @param {FormField[]} fields
   */
  #member(fields) {
    const another = () =>
      this.#session.open({ ...this.#session.sheet, seed: [String(Math.floor(Math.random() * 1e6))] });
    const seed = html(
      "div",
      { class: "pair" },
      this.#bound("seed", word("seed", this.#edits("seed"))),
      button("Another sample", another),
    );
    const rows = new Map([
      ["", html("p", { class: "hint" }, "Drag a free point to see the others.")],
      ["free", html("p", { class: "hint" }, "The free points and the shares stay where you put them.")],
      ["seed", this.#row("seed", "Seed", seed)],
      ...fields.map((field) => /** @type {[string, HTMLElement]} */ ([field.key, this.#field(field)])),
    ]);
    const keys = [...HAND, "seed", ...fields.map(({ key }) => key)];
    const names = [
      ["", "Default"],
      ["free", "Placed by hand"],
      ["seed", "A random sample"],
      ...fields.map(({ key }) => [key, TITLES[key] ?? titleOf(key)]),
    ];
    /** @param {string} way */
    const show = (way) => {
      menu.fill([way]);
      for (const [key, row] of rows) row.hidden = key !== way;
    };
    const change = (/** @type {string[]} */ [way = ""]) => {
      const bare = without(this.#session.sheet, keys);
      const isSwitch = fields.some(({ key, kind }) => key === way && kind === "switch");
      const values = way === "seed" ? ["0"] : isSwitch ? ["true"] : [];
      this.#session.open(
        way === "free" ? (this.#session.view?.byHand ?? { ...bare, free: [""] }) : withValues(bare, way, values),
      );
      show(way);
    };
    const menu = choice("member", names, { change });
    this.#fillers.push((sheet) =>
      show(HAND.some((key) => key in sheet) ? "free" : (keys.find((key) => key in sheet) ?? "")),
    );
    return [this.#row("member", "Member", menu.element), ...rows.values()];
  }

  /**
   * A menu of the named backends. Any other precision, such as a number of digits, is typed beside it.
   * @param {string[]} names
   */
  #precision(names) {
    const options = [...names.map((name) => [name === "double" ? "" : name, name]), ["digits", "digits"]];
    const digits = word("digits", this.#edits("precision"));
    digits.element.ariaLabel = "Digits";
    const change = (/** @type {string[]} */ values) =>
      this.#session.open(withValues(this.#session.sheet, "precision", values[0] === "digits" ? ["30"] : values));
    const menu = choice("precision", options, { change });
    this.#fillers.push(({ precision: [value = "double"] = [] }) => {
      digits.element.hidden = names.includes(value);
      digits.fill([value]);
      menu.fill([value === "double" ? "" : names.includes(value) ? value : "digits"]);
    });
    return this.#row("precision", "Precision", html("div", { class: "pair" }, menu.element, digits.element));
  }
}
