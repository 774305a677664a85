// `/vite`, under a toolchain's Vite and Babel.

const { readdirSync } = require("node:fs");
const { createProject } = require("../../support/project");
const { recipe } = require("../support/recipes");
const { expectSuccess, report, succeed } = require("../support/run");
const { SOURCE, expectedFrames, topFrames } = require("../support/throwers");
const { EFFECTS_OUTPUT, UNUSED_FILES, keptBecauseLazy } = require("../support/unused");

const dependency = (name) => ({
  [`node_modules/${name}/package.json`]: { name, version: "1.0.0", main: "index.js" },
  [`node_modules/${name}/index.js`]: `exports.name = "${name}";`,
});

/** A `.note` file is no JavaScript until this plugin has run, as late as a plugin can by its place. */
const NOTES = `{ name: "notes", enforce: "post", transform: (text, id) => id.endsWith(".note") ? text.slice("# note".length) : null }`;
const COUNTER = 'const counter = { runs: 0, get next() { "use lazy"; return ++this.runs; } };';

const CONFIG = recipe("Vite and Vitest").files["vite.config.mjs"];

const APP = {
  "vite.config.mjs": CONFIG.replace(
    /plugins: \[(.*)\]/,
    `plugins: [$1, ${NOTES}], worker: { plugins: () => [${NOTES}] }`,
  ),
  ...UNUSED_FILES,
  ...dependency("in-initializer"),
  ...dependency("behind-lazy-file"),
  "package.json": { private: true, type: "module" },
  "tsconfig.json": {
    compilerOptions: { target: "es2022", experimentalDecorators: true, jsx: "react", jsxFactory: "h" },
  },
  "index.html": '<script type="module" src="/src/page.js"></script>',
  "inline.html": '<script type="module">import "in-initializer"; console.log({ lazy a: "inline" }.a);</script>',
  "src/page.js": `
    import { values } from "./app.ts";
    console.log(values(), new Worker(new URL("./worker.js", import.meta.url), { type: "module" }));
  `,
  "src/worker.js": 'import { reads } from "./made.note"; console.log({ lazy a: "from a worker" }.a, ...reads);',
  "src/made.note": `# note ${COUNTER} export const reads = [counter.next, counter.next];`,
  "src/words.css": 'p::after { content: "use lazy"; }',
  "node_modules/uncompiled/index.js": `${COUNTER} export default counter.next;`,
  "src/app.ts": `
    import { name } from "in-initializer";
    import text from "./view.tsx?raw";
    import { view } from "./view";
    import { reads } from "./made.note";
    export { stacks } from "./throwers.js";
    export { stacks as typedStacks } from "./typed-throwers";
    enum Level { Low = 1 }
    let runs = 0;
    class Cart { constructor(private size: number) {} lazy label: string = (runs++, name + this.size + <number>Level.Low); }
    const cart = new Cart(2);
    ${COUNTER}
    export const values = () =>
      [runs, cart.label, cart.label, runs, view.node, text.includes("{ lazy node"), counter.next, counter.next, ...reads];
  `,
  "src/view.tsx": `
    import { name } from "behind-lazy-file";
    const h = (tag: string, props: object, child: string) => tag + ":" + child;
    export const view = { lazy node: <b lazy>{name}</b> };
  `,
  "src/decorated.ts": `
    const inject = (): any => () => {};
    @inject()
    export class Service {
      @inject() eager = 2;
      constructor(@inject() readonly size: number) {}
      lazy twice = this.size * this.eager;
      static lazy shared = "shared";
    }
    export const values = () => [new Service(1).twice, Service.shared];
  `,
  "src/replaced.ts": `
    import Nameless from "./nameless";
    const extend = (Class: any): any => class extends Class { extended = true; };
    @extend class Replaced { lazy value = this.extended; static lazy shared = "shared"; }
    export const values = () => [new Replaced().value, Replaced.shared, new Nameless().value];
  `,
  "src/nameless.ts": `
    const extend = (Class: any): any => class extends Class {};
    @extend export default class { lazy value = "nameless"; }
  `,
  "src/chained.ts": `
    const rule: any = { text: () => ({ optional: () => () => {} }) };
    class Form { @rule.text().optional() name = "a"; lazy title = this.name; }
    export const values = () => [new Form().title];
  `,
  "src/pragma.tsx": `
    /** @jsx own */
    const own = (tag: string) => "own " + tag, key = "view";
    const object = { lazy [key]: () => <b /> };
    export const values = () => [object.view()];
  `,
  "src/merged.ts": `
    export class Point { lazy x = 1; }
    export interface Point { y?: number }
    export namespace Point { export const origin = new Point(); }
    export const values = () => [Point.origin.x];
  `,
  "src/throwers.js": SOURCE,
  "src/typed-throwers.ts": SOURCE,
  "src/look-alike.js": 'export default  "{ lazy load }" ;',
  "src/wrong.ts": "const a: number = 1;\nconst o = { lazy a };\n",
};

