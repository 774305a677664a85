// The packed package, as a user's tools see it.

const { readFileSync } = require("node:fs");
const vm = require("node:vm");
const { rollup } = require("rollup");
const ts = require("typescript");
const runtime = require("babel-plugin-lazy-properties/runtime");
const { CACHES, compile } = require("../support/compile");
const { createProject } = require("../support/project");

let project;
beforeAll(() => {
  project = createProject({ tools: [] });
});

test.each([
  ["standard", ["functions.mts", "decorators.mts", "standard.mts"], {}],
  ["legacy", ["functions.cts", "decorators.cts"], { experimentalDecorators: true }],
])("the types hold with %s decorators", (_, files, options) => {
  for (const file of files) {
    const fixture = require.resolve(`../../__fixtures__/runtime/types/${file.replace(/\.\w+$/, ".ts")}`);
    project.write({ [file]: readFileSync(fixture) });
  }
  const settings = {
    strict: true,
    module: "node20",
    lib: ["es2022"],
    types: [],
    skipDefaultLibCheck: true,
    ...options,
  };
  const program = ts.createProgram(
    files.map((file) => project.at(file)),
    ts.convertCompilerOptionsFromJson(settings, project.folder).options,
  );
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe("");
});

describe("bundled by Rollup", () => {
  let cache;
  /** Rollup alone does not read `sideEffects`, so it has to see for itself that loading does nothing. */
  async function bundle(names) {
    const input = project.at(`${names.join("-") || "nothing"}.mjs`);
    const entry = "./node_modules/babel-plugin-lazy-properties/lib/esm/runtime/index.js";
    project.write({
      [input.slice(project.folder.length)]: `export { ${names} } from "${entry}"; export const own = 1;`,
    });
    const build = await rollup({ input, cache, onwarn: (warning) => expect(warning).toBeUndefined() });
    ({ cache } = build);
    const [chunk] = (await build.generate({ format: "iife", name: "bundle" })).output;
    const used = Object.keys(chunk.modules).filter((id) => id !== input && chunk.modules[id].renderedLength > 0);
    return { code: chunk.code, modules: used.map((id) => id.split(/esm[\\/]/)[1].replace("\\", "/")) };
  }

  test("an unused import leaves nothing", async () => {
    expect((await bundle([])).modules).toEqual([]);
  });

  test.each(Object.keys(runtime))("%s brings no other export along", async (name) => {
    const { code, modules } = await bundle([name]);
    expect(Object.keys(runtime).filter((other) => new RegExp(`(function|const) ${other}\\b`).test(code))).toEqual([
      name,
    ]);
    if (["isInitialized", "force", "reset", "once"].includes(name)) expect(modules).not.toContain("options.js");
  });

  test("it runs with nothing but the language's own globals", async () => {
    const { code } = await bundle(Object.keys(runtime));
    const use = `const { lazyObject, force, reset, once } = bundle;
      let runs = 0;
      const object = force(lazyObject({ x: () => ++runs }, { resettable: true }));
      reset(object);
      once(() => object.x)();`;
    expect(vm.runInNewContext(code + use)).toBe(2);
  });
});

test("one copy of the package works on what another has defined", () => {
  const source = `
    import { defineLazy } from "babel-plugin-lazy-properties/runtime";
    let runs = 0;
    class A { lazy x = ++runs; static lazy x = ++runs; }
    export default [{ lazy x: ++runs }, Object.freeze({ lazy x: ++runs }), new A(), Object.freeze(new A()), A,
      defineLazy({}, "x", () => ++runs, { cache: CACHE, resettable: true })];`;
  for (const cache of CACHES) {
    const options = { cache, helpers: "import", resettable: true };
    project.write({ [`${cache}.mjs`]: compile(source.replace("CACHE", `"${cache}"`), { options }) });
  }
  const otherCopy = require.resolve("babel-plugin-lazy-properties/runtime");
  project.write({
    "main.cjs": `
      const { force, isInitialized, reset } = require(${JSON.stringify(otherCopy)});
      const history = (object) =>
        [isInitialized(object, "x"), isInitialized(force(object), "x"), object.x, reset(object), isInitialized(object, "x"), object.x];
      Promise.all(${JSON.stringify(CACHES)}.map((cache) => import("./" + cache + ".mjs")))
        .then((modules) => console.log(JSON.stringify(modules.map((module) => module.default.map(history)))));`,
  });
  const expected = [1, 3, 5, 7, 9, 11].map((first) => [false, true, first, null, false, first + 1]);
  expect(project.node(["main.cjs"]).output.trim()).toBe(JSON.stringify(CACHES.map(() => expected)));
});
