// `/register`, under a toolchain's Node and Babel.

const { createProject } = require("../../support/project");
const { recipe } = require("../support/recipes");
const { report, succeed } = require("../support/run");
const { SOURCE, expectedFrames, topFrames } = require("../support/throwers");

const REGISTER = "babel-plugin-lazy-properties/register";

const member = (text) => `new (class { lazy value = "${text}"; })().value`;
const asModule = (text, type = "") => `export const value${type} = ${member(text)};`;
const asScript = (text, type = "") => `const value${type} = ${member(text)}; exports.value = value;`;

/** Each exports its own path as `value`, and also its format. */
const MODULES = Object.fromEntries(
  [
    ["module/a.js", asModule, "module"],
    ["module/a.ts", asModule, "module"],
    ["module/a.cjs", asScript, "commonjs"],
    ["module/a.cts", asModule, "commonjs"],
    ["module/script.cts", asScript, "commonjs"],
    ["commonjs/a.js", asScript, "commonjs"],
    ["commonjs/a.ts", asModule, "commonjs"],
    ["commonjs/script.ts", asScript, "commonjs"],
    ["commonjs/a.mjs", asModule, "module"],
    ["commonjs/a.mts", asModule, "module"],
    ["typeless/module.js", asModule, "module"],
    ["typeless/module.ts", asModule, "module"],
    ["typeless/script.js", asScript, "commonjs"],
    ["typeless/script.ts", asScript, "commonjs"],
    ["typeless/a space, é and 100%.ts", asModule, "module"],
  ].map(([name, write, format]) => {
    const exportFormat = write === asModule ? "export const format" : "exports.format";
    const source = `${write(name, name.endsWith("ts") ? ": string" : "")}
      ${exportFormat} = typeof require === "function" && require.cache ? "commonjs" : "module";`;
    return [name, { source, format }];
  }),
);

const IMPORTS = `
  import { Shape, unit } from "./parts/shape.js";
  import { value as bare } from "./a";
  import { value as typed } from "./a.ts";
  import { value as index } from "./parts";
  import { value as both } from "./parts/both.js";
  export { value as again } from "./parts/index.js";
  enum Level { Low }
  class Box { declare phantom: Shape; constructor(private size: number) {} lazy area = <number>unit * this.size; }
  export const values = async () =>
    [new Box(2).area, Object.keys(new Box(2)), Level[0], bare, typed, index, both, (await import("./parts/shape")).unit];
`;

const importsIn = (folder) => ({
  [`${folder}/imports.ts`]: IMPORTS,
  [`${folder}/parts/shape.ts`]: "export interface Shape {}\nexport const unit: number = 3;",
  [`${folder}/parts/index.ts`]: 'export const value = "index";',
  [`${folder}/parts/both.ts`]: 'export const value = "ts";',
  [`${folder}/parts/both.js`]: folder === "module" ? 'export const value = "js";' : 'exports.value = "js";',
});

const FILES = {
  ...Object.fromEntries(Object.entries(MODULES).map(([name, { source }]) => [name, source])),
  ...importsIn("module"),
  ...importsIn("commonjs"),
  "module/package.json": { type: "module" },
  "commonjs/package.json": { type: "commonjs" },
  "module/throwers.js": SOURCE,
  "module/windows #1.ts": `\uFEFF${SOURCE.replaceAll("\n", "\r\n")}`,
  "commonjs/throwers.ts": SOURCE,
  "commonjs/sloppy.js": "#!/usr/bin/env node\nwith ({ lazy a: 010 }) exports.value = a;\nreturn new.target;",
  "typeless/assigned.ts": `import type { A } from "./missing"; import path = require("node:path"); export = { lazy sep: path.posix.sep };`,
  "typeless/awaits.ts": "const o = { lazy a: 1 }; globalThis.awaited = await o.a;",
  "commonjs/literal.js": "const a = 1; module.exports = { a, lazy b: 2 };",
  "module/data.json": { n: 1 },
  "module/attributes.js": 'import data from "./data.json" with { type: "json" }; export default { lazy n: data.n };',
  "module/untouched.js": 'export default function ( ) {  return "{ lazy load }"  }',
  "node_modules/dependency/index.js": "module.exports = { lazy a: 1 };",
  "module/wrong.ts": "const a: number = 1;\nconst o = { lazy a };\n",
  "commonjs/wrong.js": "const a = 1;\nconst o = { lazy a };\n",
  // Its own Babel config is not the hook's business.
  "babel.config.json": { plugins: ["not-installed"] },
};

const TOUR = `
  import { createRequire } from "node:module";
  import { Worker } from "node:worker_threads";
  import { once } from "node:events";
  const require = createRequire(import.meta.url);
  const load = process.argv[2] === "require" ? async (name) => require("./" + name)
    : (name) => import("./" + name.split("/").map(encodeURIComponent).join("/"));
  const failure = (loading) => loading.then(() => "loaded", (error) => error.message);

  const modules = {};
  for (const name of ${JSON.stringify(Object.keys(MODULES))}) {
    const { value, format } = await load(name);
    modules[name] = { value, format };
  }
  const throwers = [];
  for (const name of ["module/throwers.js", "module/windows #1.ts", "commonjs/throwers.ts"]) {
    throwers.push((await load(name)).stacks());
  }
  await import("./typeless/awaits.ts");
  const [fromWorker] = await once(new Worker("./worker.js"), "message");

  console.log(JSON.stringify({
    modules, throwers, fromWorker,
    imports: [await (await import("./module/imports.ts")).values(), await (await load("commonjs/imports.ts")).values()],
    unusual: [
      (await load("commonjs/sloppy.js")).value, require("./typeless/assigned").sep, globalThis.awaited,
      (await import("./module/attributes.js")).default.n,
    ],
    literal: await import("./commonjs/literal.js").then((exports) => ["a" in exports, exports.default.b]),
    isOneInstance: (await import("./commonjs/a.ts")).default === require("./commonjs/a.ts"),
    untouched: String((await load("module/untouched.js")).default),
    dependency: await failure(import("dependency")),
    errors: [await failure(load("module/wrong.ts")), await failure(load("commonjs/wrong.js"))],
  }));
`;