const VALUES = [0, "in-initializer21", "in-initializer21", 1, "b:behind-lazy-file", true, 1, 1, 1, 1];

// The scan is on its own until its result is in: no file has been requested by then.
const DEV = `
  import { readFileSync, existsSync } from "node:fs";
  import { setTimeout } from "node:timers/promises";
  import { createLogger, createServer } from "vite";
  const problems = [];
  const customLogger = { ...createLogger("silent"), warn: (text) => problems.push(text), error: (text) => problems.push(text) };
  const server = await createServer({
    customLogger,
    optimizeDeps: { entries: process.argv.slice(2) },
    server: { host: "127.0.0.1", port: 0, watch: null },
  });
  await server.listen();
  const metadata = "node_modules/.vite/deps/_metadata.json";
  await server.transformRequest("/src/look-alike.js");
  for (let tries = 0; tries < 600 && !existsSync(metadata) && problems.length === 0; tries++) await setTimeout(50);
  if (!existsSync(metadata)) throw new Error("The scan has no result: " + problems.join());
  const scanned = Object.keys(JSON.parse(readFileSync(metadata, "utf8")).optimized).sort();

  const get = async (path) => (await fetch("http://127.0.0.1:" + server.httpServer.address().port + path)).text();
  const served = {};
  await get("/inline.html");
  for (const path of ["/src/app.ts", "/src/made.note?import", "/src/worker.js?worker_file&type=module", "/inline.html?html-proxy&index=0.js"]) {
    served[path] = await get(path);
  }
  const lookAlike = await get("/src/look-alike.js");
  const css = await get("/src/words.css?direct");

  const app = await server.ssrLoadModule("/src/app.ts");
  const stacks = [app.stacks(), app.typedStacks()].map((list) => list.map((stack) => server.ssrRewriteStacktrace(stack)));
  const logged = [...problems];
  const valuesOf = (path) => server.ssrLoadModule(path).then(({ values }) => values()).catch(String);
  const [decorated, replaced] = [await valuesOf("/src/decorated.ts"), await valuesOf("/src/replaced.ts")];
  const merged = await valuesOf("/src/merged.ts");
  const [chained, pragma] = [await valuesOf("/src/chained.ts"), await valuesOf("/src/pragma.tsx")];
  const error = await server.transformRequest("/src/wrong.ts").catch(({ message, loc }) => ({ message, loc }));
  console.log(JSON.stringify({ scanned, served, lookAlike, css, values: app.values(), stacks, decorated, replaced, merged, chained, pragma, logged, error }));
  await server.close();
`;

const BUILD = `
  import { build } from "vite";
  const run = (outDir, options) => build({ logLevel: "warn", build: { outDir, target: "es2022", ...options } });
  await run("dist/pages", { modulePreload: false, rollupOptions: { input: ["index.html", "inline.html"] } });
  await run("dist/server", { ssr: "src/app.ts", sourcemap: true });
  await run("dist/dependency", { rollupOptions: { input: "node_modules/uncompiled/index.js" } });
  await run("dist/unused", { rollupOptions: { input: "src/unused/index.js", output: { entryFileNames: "index.js" } } });
  await run("dist/effects", { rollupOptions: { input: "src/effects/index.js", output: { entryFileNames: "index.js" } } });
`;

