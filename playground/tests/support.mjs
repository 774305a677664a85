// Real Chromium, and the built page served from a sub-path.

import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { after, before } from "node:test";
import { chromium } from "playwright-core";

const BASE = "/some/sub/path/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export function launchChromium() {
  const executablePath =
    process.env.CHROMIUM_PATH ??
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
      .find((path) => existsSync(path));
  assert(executablePath, "Put chromium on PATH, or set CHROMIUM_PATH.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** `strays` lists the requests for anything but the page's own files. */
export async function serveBuild() {
  const strays = [];
  const server = createServer(async ({ url }, response) => {
    try {
      assert(url.startsWith(BASE));
      const file = url.slice(BASE.length) || "index.html";
      const body = await readFile(new URL(`../dist/${file}`, import.meta.url));
      response.writeHead(200, { "content-type": TYPES[extname(file)] }).end(body);
    } catch {
      strays.push(url);
      response.writeHead(404, { "access-control-allow-origin": "*" }).end();
    }
  });
  server.on("upgrade", ({ url }, socket) => {
    strays.push(url);
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}${BASE}`, strays, close: () => server.close() };
}

/** One browser and server for a test file. `open` gives a test a page of its own, which must not throw. */
export function usePlayground() {
  const site = {};
  let browser;
  before(async () => {
    browser = await launchChromium();
    Object.assign(site, await serveBuild());
  });
  after(async () => {
    await browser?.close();
    site.close?.();
  });

  async function open(t, fragment = "") {
    const playground = await Playground.open(browser, site.url + fragment);
    t.after(async () => {
      await playground.close();
      assert.deepEqual(playground.errors, []);
    });
    return playground;
  }
  return { open, site };
}

/** The page, as a user drives it. */
export class Playground {
  /** Uncaught errors of the page itself. */
  errors = [];
  requests = [];

  static async open(browser, url, contextOptions) {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...contextOptions });
    context.setDefaultTimeout(60_000);
    const playground = new Playground(await context.newPage());
    await playground.page.goto(url);
    return playground;
  }

  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.errors.push(error));
    page.context().on("request", (request) => this.requests.push(request.url()));
  }

  close() {
    return this.page.context().close();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  control(name) {
    return this.page.getByLabel(name, { exact: true });
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  waitForText(selector, hasText) {
    return this.page.locator(selector, { hasText }).first().waitFor();
  }

  async showOptions() {
    if (!(await this.button("Copy config").isVisible())) await this.page.getByText("Options and Babel config").click();
  }

  async paste(source) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), source);
    await this.control("Source").press("ControlOrMeta+a");
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  async copy(name) {
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.button(name).click();
    let text = "";
    while (!text) text = await this.page.evaluate(() => navigator.clipboard.readText());
    return text;
  }

  /** Waits for the run under way, and gives the console's lines. */
  async console() {
    await this.page.locator("body[data-results=current]").waitFor();
    return this.page.locator("#console div").allTextContents();
  }

  async run(source) {
    await this.paste(source);
    await this.button("Run").click();
    return this.console();
  }

  /** For each position, the text of its cells in the first table with this title. */
  async comparison(title) {
    const table = this.page.locator(".comparison", { has: this.page.getByText(title, { exact: true }) }).first();
    const rows = await table
      .locator("tbody tr")
      .evaluateAll((rows) =>
        rows.map(({ cells: [heading, ...cells] }) => [
          heading.firstChild.textContent,
          cells.map((cell) => cell.innerText.replaceAll("\n", ", ")),
        ]),
      );
    return Object.fromEntries(rows);
  }
}
