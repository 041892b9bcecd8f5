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

const session = new Session({
  rewritten: (sheet) => form.fill(sheet),
  asked() {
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
  main.ariaBusy = String(session.isAtWork());
  drawProgress(undefined);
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
    drawReport(view);
  }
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
figure.addEventListener("grab", () => holdVerdict(true));
figure.addEventListener("release", () => holdVerdict(false));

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
