// A worksheet, and its place in the page's address.

/** Browsers refuse to rewrite the address much more often. */
const REWRITE_MILLIS = 150;

/**
 * The sheet with other values for a key. No values take the key away.
 * @param {Sheet} sheet
 * @param {string} key
 * @param {string[]} values
 * @returns {Sheet}
 */
export function withValues(sheet, key, values) {
  return values.length > 0 ? { ...sheet, [key]: values } : without(sheet, [key]);
}

/**
 * @param {Sheet} sheet
 * @param {string[]} keys
 * @returns {Sheet}
 */
export function without(sheet, keys) {
  return Object.fromEntries(Object.entries(sheet).filter(([key]) => !keys.includes(key)));
}

/**
 * Spells a sheet for the address or a request. The signs that lists are made of stay legible.
 * @param {Sheet} sheet
 */
export function encode(sheet) {
  const pairs = Object.entries(sheet).flatMap(([key, values]) => values.map((value) => [key, value]));
  return new URLSearchParams(pairs).toString().replace(/%(2C|2F|3A|28|29)/g, (code) => decodeURIComponent(code));
}

/**
 * The sheet in the address, if it holds one.
 * @returns {Sheet | undefined}
 */
export function fromAddress() {
  const pairs = new URLSearchParams(location.hash.slice(1));
  const entries = [...new Set(pairs.keys())].map((key) => [key, pairs.getAll(key)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Keeps the address up to date. One gesture, such as a drag or the typing in one field, is one step of the history. */
export class Address {
  #gesture = "";
  #timer = 0;
  #held = false;
  /** @type {Sheet | undefined} */
  #unwritten;

  /**
   * @param {Sheet} sheet
   * @param {string} gesture empty for a step of its own
   */
  write(sheet, gesture) {
    if (gesture !== "" && gesture === this.#gesture) {
      this.#unwritten = sheet;
      if (this.#timer === 0 && !this.#held) this.#rewrite();
      return;
    }
    this.#flush();
    if (`#${encode(sheet)}` !== location.hash) {
      history.pushState(null, "", `#${encode(sheet)}`);
      this.#gesture = gesture;
    }
  }

  /**
   * Rewriting the address costs the browser more than drawing a frame, so it waits for the end of a drag.
   * @param {boolean} held
   */
  hold(held) {
    this.#held = held;
    this.#flush();
  }

  #rewrite() {
    this.#timer = this.#unwritten ? window.setTimeout(() => this.#rewrite(), REWRITE_MILLIS) : 0;
    this.#flush();
  }

  #flush() {
    if (this.#unwritten) this.replace(this.#unwritten);
    this.#unwritten = undefined;
  }

  /** @param {Sheet} sheet */
  replace(sheet) {
    history.replaceState(null, "", `#${encode(sheet)}`);
  }

  /** The user has gone to another step of the history, which no earlier gesture may overwrite. */
  leave() {
    this.#gesture = "";
    this.#unwritten = undefined;
  }
}
