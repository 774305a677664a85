// `/vite` on the <script> blocks of Vue and Svelte, with the frameworks' own plugins.

const { createProject } = require("../support/project");
const { row } = require("./support/recipes");
const { report, succeed } = require("./support/run");
const { topFrames } = require("./support/throwers");
const { APPS } = require("./support/toolchains");

const SHARED = `
export const runs: number[] = [];
export class Cart { lazy total: number = runs.push(0) + 2; }
export const shared = {
  lazy broken: fail(new Error("shared")),
};
function fail(error: Error): never { throw error; }
`;
const own = (exported) => `
const before = runs.length;
const cart = new Cart();
const marked = { get count() { "use lazy"; return runs.length; } };
${exported} class Label { lazy text = "own"; }
const view = { lazy label: new Label().text, lazy broken: fail(new Error("own")) };
Object.assign(globalThis, { reads: [() => shared.broken, () => view.broken] });
`;

const FRAMEWORKS = {
  vue: {
    tools: ["vue", "@vitejs/plugin-vue"],
    plugin: 'import framework from "@vitejs/plugin-vue";',
    component: `<!-- <script> lazy a </script> -->
<template><p>{{ [before, marked.count, cart.total, cart.total, runs.length, marked.count, view.label].join() }}, lazy text</p></template>
<script lang="ts">${SHARED}</script>
<script setup lang="ts" generic="T extends Array<string>">${own("")}</script>
<style>p { color: red }</style>`,
    render: `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      const html = () => renderToString(createSSRApp(App));`,
  },
  svelte: {
    tools: ["svelte", "@sveltejs/vite-plugin-svelte"],
    plugin: 'import { svelte as framework } from "@sveltejs/vite-plugin-svelte";',
    component: `<!-- <script> lazy a </script> -->
<svelte:options runes />
<script module lang="ts">${SHARED}</script>
<script lang="ts">${own("export")}</script>
<p>{[before, marked.count, cart.total, cart.total, runs.length, marked.count, view.label].join()}, lazy text</p>
<style>p { color: red }</style>`,
    render: 'import { render } from "svelte/server"; const html = async () => render(App).body;',
  },
};

// Talks to the server as a page does, and makes one edit after another.
const DEV = `
  import { readFileSync, writeFileSync } from "node:fs";
  import { createLogger, createServer } from "vite";
  const [file] = process.argv.slice(2);
  const logged = [];
  const log = (text) => logged.push(text);
  const customLogger = { ...createLogger("silent"), warn: log, warnOnce: log, error: log };
  const server = await createServer({ customLogger, server: { host: "127.0.0.1", port: 0, watch: null } });
  await server.listen();
  const seen = await (await server.ssrLoadModule("/src/server.js")).observe();
  seen.stacks = seen.stacks.map((stack) => server.ssrRewriteStacktrace(stack));

  const host = "127.0.0.1:" + server.httpServer.address().port;
  const get = async (path) => (await fetch("http://" + host + path)).text();
  const socket = new WebSocket("ws://" + host, "vite-hmr");
  const next = () => new Promise((resolve) => socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.type !== "custom") resolve(message);
  });
  await next();
  await get("/" + file);
  const updates = [];
  for (const [from, to] of [["lazy text<", "new markup<"], ['"own";', '"new script";'], ["lazy label:", "lazy label, other:"]]) {
    const message = next();
    writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
    server.watcher.emit("change", server.config.root + "/" + file);
    const { type, err } = await message;
    const code = await get("/" + file + "?t=" + Date.now());
    updates.push({ type, code, error: err?.message, logged: logged.splice(0).join() });
  }
  console.log(JSON.stringify({ ...seen, updates }));
  socket.close();
  await server.close();
`;

/** On a busy machine, Rolldown would warn of slow plugins. */
const UNTIMED = "build: { rolldownOptions: { checks: { bundlerTimings: false } } }";

describe.each(Object.keys(FRAMEWORKS))("%s", (name) => {
  const { tools, plugin, component, render } = FRAMEWORKS[name];
  const file = `src/App.${name}`;
  const { header, line } = row("Vite");

  function create(options = "") {
    const plugins = line.replace("[", "[framework(), ").replace("lazyProperties()", `lazyProperties(${options})`);
    const files = {
      "package.json": { private: true, type: "module" },
      "vite.config.js": `${header} ${plugin} export default { ${plugins}, ${UNTIMED} };`,
      "index.html": `<script type="module">import App from "/${file}"; console.log(App);</script>`,
      "dev.js": DEV,
      [file]: component,
      "src/server.js": `import App from "./App.${name}"; import raw from "./App.${name}?raw"; ${render}
        const stackOf = (read) => { try { read(); } catch (error) { return error.stack; } };
        export const observe = async () => ({ raw, html: await html(), stacks: reads.map(stackOf) });`,
    };
    return createProject({ ...APPS, tools: ["@babel/core", "vite", ...tools], files });
  }

  function expectComponent({ raw, html, stacks }, { columns }) {
    expect(raw).toBe(component);
    expect(html).toContain(">0,0,3,3,1,0,own, lazy text</p>");
    const frames = component.split("\n").flatMap((text, index) => {
      const column = text.indexOf("new Error") + 1;
      return column ? [`App.${name}:${index + 1}:${column}`] : [];
    });
    const shown = (frame) => (columns ? frame : frame.replace(/:\d+$/, ""));
    expect(topFrames(stacks).map(shown)).toEqual(frames.map(shown));
  }

  describe("the dev server", () => {
    let dev;
    beforeAll(() => {
      dev = report(create(), ["dev.js", file]);
    });

    test("renders, with true stack traces", () => expectComponent(dev, { columns: name === "vue" }));

    test("reloads an edit without reloading the page, and warns of nothing", () => {
      expect(dev.updates.slice(0, 2)).toMatchObject([
        { type: "update", code: expect.stringContaining("new markup"), logged: "" },
        { type: "update", code: expect.stringContaining("new script"), logged: "" },
      ]);
    });

    test("an edit to Vue's markup alone keeps the component's state", () => {
      expect(dev.updates.map(({ code }) => code.includes("_rerender_only = "))).toEqual([name === "vue", false, false]);
    });

    test("a compile error has its line in the component", () => {
      const { error, logged } = dev.updates[2];
      const at = component.split("\n").findIndex((text) => text.includes("lazy label")) + 1;
      expect(error ?? logged).toMatch(new RegExp(`App\\.${name}: .*lazy.* \\(${at}:15\\)`));
    });
  });

  test.each(["{}", '{ helpers: "import", cache: "slot" }'])(
    "builds with the options %s, and warns of nothing",
    (options) => {
      const project = create(options);
      const vite = (...args) => project.node([project.binPath("vite"), "build", "--logLevel", "warn", ...args]);
      expect(vite()).toMatchObject({ status: 0, output: "" });
      expect(vite("--ssr", "src/server.js", "--sourcemap")).toMatchObject({ status: 0, output: "" });
      const script = 'console.log(JSON.stringify(await (await import("./dist/server.js")).observe()))';
      const seen = JSON.parse(succeed(project, ["--enable-source-maps", "--input-type=module", "--eval", script]));
      // Vue's plugin builds a block in TypeScript as a module of its own, whose map knows nothing of ours.
      expectComponent(seen, { columns: false });
    },
  );
});