const WORKER = `require("node:worker_threads").parentPort.postMessage(${member("worker")});`;

// The entry of a CommonJS program, in a cycle with the file that it requires.
const ENTRY = `
  import { partner } from "./partner";
  export const runs = (globalThis.runs = (globalThis.runs ?? 0) + 1);
  const object = { lazy a: 1 };
  console.log(JSON.stringify([object.a, partner, runs, require.main === module, process.argv.slice(2)]));
`;

// Tells the options apart: by default the first read leaves a data property.
const DESCRIBE = 'const o = { lazy a: 1 }; o.a; console.log("get" in Object.getOwnPropertyDescriptor(o, "a"));';

module.exports = function register({ toolchain, babel }) {
  const { files, commands } = recipe("Node, with no build");
  const create = (more, tools = ["@babel/core", "@babel/preset-typescript"]) =>
    createProject({ toolchain, tools, files: more });

  describe.each(["import", "require"])("/register, given to --%s and loading files that way", (way) => {
    let project, tour;

    beforeAll(() => {
      project = create({ ...FILES, "tour.mjs": TOUR, "worker.js": WORKER });
      tour = report(project, [`--${way}`, REGISTER, "tour.mjs", way]);
    });

    test("runs every kind of file, in the format that Node would give it", () => {
      const expected = Object.entries(MODULES).map(([name, { format }]) => [name, { value: name, format }]);
      expect(tour.modules).toEqual(Object.fromEntries(expected));
      expect(tour.isOneInstance).toBe(true);
    });

    test("finds TypeScript's imports, and compiles its enums and parameter properties", () => {
      const values = (folder) => [6, ["size"], "Low", `${folder}/a.ts`, `${folder}/a.ts`, "index", "js", 3];
      expect(tour.imports).toEqual([values("module"), values("commonjs")]);
    });

    test("takes sloppy scripts, `export =`, top-level await, import attributes and workers", () => {
      expect([...tour.unusual, tour.fromWorker]).toEqual([8, "/", 1, 1, "worker"]);
    });

    test("a CommonJS literal with lazy members is the default import, and has no named ones", () => {
      expect(tour.literal).toEqual([false, 2]);
    });

    test("leaves look-alikes and dependencies alone", () => {
      expect(tour.untouched).toBe('function ( ) {  return "{ lazy load }"  }');
      expect(tour.dependency).toMatch(/^Unexpected identifier/);
    });

    test("a throw in an initializer points at the user's line and column", () => {
      expect(tour.throwers.map(topFrames)).toEqual(["throwers.js", "windows #1.ts", "throwers.ts"].map(expectedFrames));
    });

    test("a compile error shows the user's own line", () => {
      const frame = expect.stringMatching(/wrong\.[jt]s: .*lazy[^]*> 2 \| const o = \{ lazy a \};/);
      expect(tour.errors).toEqual([frame, frame]);
    });

    test("a CommonJS entry is the main module, and runs once", () => {
      project.write({
        "commonjs/entry.ts": ENTRY,
        "commonjs/partner.ts": 'import "./entry"; export const partner = 2;',
      });
      expect(report(project, [`--${way}`, REGISTER, "commonjs/entry.ts", "arg"])).toEqual([1, 2, 1, true, ["arg"]]);
    });
  });

  describe("/register", () => {
    test("runs app.ts in silence, with the default options or those of a set-up file", () => {
      const project = create({ ...files, "app.ts": `import "./script.cjs";\n${DESCRIBE}`, "script.cjs": DESCRIBE });
      const [plain, withOptions] = commands.map((command) => project.node(command));
      expect(plain).toMatchObject({ status: 0, output: "false\nfalse\n" });
      expect(withOptions).toMatchObject({ status: 0, output: "true\ntrue\n" });
    });

    // Node 20 takes `assert`. Node 24 and Babel 8 do not.
    if (babel === 7) {
      test("takes import assertions, beside a member or a look-alike", () => {
        const data = 'import data from "./data.json" assert { type: "json" };';
        const project = create({
          "data.json": { n: 1 },
          "member.mjs": `${data} import f from "./look-alike.mjs"; console.log(JSON.stringify([{ lazy a: data.n }, String(f)]));`,
          "look-alike.mjs": `${data} export default ( ) => "{ lazy load }";`,
        });
        expect(report(project, ["--import", REGISTER, "member.mjs"])).toEqual([{ a: 1 }, '( ) => "{ lazy load }"']);
      });
    }

    test("is a function to `require`, which refuses a wrong option; JavaScript needs no preset", () => {
      const main = `
        const register = require("${REGISTER}");
        try { register({ cach: "slot" }); } catch (error) { console.log(error.message); }
        register({ cache: "getter", helpers: "import" });
        require("./script.js");
        import("./module.mjs").then(() => import("./typed.ts")).catch((error) => console.log(error.message));
      `;
      const sources = { "main.js": main, "script.js": DESCRIBE, "module.mjs": DESCRIBE, "typed.ts": DESCRIBE };
      expect(succeed(create(sources, ["@babel/core"]), ["main.js"]).split("\n")).toEqual([
        expect.stringContaining('Unknown option "cach". Did you mean "cache"?'),
        "true",
        "true",
        expect.stringContaining(`npm install --save-dev @babel/preset-typescript@${babel}`),
        "",
      ]);
    });
  });
};
