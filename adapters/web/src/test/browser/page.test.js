// Drives the page in Chromium, against the program as it is shipped.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { connect } from "node:net";
import { after, afterEach, beforeEach, test } from "node:test";
import { ROOT, runInShell, startBrowser, startServer, Tab } from "./harness.js";

const PAPER = "#spectrum=1,2,3,4&leading=3/2,7/2&precision=exact";
const SLOW = "#spectrum=1..6000&leading=1.5,7.5&precision=200";

const [server, browser] = await Promise.all([
  startServer("examples/data/paper-line.json", "--precision", "30"),
  startBrowser(),
]);
const tab = await Tab.open(browser);
const { page } = tab;

/** @param {string} hash */
const visit = (hash) => tab.visit(server.address + hash);
const gammas = () => tab.column("Recurrence coefficients", 2);

/** The paths of the zeros, of the coefficients and of the weights. */
const drawings = () =>
  Promise.all(
    ["#figure .zeros", ...[1, 2, 3].map((i) => `figure:nth-child(${i}) .curve`)].map((selector) =>
      page.locator(selector).evaluateAll((paths) => paths.map((path) => path.getAttribute("d")).join("")),
    ),
  );

beforeEach(() => page.setViewportSize({ width: 1366, height: 768 }));
afterEach(() => assert.deepEqual(tab.errors.splice(0), []));
after(() => Promise.all([browser.close(), server.stop()]));

test("the page opens with the command line's problem, and loads nothing from elsewhere", async () => {
  await visit("");
  assert.equal(await tab.value("#leading"), "3/2, 7/2");
  assert.equal(await tab.fact("precision"), "30");
  assert.deepEqual(await gammas(), ["1", "0.9375", "0.5625"]);
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.ok(loaded.length > 10 && loaded.every((name) => name.startsWith(server.address)));
});

test("every example is solved and drawn", async () => {
  const names = await page.locator("#examples option:not([hidden])").allTextContents();
  assert.equal(names.length, 10);
  for (const name of names) {
    await tab.example(name);
    assert.match(await tab.text("#headline"), /^Solved/, name);
    assert.ok(
      (await drawings()).every((path) => /^M[^N]*$/.test(path)),
      name,
    );
    assert.equal(await tab.text("#warnings"), "", name);
  }
  await tab.example("Kronrod");
  const gamma = (await gammas()).map(Number);
  // A Kronrod matrix of order 15 starts with the first 11 of Legendre's coefficients.
  for (let k = 1; k <= 11; k++) assert.ok(Math.abs(gamma[k - 1] - (k * k) / (4 * k * k - 1)) < 1e-11);
  await tab.example("building");
  assert.match(await tab.text("#figure"), /frequency in Hz/);
  assert.match(await tab.text("#charts"), /Masses.*Springs.*Weights/);
});

test("a free point follows the pointer, the keys and the typed value, and stays in its gap", async () => {
  await visit(PAPER);
  const before = await drawings();
  await tab.drag("free-0", 60);
  assert.ok(Math.abs(Number(await tab.value("#value")) - 2.71) < 0.02);
  assert.equal(await tab.value("#member"), "free");
  for (const [i, path] of (await drawings()).entries()) assert.notEqual(path, before[i]);
  await tab.drag("free-0", 400);
  assert.match(await tab.value("#value"), /^2\.99/);
  await tab.type("free-0", "5/2");
  assert.deepEqual(await gammas(), ["1", "15/16", "9/16"]);
  for (const key of ["ArrowRight", "ArrowRight", "Shift+ArrowLeft"]) await page.press("#free-0", key);
  assert.equal(await tab.value("#value"), "2.595");
  await page.fill("#slider", "250");
  assert.equal(await tab.value("#value"), "2.25");
  await tab.type("free-0", "3.5");
  assert.match(await tab.text("#move-error"), /between 2 and 3/);
  assert.match(await tab.text("#command"), /--trailing 2.25$/);
});

