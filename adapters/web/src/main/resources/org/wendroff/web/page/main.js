// Joins the parts: the user's edits and moves go to the session, and its answers are drawn.

import { drawCharts } from "./charts.js";
import { capitalised, find } from "./dom.js";
import { acceptProblems } from "./drops.js";
import { EXAMPLES } from "./examples.js";
import { drawFigure, figure } from "./figure.js";
import { Form } from "./form.js";
import { Handles } from "./handles.js";
import { Inspector } from "./inspector.js";
import { drawProgress, drawReport, drawVerdict, holdVerdict, notify } from "./report.js";
import { call, limits, messageOf } from "./server.js";
import { Session } from "./session.js";
import { fromAddress } from "./sheet.js";
import { enableExports, startToolbar } from "./toolbar.js";

const PAUSE_MILLIS = 120;

const main = find("main", HTMLElement);
const instrument = find("instrument", HTMLElement);

const { offer, reading, largestRequest } = await call("start", {}).catch((error) => {
  notify([messageOf(error)]);
  throw error;
});
limits.largestRequest = largestRequest;

/** The options of the command line, and the first example if they give no list. */
const start = offer.fields.some(({ key, kind }) => kind.startsWith("list") && key in reading.sheet)
  ? reading.sheet
  : { ...EXAMPLES[0].sheet, ...reading.sheet };

/** @type {Diagram | undefined} */
let drawn;
/**
 * The view whose report is yet to be drawn.
 * @type {View | undefined}
 */
let reported;
let finishing = 0;

const session = new Session({
  rewritten: (sheet) => form.fill(sheet),
  asked() {
    window.clearTimeout(finishing);
    main.ariaBusy = "true";
    enableExports(Boolean(session.view?.digest));
  },
  working(progress) {
    main.classList.toggle("stale", !session.view);
    drawProgress(progress);
  },
  answered: show,
});
const form = new Form(offer, session);
const handles = new Handles(session.move, (id, typing) => inspector.select(id, typing));
const inspector = new Inspector(session.move, (id) => handles.highlight(id));

/**
 * @param {View} view
 * @param {string} gesture
 */
function show(view, gesture) {
  drawProgress(undefined);
  window.clearTimeout(finishing);
  if (view.digest) reported = view;
  // The tables lie below the figure and are slow to lay out, so they wait for a pause in the moves.
  finishing = window.setTimeout(finish, gesture === "" ? 0 : PAUSE_MILLIS);
  if (view.complaint?.field === "move") {
    inspector.complain(`${capitalised(view.complaint.message)}.`);
    return;
  }
  // After a complaint the last figure stays, faded. It can be dragged back only if a move led there.
  main.classList.toggle("stale", !view.digest);
  instrument.inert = !view.digest && gesture === "";
  drawVerdict(view, form.mark(view), () => session.restore(session.sheet));
  enableExports(Boolean(view.digest));
  if (view.digest) {
    drawn = view.diagram;
    draw(gesture);
  }
}

function finish() {
  if (reported) drawReport(reported);
  reported = undefined;
  main.ariaBusy = String(session.isAtWork());
}

/** @param {string} gesture */
function draw(gesture) {
  instrument.hidden = !drawn;
  if (!drawn) return;
  instrument.classList.toggle("round", drawn.turn > 0);
  const layout = drawFigure(drawn);
  handles.draw(layout);
  inspector.draw(layout, gesture);
  drawCharts(drawn, gesture);
}

startToolbar(offer, session);
acceptProblems(session);
for (const type of ["grab", "release"]) {
  figure.addEventListener(type, () => {
    holdVerdict(type === "grab");
    session.address.hold(type === "grab");
  });
}

let width = 0;
new ResizeObserver(() => {
  if (document.body.clientWidth !== width) requestAnimationFrame(() => draw(""));
  width = document.body.clientWidth;
}).observe(document.body);

window.addEventListener("popstate", () => {
  session.address.leave();
  session.restore(fromAddress() ?? start);
});

const inAddress = fromAddress();
if (!inAddress) notify(reading.notes);
session.address.replace(inAddress ?? start);
session.restore(inAddress ?? start);
