// Takes files, dropped or chosen, into a sheet. The server reads them.

import { button } from "./dom.js";
import { notify } from "./report.js";
import { call, limits, messageOf, tooLarge } from "./server.js";

/** @import { Session } from "./session.js" */

export const FILE = "file:";

/** A pasted text that is a whole problem: a JSON object, or a table that names a spectrum. */
const PROBLEM = /^\s*\{\s*["'/]|\bspectrum\b[\s\S]*\bleading/i;

/**
 * The entries of a sheet that hold these files.
 * @param {File[]} files
 * @returns {Promise<Sheet>}
 */
async function contents(files) {
  if (files.reduce((sum, file) => sum + file.size, 0) > limits.largestRequest) throw tooLarge();
  const entries = files.map(async (file) => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    return [FILE + file.name, [btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))]];
  });
  return Object.fromEntries(await Promise.all(entries));
}

/**
 * Makes a file the value of a field, where it may be given a column as on the command line.
 * @param {Session} session
 * @param {File} file
 * @param {(sheet: Sheet, name: string) => Sheet} enter
 */
export async function attach(session, file, enter) {
  try {
    const entries = await session.waitFor(contents([file]));
    notify([]);
    session.open(enter({ ...session.sheet, ...entries }, file.name));
  } catch (error) {
    notify([messageOf(error)]);
  }
}

/**
 * Replaces the problem by the one in a file. A model that it names must be among the files.
 * @param {Session} session
 * @param {File[]} files
 */
export async function openProblem(session, files) {
  const before = session.sheet;
  try {
    const { sheet, notes } = await session.waitFor(contents(files).then((entries) => call("read", entries)));
    if (session.sheet !== before) return;
    notify(notes);
    session.open(sheet);
  } catch (error) {
    const message = messageOf(error);
    const hint = message.includes("no such file") ? ["drop the problem together with the file that it names"] : [];
    const lists = [
      ["spectrum", "Use it as the spectrum"],
      ["leading", "Use it as the leading spectrum"],
    ].map(([key, name]) =>
      button(name, () => attach(session, files[0], (sheet, file) => ({ ...sheet, [key]: [file] }))),
    );
    notify([message, ...hint], files.length === 1 && files[0].size <= limits.largestRequest ? lists : []);
  }
}

/**
 * Lets an element take dropped files.
 * @param {HTMLElement} element
 * @param {(files: File[]) => void} take
 */
export function acceptDrops(element, take) {
  element.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    element.classList.add("target");
  });
  element.addEventListener("dragleave", () => element.classList.remove("target"));
  element.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    element.classList.remove("target");
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    take(files);
  });
}

/**
 * A whole problem that is pasted anywhere is read as a file is, so that no field takes one list and loses the rest.
 * @param {Session} session
 */
export function acceptProblems(session) {
  acceptDrops(document.body, (files) => openProblem(session, files));
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!PROBLEM.test(text.slice(0, 1e5))) return;
    event.preventDefault();
    openProblem(session, [new File([text], "the pasted text")]);
  });
}
