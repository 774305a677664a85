import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { createServer } from "vite";
import { Playground } from "./driver.mjs";
import { launchChromium } from "./support.mjs";

test("the development server listens on loopback, and its page runs", async (t) => {
  // An empty cache, as on a first start.
  const cacheDir = mkdtempSync(join(tmpdir(), "playground-"));
  const root = fileURLToPath(new URL("..", import.meta.url));
  const server = await createServer({ root, cacheDir, logLevel: "error", server: { port: 0 } });
  const browser = await launchChromium();
  t.after(async () => {
    await browser.close();
    await server.close();
    rmSync(cacheDir, { recursive: true });
  });

  await server.listen();
  assert.equal(server.httpServer.address().address, "127.0.0.1");
  const playground = await Playground.open(browser, server.resolvedUrls.local[0]);
  assert.equal((await playground.console()).at(-1), "[1, 2, 3, 4, 5]");
});
