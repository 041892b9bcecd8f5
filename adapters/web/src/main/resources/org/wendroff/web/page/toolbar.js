// The tools at the top: examples, files, downloads and the command.

import { find, html } from "./dom.js";
import { openProblem } from "./drops.js";
import { EXAMPLES } from "./examples.js";
import { drawProgress, notify } from "./report.js";
import { call, messageOf } from "./server.js";

/** @import { Session } from "./session.js" */

const format = find("format", HTMLSelectElement);
const saver = find("download", HTMLButtonElement);
const copier = find("copy", HTMLButtonElement);

/** @type {AbortController | undefined} */
let saving;

/**
 * @param {Offer} offer
 * @param {Session} session
 */
export function startToolbar({ formats }, session) {
  const examples = find("examples", HTMLSelectElement);
  examples.append(html("option", { hidden: "" }, "Examples"), ...EXAMPLES.map(({ name }) => html("option", {}, name)));
  examples.addEventListener("change", () => {
    notify([]);
    session.open(EXAMPLES[examples.selectedIndex - 1].sheet);
    examples.selectedIndex = 0;
  });

  const chooser = find("chooser", HTMLInputElement);
  find("open", HTMLElement).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    if (chooser.files?.length) openProblem(session, [...chooser.files]);
    chooser.value = "";
  });

  format.append(...formats.map((name) => html("option", {}, name)));
  format.value = "json";
  saver.addEventListener("click", () => download(session.sheet));
  copier.addEventListener("click", () => copy(session.view?.command));
  find("cancel", HTMLElement).addEventListener("click", () => {
    saving?.abort();
    session.cancel();
  });
}

/** @param {boolean} enabled whether there is a result of the sheet as it stands */
export function enableExports(enabled) {
  saver.disabled = !enabled;
  copier.disabled = !enabled;
}

/** @param {Sheet} sheet */
async function download(sheet) {
  saving?.abort();
  saving = new AbortController();
  const { signal } = saving;
  try {
    const { name, content, notes } = await call("download", sheet, {
      query: { format: format.value },
      signal,
      onProgress: drawProgress,
    });
    const href = URL.createObjectURL(new Blob([content]));
    html("a", { href, download: name }).click();
    window.setTimeout(() => URL.revokeObjectURL(href), 60_000);
    notify(notes);
  } catch (error) {
    if (!signal.aborted) notify([messageOf(error)]);
  } finally {
    drawProgress(undefined);
  }
}

/** @param {string | undefined} command */
async function copy(command) {
  if (!command) return;
  try {
    await navigator.clipboard.writeText(command);
    copier.dataset.done = "Copied";
    window.setTimeout(() => copier.removeAttribute("data-done"), 1500);
  } catch {
    getSelection()?.selectAllChildren(find("command", HTMLElement));
    find("command", HTMLElement).scrollIntoView({ block: "center" });
    notify(["the browser keeps its clipboard closed, so the command is selected for you to copy"]);
  }
}
