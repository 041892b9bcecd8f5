// The words and the numbers: the verdict, the progress of long work, the warnings and the tables.

import { button, capitalised, find, html, set, typeset, update, write } from "./dom.js";

/** The facts of the report that also stand under the verdict. */
const SUMMARY = ["dimension", "circuits", "check"];

const verdict = find("verdict", HTMLElement);
const headline = find("headline", HTMLElement);
const work = find("work", HTMLElement);
const warnings = find("warnings", HTMLElement);
const notice = find("notice", HTMLElement);

/**
 * @param {View} view
 * @param {boolean} placed whether its complaint stands beside a field
 * @param {() => void} retry
 */
export function drawVerdict(view, placed, retry) {
  const { status, digest, complaint } = view;
  set(verdict, { "data-status": status });
  const text =
    digest?.headline ??
    (placed ? "The problem cannot be taken as it stands." : `${capitalised(complaint?.message ?? "")}.`);
  write(headline, text);
  const count = view.warnings.length;
  update(find("summary", HTMLElement), [
    ...(digest?.facts ?? [])
      .filter(([name]) => SUMMARY.includes(name))
      .map(([name, value]) => html("span", {}, `${name} `, html("b", {}, value.replace(/[:,].*/, "")))),
    ...(placed
      ? [
          html("span", {}, `${capitalised(complaint?.message ?? "")}.`),
          button("Go to the field", () => focusOn("aside [aria-invalid=true]"), { class: "link" }),
        ]
      : []),
    ...(digest ? [button("Edit", () => focusOn("#spectrum"), { class: "link to-form" })] : []),
    ...(["cancelled", "failed"].includes(status) ? [button("Try again", retry, { class: "link" })] : []),
    ...(count > 0
      ? [
          button(count > 1 ? `${count} warnings` : "1 warning", () => warnings.scrollIntoView({ block: "center" }), {
            class: "link warning",
          }),
        ]
      : []),
  ]);
  update(
    warnings,
    view.warnings.map((warning) => html("li", {}, `${capitalised(warning)}.`)),
  );
  update(
    find("omissions", HTMLElement),
    view.omissions.map((omission) => html("li", {}, omission)),
  );
}

/** @param {string} selector */
function focusOn(selector) {
  const field = document.querySelector(selector);
  if (field instanceof HTMLElement) field.focus();
}

/**
 * The verdict keeps its height during a drag, so that a longer reason does not push the figure from under the pointer.
 * @param {boolean} held
 */
export function holdVerdict(held) {
  verdict.style.height = held ? `${verdict.offsetHeight}px` : "";
}

/** @param {Progress | undefined} progress nothing once the work has ended */
export function drawProgress(progress) {
  work.hidden = !progress;
  if (!progress) return;
  const bar = find("progress", HTMLProgressElement);
  find("stage", HTMLElement).textContent =
    `Working for ${progress.seconds} s${progress.stage && `: ${progress.stage}`}`;
  if (progress.total > 0) bar.value = progress.done / progress.total;
  else bar.removeAttribute("value");
}

/** @param {View} view */
export function drawReport({ digest, command }) {
  find("report", HTMLElement).hidden = !digest;
  find("command", HTMLElement).textContent = command ?? "";
  const facts = digest?.facts.length
    ? [table({ title: "Facts", header: [], named: true, rows: digest.facts }, "facts")]
    : [];
  find("tables", HTMLElement).replaceChildren(...facts, ...(digest?.grids ?? []).map((grid) => table(grid, "numbers")));
}

/**
 * @param {Grid} grid
 * @param {string} kind
 */
function table({ title, header, named, rows }, kind) {
  const head = html("tr", {}, ...header.map((name) => html("th", { scope: "col" }, ...typeset(name))));
  const body = rows.map((cells) =>
    cells.length === 0
      ? html("tr", {}, html("td", { colspan: 99, class: "gap" }, "Rows are left out here; a download has them all."))
      : html(
          "tr",
          {},
          ...cells.map((cell, i) =>
            named && i === 0 ? html("th", { scope: "row" }, ...typeset(cell)) : html("td", {}, cell),
          ),
        ),
  );
  const content = html(
    "table",
    { class: kind },
    html("thead", {}, ...(header.length > 0 ? [head] : [])),
    html("tbody", {}, ...body),
  );
  return html("div", { class: "card" }, html("h2", {}, title), html("div", { class: "scroll", tabindex: 0 }, content));
}

/**
 * Tells of something that is no part of the result, such as a file that was refused. No messages take the notice away.
 * @param {string[]} messages
 * @param {HTMLElement[]} actions
 */
export function notify(messages, actions = []) {
  notice.hidden = messages.length === 0;
  notice.replaceChildren(
    ...messages.map((message) => html("p", {}, `${capitalised(message)}.`)),
    html(
      "div",
      { class: "tools" },
      ...actions,
      button("Close", () => notify([])),
    ),
  );
}
