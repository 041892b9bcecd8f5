// Starts the program and Chromium, and does on a page what a user does.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @import { Browser, Page } from "playwright-core" */

export const ROOT = fileURLToPath(new URL("../../../../..", import.meta.url));
const PROGRAM = process.env.WENDROFF ?? `${ROOT}wendroff`;

/** @param {string[]} options of `explore` */
export async function startServer(...options) {
  const server = spawn(PROGRAM, ["explore", "--no-browser", ...options], {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  const [address] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
  if (typeof address !== "string") throw new Error(`explore ended with the code ${address}`);
  return { address, stop: () => server.kill() && ended };
}

/** No name resolves in this browser, so a page that needed the network would fail. */
export function startBrowser() {
  return chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}

/**
 * Runs a command line that the page has given, in the project's root.
 * @param {string} command
 */
export function runInShell(command) {
  return execFileSync("sh", ["-c", `wendroff() { "$0" "$@"; }\n${command}`, PROGRAM], { cwd: ROOT, encoding: "utf8" });
}

/** One tab, with a record of what its scripts threw. */
export class Tab {
  /** @type {string[]} */
  errors = [];

  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
  }

  /**
   * @param {Browser} browser
   * @param {{width: number, height: number}} viewport
   */
  static async open(browser, viewport = { width: 1366, height: 768 }) {
    const context = await browser.newContext({ viewport, permissions: ["clipboard-read", "clipboard-write"] });
    return new Tab(await context.newPage());
  }

  /** @param {string} address */
  async visit(address) {
    await this.page.goto("about:blank");
    await this.page.goto(address);
    await this.settle();
  }

  /** Waits until the page shows the answer to all that was asked. */
  async settle() {
    await this.page.locator("#main[aria-busy=false]").waitFor({ state: "attached" });
  }

  /** @param {string} selector */
  async text(selector) {
    await this.settle();
    return (await this.page.locator(selector).textContent()) ?? "";
  }

  /** @param {string} selector */
  async value(selector) {
    await this.settle();
    return this.page.inputValue(selector);
  }

  /** @param {string} name a part of the example's name */
  async example(name) {
    const label = (await this.page.locator("#examples option", { hasText: name }).textContent()) ?? "";
    await this.page.selectOption("#examples", { label });
    await this.settle();
  }

  /**
   * A column of the report's table of this title, without its empty cells.
   * @param {string} title
   * @param {number} index from 1, after the rows' names
   */
  async column(title, index) {
    await this.settle();
    const cells = this.page.locator("#tables .card", { hasText: title }).locator(`td:nth-of-type(${index})`);
    return (await cells.allTextContents()).filter((cell) => cell !== "");
  }

  /** @param {string} name */
  async fact(name) {
    await this.settle();
    return this.page.locator(`.facts tr:has(th:text-is("${name}")) td`).textContent();
  }

  /** @param {string} id of a handle */
  centre(id) {
    return this.middle(`#${id} .halo`);
  }

  /** @param {string} selector */
  async middle(selector) {
    const box = await this.page.locator(selector).boundingBox();
    if (!box) throw new Error(`${selector} is not visible`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  /**
   * @param {string} id of a handle
   * @param {number} right pixels
   * @param {number} down
   */
  async drag(id, right, down = 0) {
    const { x, y } = await this.centre(id);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + right, y + down, { steps: 4 });
    await this.page.mouse.up();
    await this.settle();
  }

  /**
   * @param {string} id of a handle
   * @param {string} text
   */
  async type(id, text) {
    await this.page.locator(`#${id}`).press("Enter");
    await this.page.keyboard.insertText(text);
    await this.page.keyboard.press("Enter");
    await this.settle();
  }

  /**
   * @param {string} selector
   * @param {Record<string, string>} files the content of each by its name
   */
  async drop(selector, files) {
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, content] of entries) transfer.items.add(new File([content], name));
      return transfer;
    }, Object.entries(files));
    await this.page.dispatchEvent(selector, "drop", { dataTransfer });
    await this.settle();
  }
}
