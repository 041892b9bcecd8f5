// The control for each kind of field.

import { button, capitalised, html, write } from "./dom.js";
import { acceptDrops } from "./drops.js";

/**
 * @typedef {object} Control
 * @property {HTMLElement} element
 * @property {(values: string[]) => void} fill
 */

/**
 * @typedef {object} Edits
 * @property {(values: string[], typing: boolean) => void} change
 * @property {(file: File, values: (name: string) => string[]) => void} attach
 */

/** @param {string} key */
export function titleOf(key) {
  return capitalised(key.replaceAll("_", " "));
}

/** @param {string[]} texts */
function filled(texts) {
  return texts.filter((text) => text.trim() !== "");
}

/**
 * Setting a value that is there already would move the caret.
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {string} value
 */
function put(input, value) {
  if (input.value !== value) input.value = value;
}

/**
 * @param {string} id
 * @param {Edits} edits
 * @returns {Control}
 */
export function word(id, { change }, placeholder = "") {
  const element = html("input", { id, type: "text", placeholder, spellcheck: "false", autocomplete: "off" });
  element.addEventListener("input", () => change(filled([element.value]), true));
  return { element, fill: ([value = ""]) => put(element, value) };
}

/**
 * A value that is not on offer is shown all the same, since the sheet holds it.
 * @param {string} id
 * @param {string[][]} options each a value and its name; the empty value stands for none
 * @param {Pick<Edits, "change">} edits
 * @returns {Control}
 */
export function choice(id, options, { change }) {
  const element = html("select", { id }, ...options.map(([value, name]) => html("option", { value }, name)));
  element.addEventListener("change", () => change(filled([element.value]), false));
  return {
    element,
    fill([value = ""]) {
      if (![...element.options].some((option) => option.value === value))
        element.append(html("option", { value }, value));
      element.value = value;
    },
  };
}

/**
 * @param {FormField} field
 * @param {Edits} edits
 * @returns {Control}
 */
function boxes({ key, kind, choices }, { change }) {
  const inputs = choices.map((value, i) =>
    html("input", { id: i === 0 ? key : `${key}-${value}`, type: "checkbox", value }),
  );
  const labels = inputs.map((input) => html("label", {}, input, kind === "switch" ? titleOf(key) : input.value));
  const element = html("div", { class: "boxes" }, ...labels);
  element.addEventListener("change", () =>
    change(
      inputs.filter((input) => input.checked).map((input) => input.value),
      false,
    ),
  );
  return {
    element,
    fill(values) {
      for (const input of inputs)
        input.checked = values
          .join()
          .toLowerCase()
          .split(/\s*,\s*/)
          .includes(input.value);
    },
  };
}

/**
 * @param {FormField} field
 * @param {Edits} edits
 * @returns {Control}
 */
function lists({ key, kind }, { change, attach }) {
  const element = html("div", { class: "lists" });
  const more = button("Add a block", () => add().focus(), { class: "link" });
  const areas = () => [...element.querySelectorAll("textarea")];
  function add() {
    const index = areas().length;
    const area = html("textarea", { id: index === 0 ? key : `${key}${index + 1}`, rows: 2, spellcheck: "false" });
    if (index > 0) area.ariaLabel = `${titleOf(key)}, block ${index + 1}`;
    area.addEventListener("input", () => change(filled(areas().map(({ value }) => value)), true));
    acceptDrops(area, ([file]) =>
      attach(file, (name) => filled(areas().map((each) => (each === area ? name : each.value)))),
    );
    element.append(area, ...(kind === "lists" ? [more] : []));
    return area;
  }
  return {
    element,
    fill(values) {
      const count = Math.max(values.length, 1);
      while (areas().length < count) add();
      for (const area of areas().slice(count)) area.remove();
      for (const [i, area] of areas().entries()) put(area, values[i] ?? "");
    },
  };
}

/**
 * @param {FormField} field
 * @param {Edits} edits
 * @returns {Control}
 */
function file({ key }, { attach }) {
  const chooser = html("input", { type: "file", hidden: "" });
  const opener = button("", () => chooser.click(), { id: key });
  const element = html("div", { class: "file" }, opener, chooser);
  const take = (/** @type {File[]} */ [chosen]) => chosen && attach(chosen, (name) => [name]);
  chooser.addEventListener("change", () => {
    take([...(chooser.files ?? [])]);
    chooser.value = "";
  });
  acceptDrops(element, take);
  return {
    element,
    fill([name = "Choose or drop a file…"]) {
      write(opener, name);
    },
  };
}

/**
 * @param {FormField} field
 * @param {Edits} edits
 * @returns {Control}
 */
export function controlOf(field, edits) {
  switch (field.kind) {
    case "switch":
    case "choices":
      return boxes(field, edits);
    case "list":
    case "lists":
      return lists(field, edits);
    case "file":
      return file(field, edits);
    case "choice":
      return choice(field.key, [["", "—"], ...field.choices.map((value) => [value, value])], edits);
    case "word":
      return word(field.key, edits);
  }
}
