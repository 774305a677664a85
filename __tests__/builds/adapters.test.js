const { createProject } = require("../support/project");
const { adapters, madeByOthers, MEMBERS, setUp } = require("./suites/adapters");
const { OPENING_EXAMPLE, recipe } = require("./support/recipes");
const { expectSuccess, report, succeed } = require("./support/run");
const { CURRENT } = require("./support/toolchains");

adapters(CURRENT, ["Rollup", "webpack", "webpack with /loader"]);
madeByOthers(CURRENT, ["Rollup", "webpack"]);

test("webpack gives the text of a script as it was written", () => {
  const { project, build } = setUp(CURRENT, "webpack");
  project.write({
    "src/member.js": MEMBERS,
    "src/main.js": 'import text from "./member.js" with { type: "text" }; console.log(JSON.stringify(text));',
  });
  expectSuccess(build());
  expect(report(project, ["dist/main.js"])).toBe(MEMBERS);
});

test("options arrive, and imported helpers suit both CommonJS and a module that imports nothing", () => {
  const { project, build } = setUp(CURRENT, "webpack");
  project.write({
    "src/common.js": "module.exports = { lazy a: 1 };",
    "src/bare.mjs": "globalThis.bare = { lazy b: 2 };",
    "src/main.js": `import common from "./common.js"; import "./bare.mjs";
      console.log(JSON.stringify([common.a, bare.b, Object.keys(bare)]));`,
  });
  expectSuccess(build((line) => line.replace("()", '({ helpers: "import", enumerable: false })')));
  expect(report(project, ["dist/main.js"])).toEqual([1, 2, []]);
});

test("each adapter is a function, to `import` and to `require`", () => {
  const script = `
    import { createRequire } from "node:module";
    const found = [];
    for (const name of ["esbuild", "rollup", "rolldown", "webpack", "rspack", "rsbuild", "tsup", "bun", "loader"]) {
      const entry = "babel-plugin-lazy-properties/" + name;
      const imported = (await import(entry)).default;
      found.push(typeof imported === "function" && imported === createRequire(import.meta.url)(entry));
    }
    console.log(JSON.stringify(found));
  `;
  expect(report(createProject({ files: { "load.mjs": script } }), ["load.mjs"])).toEqual(Array(9).fill(true));
});

test("a config may spread what an adapter returns, as it would one plugin", () => {
  const script = `
    import { build } from "vite";
    import { rollup } from "rollup";
    import forRollup from "babel-plugin-lazy-properties/rollup";
    import forVite from "babel-plugin-lazy-properties/vite";
    const bundle = await rollup({ input: "main.js", plugins: [{ ...forRollup() }] });
    await bundle.write({ file: "rollup.mjs" });
    await build({ logLevel: "silent", plugins: [{ ...forVite(), apply: "build" }], build: { ssr: "main.js" } });
    await import("./rollup.mjs");
    await import("./dist/main.mjs");
  `;
  const files = { "build.mjs": script, "main.js": "console.log({ lazy a: 1 }.a);" };
  const project = createProject({ tools: ["@babel/core", "rollup", "vite"], files });
  expect(project.node(["build.mjs"]).output).toBe("1\n1\n");
});

test("a wrong option stops the build", () => {
  const { output, status } = setUp(CURRENT, "Rollup").build((line) => line.replace("()", '({ cache: "slots" })'));
  expect(output).toMatch(/Option "cache" must be .*, not "slots"/);
  expect(status).toBe(1);
});

test("/loader behind ts-loader keeps its type check, and its map leads to the user's column", () => {
  const project = createProject({
    tools: ["@babel/core", "webpack", "ts-loader", "typescript"],
    files: {
      ...recipe("webpack and Rspack").files,
      "tsconfig.json": { compilerOptions: { strict: true, target: "es2022", sourceMap: true, types: [] } },
      "main.ts": `let runs: number = 0;
        const o = { get stack(): string | undefined { "use lazy"; runs++; return new Error().stack; } };
        console.log(JSON.stringify([o.stack, o.stack && runs]));
        export const wrong: number = o.stack;`,
      "build.cjs": `const config = { mode: "development", entry: "./main.ts", devtool: "source-map", ...require("./webpack.config.cjs") };
        require("webpack")(config, (error, stats) => console.log(JSON.stringify(stats.toJson().errors.map(({ message }) => message))));`,
    },
  });
  expect(report(project, ["build.cjs"])).toEqual([expect.stringContaining("TS2322")]);
  expect(report(project, ["--enable-source-maps", "dist/main.js"])).toEqual([
    expect.stringContaining("main.ts:2:82"),
    1,
  ]);
});

test("ahead of ts-loader, a subclass with lazy members can use its name in a static field", () => {
  const project = createProject({
    tools: ["@babel/core", "webpack", "ts-loader", "typescript"],
    files: {
      "tsconfig.json": { compilerOptions: { target: "es2022", types: [] } },
      "main.ts": `class Single extends Object { lazy size = 1; static instance = new Single(); }
        console.log(Single.instance.size);`,
      "build.mjs": `import lazyProperties from "babel-plugin-lazy-properties/webpack";
        import webpack from "webpack";
        const rules = [{ test: /\\.ts$/, loader: "ts-loader", options: { transpileOnly: true } }];
        webpack({ mode: "none", entry: "./main.ts", module: { rules }, plugins: [lazyProperties()] }, () => {});`,
    },
  });
  succeed(project, ["build.mjs"]);
  expect(report(project, ["dist/main.js"])).toBe(1);
});

test("the manual's call of `lower` keeps the types, and gives a map", () => {
  const project = createProject({ files: recipe("Any other tool").files });
  expect(succeed(project, ["compile.mjs"])).toMatch(/get total\(\): number[^]*\[ 'cart\.ts' \]/);
});

test("the manual's lazy-tsc command compiles its opening example", () => {
  const project = createProject({
    tools: ["@babel/core", "typescript"],
    files: {
      "tsconfig.json": { compilerOptions: { target: "es2022", types: [], noCheck: true } },
      "cart.ts": `${OPENING_EXAMPLE}
        let runs = 0;
        const sum = () => (runs++, 10), cart = new Cart();
        console.log(JSON.stringify([cart.tax, cart.total, runs]));`,
    },
  });
  succeed(project, [project.binPath("babel-plugin-lazy-properties", "lazy-tsc"), ...recipe("tsc").commands[0]]);
  expect(report(project, ["dist/cart.js"])).toEqual([2, 10, 1]);
});