const THROWERS = ["throwers.js", "typed-throwers.ts"];

/** `scansPages`: whether the dependency scan can take a lazy member in an inline script. */
function vite({ toolchain }, { scansPages }) {
  const create = (files) => createProject({ toolchain, tools: ["@babel/core", "vite"], files: { ...APP, ...files } });

  describe("Vite's dev server", () => {
    let dev;

    beforeAll(() => {
      dev = report(create({ "dev.js": DEV }), ["dev.js", "index.html", ...(scansPages ? ["inline.html"] : [])]);
    });

    test("the dependency scan gets through files with lazy members", () => {
      expect(dev.logged).toEqual([]);
      expect(dev.scanned).toEqual(["behind-lazy-file", "in-initializer"]);
    });

    test("serves modules, generated ones, workers and inline scripts compiled, and look-alikes as they are", () => {
      const compiled = expect.stringContaining("ReferenceError");
      expect(Object.values(dev.served)).toEqual([compiled, compiled, compiled, compiled]);
      expect(dev.lookAlike).toContain(APP["src/look-alike.js"]);
      expect(dev.css).toBe(APP["src/words.css"]);
    });

    test("runs modules for SSR, with true stack traces", () => {
      expect(dev.values).toEqual(VALUES);
      expect(dev.stacks.map(topFrames)).toEqual(THROWERS.map(expectedFrames));
    });

    test("leaves decorators to Vite, those that only TypeScript's older kind allows too", () => {
      expect([dev.decorated, dev.chained]).toEqual([[2, "shared"], ["a"]]);
    });

    test("a JSX pragma still heads its file", () => {
      expect(dev.pragma).toEqual(["own b"]);
    });

    test("a decorator may replace a class with lazy members", () => {
      expect(dev.replaced).toEqual([true, "shared", "nameless"]);
    });

    test("a class with lazy members merges with a namespace", () => {
      expect(dev.merged).toEqual([1]);
    });

    test("a compile error shows the user's own line", () => {
      expect(dev.error.message).toMatch(/wrong\.ts: .*lazy[^]*> 2 \| const o = \{ lazy a \};/);
      expect(dev.error.loc).toMatchObject({ line: 2, column: 12 });
    });
  });

  describe("vite build", () => {
    let project, built;

    beforeAll(() => {
      project = create({ "build.js": BUILD, "browser.cjs": "globalThis.Worker = class {};" });
      built = project.node(["build.js"]);
      expectSuccess(built);
    });

    test("builds pages, inline scripts and workers that run", () => {
      const run = (asset) => succeed(project, ["--require", "./browser.cjs", `dist/pages/assets/${asset}`]);
      const scriptOf = (page) => /src="\/assets\/(.*?)"/.exec(project.read(`dist/pages/${page}`))[1];
      const worker = readdirSync(project.at("dist/pages/assets")).find((name) => name.startsWith("worker"));
      expect(run(scriptOf("index.html"))).toContain("b:behind-lazy-file");
      expect([run(scriptOf("inline.html")), run(worker)]).toEqual(["inline\n", "from a worker 1 1\n"]);
    });

    test("builds for SSR, with true stack traces", () => {
      const script = `const app = await import("./dist/server/app.js");
        console.log(JSON.stringify([app.values(), app.stacks(), app.typedStacks()]));`;
      const [values, ...stacks] = report(project, ["--enable-source-maps", "--input-type=module", "--eval", script]);
      expect(values).toEqual(VALUES);
      expect(stacks.map(topFrames)).toEqual(THROWERS.map(expectedFrames));
    });

    test("warns of a dependency that was published with the directive in it", () => {
      expect(built.output).toMatch(/uncompiled.index\.js has a "use lazy" getter, which will compute on every read/);
    });

    test("drops what it would drop without `lazy`", () => {
      expect(keptBecauseLazy(project.read("dist/unused/index.js"))).toEqual([]);
    });

    test("keeps calls and reads whose results are unused", () => {
      expect(succeed(project, ["dist/effects/index.js"])).toBe(EFFECTS_OUTPUT);
    });
  });
}

module.exports = { APP, VALUES, vite };
