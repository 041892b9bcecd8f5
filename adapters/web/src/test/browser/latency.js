// Times each step of a drag at n = 60, from the pointer's event to the end of the frame that shows its result.

import { loadavg } from "node:os";
import { startBrowser, startServer, Tab } from "./harness.js";

const STEPS = 100;
const SETTLING_MILLIS = 10_000;

/** @param {(k: number) => number} value of k = 1 … 30 */
const thirty = (value) => Array.from({ length: 30 }, (_, k) => value(k + 1)).join();
const PAPER = `spectrum=${thirty((j) => 2 * j - 1)},${thirty((j) => 2 * j + 59)}&leading=${thirty((k) => 2 * k)},62,64,66,68,70`;

const CASES = [
  ["line, a free point", PAPER, "free-10"],
  ["line, a leading point", PAPER, "leading-0-34"],
  ["line, a share", "spectrum=legendre(61)&leading=legendre(29)", "share-0"],
  ["chain, a free point", `${PAPER}&unit=hz&chain=fixed-free`, "free-10"],
  [
    "circle, a free point",
    `unit=degrees&spectrum=${thirty((j) => 6 * j)},${thirty((j) => 6 * j + 179)}&leading=${thirty((k) => 12 * k - 4)}`,
    "free-7",
  ],
];

const [server, browser] = await Promise.all([startServer(), startBrowser()]);
const tab = await Tab.open(browser);
await tab.page.waitForTimeout(SETTLING_MILLIS);
for (const [name, sheet, id] of CASES) {
  await tab.visit(`${server.address}#${sheet}`);
  const { x, y } = await tab.centre(id);
  await tab.page.mouse.move(x, y);
  await tab.page.mouse.down();
  /** @type {number[]} */
  const times = [];
  for (let step = 1; step <= STEPS; step++) {
    const watch = await tab.page.evaluateHandle(watchOneStep);
    // The steps go to and fro, so that each changes the value, whichever way the point's rail runs.
    const offset = (-1) ** step * (3 + Math.sin(step));
    await tab.page.mouse.move(x + offset, y + offset);
    times.push(await watch.evaluate(({ millis }) => millis));
  }
  await tab.page.mouse.up();
  times.sort((a, b) => a - b);
  const [median, high] = [0.5, 0.95].map((share) => times[share * STEPS].toFixed(0));
  console.log(`${name}: median ${median} ms, 95% within ${high} ms, load ${loadavg()[0].toFixed(1)}`);
}
await Promise.all([browser.close(), server.stop()]);

/** Runs in the page. A task that a frame's callback posts runs once that frame is painted. */
function watchOneStep() {
  /** @type {Promise<number>} */
  const millis = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("a step of the drag changed nothing")), 10_000);
    let start = 0;
    document.addEventListener(
      "pointermove",
      (event) => {
        start = event.timeStamp;
      },
      { once: true },
    );
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(document.querySelector("#figure") ?? document, { childList: true, subtree: true });
  });
  return { millis };
}
