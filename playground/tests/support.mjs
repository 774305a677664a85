// Real Chromium, and the built page served from a sub-path.

import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { after, before } from "node:test";
import { chromium } from "playwright-core";
import { Playground } from "./driver.mjs";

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
async function serveBuild() {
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