test("a leading point becomes shared on a node, changes the bands past it, and meets an obstruction", async () => {
  await visit("#spectrum=1..6&leading=1.5,4.5");
  const gap = ((await tab.centre("leading-0-1")).x - (await tab.centre("leading-0-0")).x) / 3;
  await tab.drag("leading-0-0", gap / 2 + 2);
  assert.equal(await tab.value("#leading"), "2, 4.5");
  assert.equal(await tab.fact("shared"), "2");
  await tab.drag("share-0", 0, 10);
  assert.equal(await tab.value("#value"), "0.75");
  await page.press("#share-0", "ArrowLeft");
  assert.equal(await tab.value("#value"), "0.7");
  await tab.drag("leading-0-0", gap / 2);
  assert.equal(await tab.fact("bands"), "{1, 2}, {3, 4}, {5, 6}");
  await tab.drag("leading-0-0", 1.75 * gap);
  assert.match(await tab.text("#headline"), /^No solution: .* both lie between 4 and 5/);
  assert.equal(await page.locator("#figure circle.fault").count(), 4);
  for (let press = 0; press < 8; press++) await page.keyboard.press("ArrowLeft");
  assert.equal(await tab.fact("bands"), "{1, 2, 3}, {4}, {5, 6}");
});

test("on the circle a free point is dragged across the angle 0", async () => {
  await visit("#unit=degrees&spectrum=40,180,300&leading=100,200&free=330");
  assert.match(await tab.text("#figure"), /angle in degrees/);
  await tab.drag("free-0", 0, -2 * ((await tab.centre("free-0")).y - (await tab.middle(".axis[r]")).y));
  assert.ok(Math.abs(Number(await tab.value("#value")) - 30) < 1);
  await tab.type("leading-0-0", "190");
  assert.match(await tab.text("#headline"), /^No solution: the arc from the leading point 190 to 200/);
});

test("a structure is chosen in its group, and a symmetry moves two points at once", async () => {
  await visit("#spectrum=-3..3&leading=-1.5,1.5");
  await page.getByText("Structure", { exact: true }).click();
  await page.check("#symmetric");
  assert.equal(await tab.fact("dimension"), "2");
  await tab.type("free-0", "-2.25");
  assert.equal(await page.getAttribute("#free-3", "aria-valuetext"), "2.25");
  await tab.type("leading-0-1", "1.75");
  assert.equal(await tab.value("#leading"), "-1.75, 1.75");
  await tab.example("Line spectral");
  await tab.type("leading-0-2", "0.7");
  assert.match(await tab.value("#lsf"), /^0.28, 0.36, 0.7, /);
  await tab.type("leading-0-2", "1");
  assert.match(await tab.text("#headline"), /must ascend/);
});

test("a fit shows its model and its uncertainty", async () => {
  await visit(PAPER);
  await tab.example("fitted");
  const springs = page.locator("#charts figure", { hasText: "Springs" });
  const band = () => springs.locator("path.deviation").getAttribute("d");
  const before = await band();
  assert.match(`${before} ${await springs.locator("path.model").getAttribute("d")}`, /^M[^MN]+ M[^MN]+$/);
  await page.fill("#spread", "30%");
  await tab.settle();
  assert.notEqual(await band(), before);
});

test("reloading and going back lose nothing, and a drag is one step", async () => {
  await visit(PAPER);
  await tab.drag("free-0", -70);
  const dragged = await gammas();
  await page.fill("#spectrum", "1, 2, 3, 4, 5");
  assert.equal((await gammas()).length, 4);
  await page.reload();
  assert.equal(await tab.value("#spectrum"), "1, 2, 3, 4, 5");
  await page.goBack();
  assert.deepEqual(await gammas(), dragged);
  await page.goBack();
  assert.deepEqual(await gammas(), ["1", "15/16", "9/16"]);
  await page.goForward();
  assert.deepEqual(await gammas(), dragged);
});

test("a sample and the uniform member can be chosen, and the copied command gives the downloaded matrix", async () => {
  await visit("#spectrum=1..7&leading=2.5,4");
  const members = [await gammas()];
  for (const member of ["uniform", "seed"]) {
    await page.selectOption("#member", member);
    members.push(await gammas());
  }
  assert.equal(new Set(members.map(String)).size, 3);
  await page.selectOption("#precision", "digits");
  await tab.settle();
  await tab.drag("share-0", 0, -8);
  await page.click("#copy");
  const command = await page.evaluate(() => navigator.clipboard.readText());
  await page.selectOption("#format", "csv");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  const csv = await readFile(await download.path(), "utf8");
  assert.equal(download.suggestedFilename(), "wendroff.csv");
  assert.ok(csv.includes((await gammas())[2]) && /\d{25}/.test(csv));
  assert.equal(runInShell(`${command} --format csv`), csv);
});

