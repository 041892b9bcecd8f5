// The sheet that the user has made, and the one request that is at work on it.

import { call, messageOf } from "./server.js";
import { Address } from "./sheet.js";

/** These members hold only for the spectra as they are, so a move of a leading point first places them by hand. */
const BOUND_MEMBERS = ["weights", "circuit_coefficients", "trailing"];

/**
 * @typedef {object} Listener
 * @property {(sheet: Sheet) => void} rewritten the sheet has changed by other means than the form
 * @property {() => void} asked an answer is on its way
 * @property {(view: View, gesture: string) => void} answered the gesture is empty unless a move led to the view
 * @property {(progress: Progress) => void} working
 */

export class Session {
  /** @type {Sheet} */
  sheet = {};
  /**
   * The view of that sheet, once it has come.
   * @type {View | undefined}
   */
  view;
  address = new Address();
  #listener;
  #timer = 0;
  /** @type {AbortController | undefined} */
  #request;
  /** @type {Parameters<Mover> | undefined} */
  #nextMove;

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  /**
   * Goes to another sheet, as a step of the history.
   * @param {Sheet} sheet
   */
  open(sheet) {
    this.address.write(sheet, "");
    this.restore(sheet);
  }

  /**
   * Goes to the sheet that is in the address.
   * @param {Sheet} sheet
   */
  restore(sheet) {
    this.#listener.rewritten(sheet);
    this.#replace(sheet, 0);
  }

  /**
   * Takes an edit in the form, and solves once the typing has paused.
   * @param {Sheet} sheet
   * @param {string} gesture
   * @param {number} pause in milliseconds
   */
  edit(sheet, gesture, pause) {
    this.address.write(sheet, gesture);
    this.#replace(sheet, pause);
  }

  /**
   * @param {Sheet} sheet
   * @param {number} pause
   */
  #replace(sheet, pause) {
    this.#stop();
    this.sheet = sheet;
    this.view = undefined;
    this.#listener.asked();
    this.#timer = window.setTimeout(() => this.#ask(sheet, {}, ""), pause);
  }

  /**
   * Moves go one at a time, and of those that wait only the last is kept. None counts while the figure is another sheet's.
   * @type {Mover}
   */
  move = (handle, target, gesture) => {
    if (!this.view) return;
    if (this.#request) {
      this.#nextMove = [handle, target, gesture];
      return;
    }
    this.#listener.asked();
    const byHand = handle.kind !== "leading" || BOUND_MEMBERS.some((key) => key in this.sheet);
    this.#ask((byHand && this.view.byHand) || this.sheet, { handle: handle.id, ...target }, gesture);
  };

  /**
   * Counts the reading of a file as work, until it has led to a sheet or has failed.
   * @template T
   * @param {Promise<T>} reading
   */
  waitFor(reading) {
    this.#listener.asked();
    return reading.catch((error) => {
      if (this.view) this.#listener.answered(this.view, "");
      throw error;
    });
  }

  isAtWork() {
    return this.#request !== undefined;
  }

  /** Stops the work. The view of the sheet, if there is one, still holds. */
  cancel() {
    this.#stop();
    this.#listener.answered(this.view ?? this.#withoutResult("cancelled", "the work was cancelled"), "");
  }

  #stop() {
    window.clearTimeout(this.#timer);
    this.#request?.abort();
    this.#request = undefined;
    this.#nextMove = undefined;
  }

  /**
   * @param {Sheet} sheet
   * @param {Record<string, string | number>} query
   * @param {string} gesture
   */
  async #ask(sheet, query, gesture) {
    const request = new AbortController();
    this.#request = request;
    const onProgress = (/** @type {Progress} */ progress) => request.signal.aborted || this.#listener.working(progress);
    const view = await call("view", sheet, { query, signal: request.signal, onProgress }).catch((error) =>
      this.#withoutResult("failed", messageOf(error)),
    );
    // A newer request has taken this one's place, and its answer must stand.
    if (request.signal.aborted) return;
    this.#request = undefined;
    if (view.complaint?.field !== "move") this.#accept(view, gesture);
    const next = this.#nextMove;
    this.#nextMove = undefined;
    // The server works on the next move while this one is drawn.
    if (next) this.move(...next);
    this.#listener.answered(view, gesture);
  }

  /**
   * @param {View} view
   * @param {string} gesture
   */
  #accept(view, gesture) {
    this.view = view;
    if (gesture !== "") {
      this.sheet = view.sheet;
      this.address.write(view.sheet, gesture);
      this.#listener.rewritten(view.sheet);
    }
  }

  /**
   * @param {string} status
   * @param {string} message
   * @returns {View}
   */
  #withoutResult(status, message) {
    return { sheet: this.sheet, status, complaint: { message }, warnings: [], omissions: [] };
  }
}
