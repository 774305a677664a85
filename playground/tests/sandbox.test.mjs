import assert from "node:assert/strict";
import { test } from "node:test";
import { usePlayground } from "./support.mjs";

const { open, site } = usePlayground();

test("user code", async (t) => {
  const playground = await open(t);
  const { page } = playground;

  await t.test("has no page, origin or storage", async () => {
    const lines = await playground.run(`
      console.log(typeof document, typeof parent, typeof localStorage, typeof RTCPeerConnection, origin);
      try { indexedDB.open("a"); } catch (error) { console.log(error.name); }
    `);
    assert.deepEqual(lines, ["undefined undefined undefined undefined null", "SecurityError"]);
  });

  await t.test("makes no request, even to the page's own server", async () => {
    const lines = await playground.run(`
      const url = "${site.url}from-user-code";
      const outcomeOf = (target) => new Promise((resolve, reject) => {
        target.onopen = target.onload = target.onmessage = resolve;
        target.onerror = (event) => reject(event.preventDefault());
      });
      const attempts = {
        fetch: () => fetch(url, { mode: "no-cors" }),
        xhr() { const request = new XMLHttpRequest(); request.open("GET", url, false); request.send(); },
        socket: () => outcomeOf(new WebSocket(url.replace("http", "ws"))),
        events: () => outcomeOf(new EventSource(url)),
        script: () => importScripts(url),
        module: () => eval("import(url)"),
        worker: () => outcomeOf(new Worker(URL.createObjectURL(new Blob([\`importScripts("\${url}")\`])))),
        font: () => new FontFace("a", "url(" + url + ")").load(),
      };
      for (const [name, attempt] of Object.entries(attempts)) {
        try { await attempt(); } catch { console.log(name); }
      }
    `);
    assert.deepEqual(lines, ["fetch", "xhr", "socket", "events", "script", "module", "worker", "font"]);
    assert.deepEqual(site.strays, []);
  });

  await t.test("is stopped at the time limit, keeping what it printed", async () => {
    for (const endless of ["for (;;);", "setInterval(() => {}, 100);"]) {
      const workerEnded = page.waitForEvent("worker").then((worker) => worker.waitForEvent("close"));
      assert.deepEqual(await playground.run(`console.log("before"); ${endless}`), ["before"]);
      assert.equal(await playground.text("#status"), "Stopped at the limit of 3 seconds.");
      await workerEnded;
    }
  });

  await t.test("is waited for, through timers and promises", async () => {
    const lines = await playground.run(`
      clearInterval(setInterval(() => {}, 1));
      console.log(await { lazy async a() { return 1; } }.a);
      setTimeout(() => { console.warn(2); Promise.reject(new Error("late")); }, 100);
    `);
    assert.deepEqual(lines, ["1", "2", "Uncaught Error: late (line 4)"]);
    assert.equal(await playground.text("#status"), "Ended with an error.");
  });

  await t.test("can count and time its reads", async () => {
    const lines = await playground.run(`
      const o = { lazy a: console.count("a") };
      console.time(); o.a; o.a; console.timeEnd(); console.timeEnd();
      console.count("a"); console.countReset("a"); console.count("a");
    `);
    assert.match(lines.join("|"), /^a: 1\|default: [\d.]+ ms\|Timer "default" does not exist\|a: 2\|a: 1$/);
  });

  await t.test("may start with a hashbang", async () => {
    assert.deepEqual(await playground.run("#!/usr/bin/env node\nthrow new Error('a');"), [
      "Uncaught Error: a (line 2)",
    ]);
  });

  await t.test("starts afresh each time", async () => {
    await playground.run("globalThis.left = 1;");
    assert.deepEqual(await playground.run("console.log(typeof left);"), ["undefined"]);
  });

  await t.test("is told what it may import", async () => {
    assert.match((await playground.run('import "left-pad";'))[0], /Cannot import "left-pad". The playground has only/);
  });

  await t.test("has its output capped", async () => {
    const lines = await playground.run(`
      console.log("x".repeat(1e6));
      for (let i = 0; i < 1000; i++) console.log(i);
      for (let i = 0; i < 100; i++) inspect({ lazy a: i });
      throw 1;
    `);
    assert.equal(lines[0], `${"x".repeat(2000)}…`);
    assert.deepEqual(lines.slice(499), [
      "498",
      "Only the first 500 lines are shown.",
      "Only the first 40 inspected properties are shown.",
      "Uncaught 1",
    ]);
    assert.equal(await page.locator(".comparison").count(), 40);
  });

  await t.test("has its text shown as text", async () => {
    const html = "<img src=x>";
    const lines = await playground.run(
      `console.log("${html}"); inspect({ lazy "${html}": "${html}" }); throw "${html}";`,
    );
    assert.deepEqual(lines, [html, `Uncaught "${html}"`]);
    assert.equal((await playground.comparison(`object["${html}"]`)).Moura[1], `"${html}"`);
    assert.equal(await page.locator("img[src]").count(), 0);
  });
});