test("files are dropped on the page or on a field, and a problem is pasted", async () => {
  await visit(PAPER);
  await tab.drop("body", {
    "p.json": '{"spectrum": [1, 2, 4], "leading": [3], "tolerance": "1%", "chain": "fixed-free"}',
  });
  assert.equal(await tab.value("#tolerance"), "1%");
  assert.equal((await tab.column("Masses", 1)).length, 3);
  await tab.drop("body", { "q.json": '{"spectrum": [5, 6], "leadnig": [5.5]}' });
  assert.match(await tab.text("#notice"), /'leadnig' is unknown/);
  assert.equal(await tab.value("#spectrum"), "1, 2, 4");
  await tab.drop("#spectrum", { "modes.csv": await readFile(`${ROOT}examples/data/modes.csv`, "utf8") });
  assert.match(await tab.text("#spectrum-error"), /modes\.csv:all/);
  await page.fill("#spectrum", "modes.csv:all");
  await tab.settle();
  await page.reload();
  assert.match(await tab.text("#command"), /--spectrum '2.962, 7.275/);
  await page.evaluate(() => navigator.clipboard.writeText("spectrum\tleading\n1\t1.5\n2\n3\n"));
  await page.press("#spectrum", "Control+v");
  assert.equal(await tab.value("#leading"), "1.5");
});

test("an error stands beside its field, and the user's text is shown as text", async () => {
  await visit(PAPER);
  await page.fill("#leading", "1.5, <i>x</i>");
  assert.match(await tab.text("#leading-error"), /'<i>x<\/i>' is not a number/);
  assert.ok(await page.isDisabled("#download"));
  await tab.drop("#leading", { "<i>y.txt": "1.5\n" });
  assert.match((await tab.fact("read")) ?? "", /<i>y\.txt/);
  assert.equal(await tab.text("#leading-error"), "");
  assert.equal(await page.locator("i").count(), 0);
});

test("long work shows its progress, and is cancelled or overtaken", async () => {
  await visit(PAPER);
  await page.goto(server.address + SLOW);
  await page.locator("#stage", { hasText: /Working for \d+ s: \w/ }).waitFor();
  await page.click("#cancel");
  assert.equal(await tab.text("#headline"), "The work was cancelled.");
  await page.getByText("Try again").click();
  await page.locator("#work").waitFor();
  await tab.example("n = 4");
  assert.deepEqual(await gammas(), ["1", "15/16", "9/16"]);
  assert.ok(await page.isHidden("#work"));
});

test("a late answer never overwrites a newer one", async () => {
  await visit(PAPER);
  // The next answer is held back until it is released, and ignores being aborted.
  const release = await page.evaluateHandle(() => {
    const { fetch } = window;
    /** @type {{now?: () => Promise<void>}} */
    const release = {};
    window.fetch = async (url, options) => {
      window.fetch = fetch;
      const body = await (await fetch(url, { ...options, signal: null })).text();
      return new Promise((resolve) => {
        release.now = () => {
          resolve(new Response(body));
          return new Promise((done) => setTimeout(done, 300));
        };
      });
    };
    return release;
  });
  await page.fill("#spectrum", "1..9");
  await page.waitForFunction(({ now }) => Boolean(now), release);
  await page.fill("#spectrum", "1..5");
  assert.match(await tab.text("#headline"), /order 5/);
  await release.evaluate(({ now }) => now?.());
  assert.match(await tab.text("#headline"), /order 5/);
});

test("the server hangs up on a request that is never finished", { timeout: 60_000 }, async () => {
  const { hostname, port, host } = new URL(server.address);
  const socket = connect(Number(port), hostname).resume();
  socket.write(`POST /call/view HTTP/1.1\r\nHost: ${host}\r\nContent-Length: 100\r\n\r\nspectrum=1`);
  await once(socket, "close");
  await visit(PAPER);
  assert.match(await tab.text("#headline"), /^Solved/);
});

test("a finger drags a point without scrolling the page", async () => {
  await visit(PAPER);
  const touch = await page.context().newCDPSession(page);
  const { x, y } = await tab.centre("free-0");
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (const step of [20, 40, 60]) {
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x + step, y: y - step }] });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  assert.ok(Math.abs(Number(await tab.value("#value")) - 2.71) < 0.02);
  assert.equal(await page.evaluate(() => window.scrollY), 0);
});

test("nothing sticks out of a narrow window", async () => {
  await page.setViewportSize({ width: 360, height: 720 });
  for (const name of ["n = 60", "Twelve", "building"]) {
    await tab.example(name);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth), name);
  }
});
