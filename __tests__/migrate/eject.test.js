// The way out: after `eject`, a project is checked and run with the package gone.

const fs = require("node:fs");
const path = require("node:path");
const { readCases, runCase } = require("../support/cases");
const { compile } = require("../support/compile");
const { ROOT } = require("../support/project");
const { ejected, PACKAGE } = require("./ejected");

const sample = (name) => fs.readFileSync(path.join(ROOT, "__fixtures__/eject", name), "utf8");

const STRICTEST = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  declaration: true,
  skipLibCheck: true,
  target: "es2022",
  module: "nodenext",
  rootDir: "src",
  outDir: "dist",
};

function buildAndRun(files, options, { compilerOptions, flags = [] } = {}) {
  const project = ejected(
    {
      ...files,
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions: { ...STRICTEST, ...compilerOptions } },
    },
    { flags: ["--options", JSON.stringify(options), ...flags], tools: ["typescript"] },
  );
  project.uninstall();
  expect(project.node([project.binPath("typescript", "tsc")])).toMatchObject({ status: 0, output: "" });
  return project.node(["dist/main.js"]).output;
}

const SHARED = ["--helpers", "src/util/lazy.ts"];

test.each([
  [{}, []],
  [{}, SHARED],
  [{ cache: "getter", resettable: true, classes: { enumerable: true } }, SHARED],
  [{ cache: "slot", retry: true }, []],
])(
  "stock tsc accepts it, every member keeps its type, and the program runs, with the options %j and the flags %j",
  (options, flags) => {
    const output = buildAndRun({ "src/shop.ts": sample("shop.ts"), "src/main.ts": sample("main.ts") }, options, {
      flags,
    });
    const members = `3,3,9,4,"9\\nm²","yes",4,"fixed",[3,"1",[1],2],3,"3.00!","me",null,2,"open","red",[]`;
    expect(output).toBe(`[[],${members},["anonymous","Anonymous",42],["area","total"]]\n`);
  },
);

test("literal types stay under `as const` and `readonly`", () => {
  const main = `const f = () => 1;
    const o = { lazy a: "k", lazy b: [1, -2], inner: [{ lazy c: { d: (true) } }], lazy e: f(), lazy g: [f()] } as const;
    const p = <const>{ lazy a: \`\${"k"}\` };
    class A { lazy readonly a = "k"; static lazy readonly b = -1; lazy readonly #c = 1n; lazy c() { const c: 1n = this.#c; return c; }
      lazy readonly list = [1]; lazy wide = "k"; }
    const a = new A();
    a.wide = "other";
    a.list.push(2);
    const all: ["k", readonly [1, -2], true, number, readonly [number], "k", "k", -1] =
      [o.a, o.b, o.inner[0].c.d, o.e, o.g, p.a, a.a, A.b];
    console.log(all.join(), a.c);`;
  expect(buildAndRun({ "src/main.ts": main }, {})).toBe("k,1,-2,true,1,1,k,k,-1 1n\n");
});

test("a class with a legacy decorator", () => {
  const main = `const service = (target: object) => {};\n@service\nexport class A { lazy x = [1]; lazy y = 2; }\nconsole.log(new A().x);`;
  const compilerOptions = { experimentalDecorators: true, noUnusedParameters: false };
  expect(buildAndRun({ "src/main.ts": main }, {}, { compilerOptions })).toBe("[ 1 ]\n");
});

describe("the language cases hold for ejected code", () => {
  const cases = readCases().filter(
    ({ options, error, same, syntax }) => !error && !same && !syntax && JSON.stringify(options) === '{"cache":"value"}',
  );
  const nameOf = (index) => `${index}.${cases[index].ext ?? "js"}`;
  let project;
  beforeAll(() => (project = ejected(Object.fromEntries(cases.map(({ source }, index) => [nameOf(index), source])))));

  test.each(cases.map((entry, index) => [entry.title, index]))("%s", (_, index) =>
    runCase(cases[index], (_, { ext }) => compile(project.read(nameOf(index)), { options: false, ext })),
  );
});

test("a byte-order mark and CRLF are kept, other files are not touched, and a second run changes nothing", () => {
  const other = "// lazy b: 1\nconst  b   = [1,2,]";
  const project = ejected({
    "a.js": "\uFEFFconst o = {\r\n  lazy a: `1\r\n2`,\r\n};\r\nconsole.log([o.a]);\r\n",
    "b.js": other,
  });
  expect(project.read("a.js")).toMatch(/^\uFEFFconst o = (?:[^\n]*\r\n)+$/);
  expect([project.node(["a.js"]).output, project.read("b.js")]).toEqual(["[ '1\\n2' ]\n", other]);
  expect(project.run("eject", ".", "--write").stdout).toContain("Wrote 0 files.");
});

test("the scripts of components", () => {
  const vue = (script) =>
    `<template><p>{{ o.a }} lazy a: 1</p></template>\n<script setup lang="ts">${script}</script>\n`;
  const svelte = (script) => `<script module>${script}</script>\n<script>${script}</script>\n<p>{o.a}</p>\n`;
  const before = "\nconst o = { lazy a: 6 * 7 };\n";
  const project = ejected({ "a.vue": vue(before), "b.svelte": svelte(before) }, { tools: ["vue"] });
  project.uninstall();

  const [, script] = /<script module>([^]*?)<\/script>/.exec(project.read("b.svelte"));
  expect(project.read("b.svelte")).toBe(svelte(script));
  expect(project.node(["-p", `${script}; o.a`]).output).toBe("42\n");
  const render = `
    const { parse, compileScript } = require("vue/compiler-sfc");
    compileScript(parse(fs.readFileSync("a.vue", "utf8")).descriptor, { id: "a", inlineTemplate: true }).content`;
  const component = compile(project.node(["-p", render]).stdout, { options: false, ext: "ts" });
  project.write({
    "a.mjs": component,
    "main.mjs": `import { h } from "vue"; import { renderToString } from "vue/server-renderer"; import A from "./a.mjs";
      console.log(await renderToString(h(A)));`,
  });
  expect(project.node(["main.mjs"]).output).toBe("<p>42 lazy a: 1</p>\n");
});

test("it lists what still names the package, and a copy of the runtime serves ejected members", () => {
  const main = `import { isInitialized, reset } from "babel-plugin-lazy-properties/runtime";
    import "babel-plugin-lazy-properties/testing";
    let n = 0;
    const a = new (class { lazy x = ++n; })();
    console.log(isInitialized(a, "x"), a.x, a.x, (reset(a, "x"), a.x));`;
  const project = ejected({
    "main.mjs": main,
    "babel.config.js": 'module.exports = { plugins: ["lazy-properties"] };',
  });
  expect(project.stdout).toContain(
    '  babel.config.js: "lazy-properties"\n  main.mjs: "babel-plugin-lazy-properties/runtime"',
  );

  fs.cpSync(project.at(PACKAGE, "lib/esm"), project.at("vendor/lazy"), { recursive: true });
  project.uninstall();
  project.write({
    "main.mjs": project.read("main.mjs").replace(/babel-plugin-lazy-properties\/(\w+)/g, "./vendor/lazy/$1/index.js"),
  });
  expect(project.node(["main.mjs"]).output).toBe("false 1 1 2\n");
});
