import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { usePlayground } from "./support.mjs";

const frozenLinks = JSON.parse(readFileSync(new URL("../../__tests__/playground/frozen-links.json", import.meta.url)));

const { open, site } = usePlayground();

async function assertNothingRan(playground) {
  assert.equal(await playground.text("#status"), "Not run yet.");
  assert.equal(await playground.text("#console"), "");
}

test("a copied link restores the source and options, and runs only when asked", async (t) => {
  const author = await open(t);
  await author.paste("const o = { lazy shared: 1 as number }; console.log(o);");
  await author.control("Language").selectOption("TypeScript");
  await author.button("Shah, later").click();
  const link = await author.copy("Copy link");
  // The address follows too, for a reload.
  await author.page.waitForURL(link);

  const reader = await open(t, link.slice(site.url.length));
  await reader.waitForText("#output", "shared");
  assert.equal(await reader.text("#config"), await author.text("#config"));
  await assertNothingRan(reader);
  await reader.button("Moura").click();
  await assertNothingRan(reader);

  await reader.button("Run").click();
  assert.deepEqual(await reader.console(), ["{ shared: [Getter] }"]);
});

test("frozen links, pasted into an open page, open whole and run when asked", async (t) => {
  const playground = await open(t);
  for (const { fragment, opensAs } of frozenLinks) {
    await playground.page.goto(site.url + fragment);
    const lines = opensAs.source.split("\n");
    await playground.waitForText("#source", lines[0]);
    assert.deepEqual(await playground.page.locator("#source .cm-line").allTextContents(), lines);
    assert.equal(await playground.control("Language").inputValue(), opensAs.language);
    assert.equal(await playground.control("cache in classes").inputValue(), opensAs.settings.classes.cache);
    await assertNothingRan(playground);

    await playground.button("Run").click();
    await playground.console();
    assert.equal(await playground.text("#status"), "Finished.");
  }
});

test("a damaged link gets a message, and leaves a page that works", async (t) => {
  const playground = await open(t, frozenLinks[0].fragment.slice(0, -10));
  await playground.waitForText("#notice", /This link cannot be opened. It is damaged/);
  await assertNothingRan(playground);
  assert.deepEqual(await playground.run("console.log(1)"), ["1"]);
  assert.equal(await playground.text("#notice"), "");
});

test("where there is no clipboard, as over plain HTTP, the page says why", async (t) => {
  const playground = await open(t);
  await playground.page.evaluate(() => delete Object.getPrototypeOf(navigator).clipboard);
  await playground.button("Copy link").click();
  await playground.waitForText("#notice", "Nothing was copied. The browser allows it only on HTTPS or localhost.");
});

test("a link made as the manual says opens, and runs the manual's example", async (t) => {
  const manual = readFileSync(new URL("../../docs/playground.md", import.meta.url), "utf8");
  const [source, json] = Array.from(manual.matchAll(/^```(?:js|json)\n(.*?)^```/gms), ([, code]) => code);
  const data = deflateSync(JSON.stringify({ ...JSON.parse(json), source })).toString("base64url");
  const playground = await open(t, `#v2.${data}`);
  await playground.waitForText("#output", "order");
  await playground.button("Run").click();
  assert.deepEqual(await playground.console(), []);
  assert.deepEqual(await playground.page.locator("caption code").allTextContents(), [
    "order.total",
    "order.tax",
    "order.price",
  ]);
});
