// `/register`, under a toolchain's Node and Babel.

const { execFileSync } = require("node:child_process");
const { createProject, nodePathOf } = require("../../support/project");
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

const DIRECTIVE = '{ runs: 0, get count() { "use lazy"; return ++this.runs; } }';

/** Another tool's hook, which replaces one module as testdouble does, edits a second and compiles a third. */
const OTHER_HOOK = `
  export async function load(url, context, next) {
    const give = (source) => ({ format: "module", source, shortCircuit: true });
    if (url.endsWith("?mocked")) return give('export const value = "mock";');
    if (url.endsWith(".word")) return give(${JSON.stringify(`export default ${DIRECTIVE};`)});
    const loaded = await next(url, context);
    return url.endsWith("?edited") ? { ...loaded, source: String(loaded.source).replace('"module/', '"edited/') } : loaded;
  }
`;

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
  "module/reprinted.ts": `const a = 1, b = 2; let n: unknown = 1; (n as number)++;
    export default { lazy values: [<number>(a + b) * 10, n] };`,
  "module/directive.js": `export default ${DIRECTIVE};`,
  "commonjs/directive.ts": `export = ${DIRECTIVE};`,
  "typeless/directive.js": `module.exports = ${DIRECTIVE};`,
  "module/untouched.js": 'export default function ( ) {  return "{ lazy load }"  }',
  "node_modules/dependency/index.js": "module.exports = { lazy a: 1 };",
  "node_modules/loader-user/index.js":
    'module.exports = [typeof require.cache, typeof require.extensions, require("./module.mjs").sep];',
  "node_modules/loader-user/module.mjs": 'export { sep } from "node:path/posix";',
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
    reprinted: (await load("module/reprinted.ts")).default.values,
    directives: await Promise.all(["module/directive.js", "commonjs/directive.ts", "typeless/directive.js"].map(
      (name) => load(name).then((exports) => exports.default ?? exports).then((o) => [o.count, o.count]))),
    literal: await import("./commonjs/literal.js").then((exports) => [exports.a, exports.default.b]),
    isOneInstance: (await import("./commonjs/a.ts")).default === require("./commonjs/a.ts"),
    untouched: String((await load("module/untouched.js")).default),
    dependency: await failure(import("dependency")),
    loaderUser: (await import("loader-user")).default,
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

// Of its members, only `used`, `o.a`, `B.read` and `method(0)` run.
const COVERED = `// A comment counts as run.
class A {
  lazy used = 1 + 1;
  get unused() {
    const a = 1;
    return a + 2;
  }
  method(x) {
    if (x) {
      return 1;
    }
    return 2;
  }
}
const o = {
  lazy a() {
    return 1;
  },
  lazy b() {
    return 2;
  },
  lazy c: [
    3,
  ],
};
class B {
  lazy a = [
    1,
  ]
  static lazy b = [
    2,
  ]
  lazy #c = [
    3,
  ]
  lazy [String("d")]() {
    return 4;
  }
  lazy async e() {
    return 5;
  }
  static lazy read = [
    6,
  ]
}
new B(B.read);
`;

const UNCOVERED_LINES = `export default async function* (events) {
  const files = {};
  for await (const { type, data } of events) {
    for (const { path, lines } of type === "test:coverage" ? data.summary.files : [])
      files[path.split(/[\\\\/]/).at(-1)] = lines.filter(({ count }) => count === 0).map(({ line }) => line);
  }
  yield JSON.stringify(files);
}`;

function nodeMajorOf(toolchain) {
  return parseInt(execFileSync(nodePathOf(toolchain), ["--print", "process.versions.node"], { encoding: "utf8" }));
}

module.exports = function register({ toolchain, babel }) {
  const { files, commands } = recipe("Node, with no build");
  const nodeMajor = nodeMajorOf(toolchain);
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

    test("keeps the meaning of the TypeScript around a member", () => {
      expect(tour.reprinted).toEqual([30, 2]);
    });

    test("knows the directive", () => {
      expect(tour.directives).toEqual(Array(3).fill([1, 1]));
    });

    test("a CommonJS literal with lazy members keeps its named exports", () => {
      expect(tour.literal).toEqual([1, 2]);
    });

    test("leaves look-alikes and dependencies alone", () => {
      expect(tour.untouched).toBe('function ( ) {  return "{ lazy load }"  }');
      expect(tour.dependency).toMatch(/^Unexpected identifier/);
    });

    test("a CommonJS dependency that is imported has the whole `require`", () => {
      expect(tour.loaderUser).toEqual(["object", "object", "/"]);
    });

    test("works beside the hooks that another tool has on the loader thread", () => {
      project.write({
        "other-tool.mjs": `import { register } from "node:module";
          register("data:text/javascript,export const load = (url, context, next) => next(url, context)");`,
        "beside.mjs": `import user from "loader-user"; import { value } from "./commonjs/a.js";
          console.log(JSON.stringify({ user, lazy value: value }));`,
      });
      expect(report(project, [`--${way}`, REGISTER, "--import", "./other-tool.mjs", "beside.mjs"])).toEqual({
        user: ["object", "object", "/"],
        value: "commonjs/a.js",
      });
    });

    test.each(["before", "after"])("a hook that is registered %s it runs on files with lazy members", (order) => {
      project.write({
        "hook.mjs": OTHER_HOOK,
        "add-hook.mjs": 'import { register } from "node:module"; register("./hook.mjs", import.meta.url);',
        "a.word": "",
        "hooked.mjs": `import made from "./a.word";
          const names = ["module/a.js?mocked", "module/a.ts?mocked", "commonjs/a.js?mocked", "module/a.js?edited", "module/a.ts?edited"];
          const values = await Promise.all(names.map(async (name) => (await import("./" + name)).value));
          console.log(JSON.stringify({ values, counts: [made.count, made.count] }));`,
      });
      const flags = [`--${way}=${REGISTER}`, "--import=./add-hook.mjs"];
      const { values, counts } = report(project, [...(order === "after" ? flags : flags.reverse()), "hooked.mjs"]);
      expect(values).toEqual(["mock", "mock", "mock", "edited/a.js", "edited/a.ts"]);
      // Node runs every --require first. What a later hook makes is out of an earlier one's sight.
      if (order === "before" && way === "import") expect(counts).toEqual([1, 1]);
    });

    test("a throw in an initializer points at the user's line and column", () => {
      expect(tour.throwers.map(topFrames)).toEqual(["throwers.js", "windows #1.ts", "throwers.ts"].map(expectedFrames));
    });

    test("a compile error shows the user's own line", () => {
      const frame = expect.stringMatching(/wrong\.[jt]s: .*lazy[^]*> 2 \| const o = \{ lazy a \};/);
      expect(tour.errors).toEqual([frame, frame]);
    });

    test.each(["commonjs", "module"])("compiles a command without an extension, as %s", (folder) => {
      const command = `#!/usr/bin/env node
        let runs = 0;
        const o = { get a() { "use lazy"; return ++runs; }, lazy b: 2 };
        console.log(JSON.stringify([o.a, o.a, o.b]));`;
      project.write({ [`${folder}/command`]: command });
      expect(report(project, [`--${way}`, REGISTER, `${folder}/command`])).toEqual([1, 1, 2]);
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

    test("an unused import runs if the file's tsconfig has verbatimModuleSyntax", () => {
      const verbatim = { compilerOptions: { verbatimModuleSyntax: true } };
      const configs = {
        none: {},
        direct: { "tsconfig.json": `// A comment\n${JSON.stringify(verbatim)}` },
        extended: { "tsconfig.json": { extends: "./base.json" }, "base.json": verbatim },
        overridden: {
          "tsconfig.json": { extends: "../extended/base.json", compilerOptions: { verbatimModuleSyntax: false } },
        },
        referenced: {
          "tsconfig.json": { files: [], references: [{ path: "./other.json" }, { path: "./app.json" }] },
          "other.json": { include: ["other"], references: [{ path: "." }] },
          "app.json": { ...verbatim, include: ["src"] },
        },
        unreadable: { "tsconfig.json": { extends: "not-installed" } },
      };
      const project = create({
        "main.mjs": Object.keys(configs)
          .map((folder) => `import "./${folder}/src/a.mts";`)
          .join(""),
      });
      for (const [folder, files] of Object.entries(configs)) {
        project.write({
          ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text])),
          [`${folder}/src/a.mts`]: 'import type { T } from "./missing"; import { unused } from "./effect.mjs";',
          [`${folder}/src/effect.mjs`]: `export const unused = console.log("${folder}");`,
        });
      }
      expect(project.node(["--import", REGISTER, "main.mjs"])).toMatchObject({
        status: 0,
        stdout: "direct\nextended\nreferenced\n",
        stderr: expect.stringMatching(/cannot read the tsconfig.json.*not-installed/),
      });
    });

    test("under verbatimModuleSyntax, only `import type` and `export type` load nothing", () => {
      const clauses = [
        "import { type T }",
        "import type { U }",
        "export { type V }",
        "export type { W }",
        "import * as x",
      ];
      const project = create({
        "tsconfig.json": { compilerOptions: { verbatimModuleSyntax: true } },
        "main.mts": clauses.map((clause, index) => `${clause} from "./${index}.mjs";`).join("\n"),
        ...Object.fromEntries(clauses.map((clause, index) => [`${index}.mts`, `console.log("${clause}");`])),
      });
      expect(succeed(project, ["--import", REGISTER, "main.mts"])).toBe(
        "import { type T }\nexport { type V }\nimport * as x\n",
      );
    });

    describe("node:test's coverage", () => {
      const sources = {
        "a.mjs": `${COVERED}export { A, o };\n`,
        "b.cjs": `${COVERED}module.exports = { A, o };`,
        "c.mts": `${COVERED}export { A, o };\n`.replaceAll("\n", "\r\n"),
        "d.cts": `${COVERED}export { A, o };\n\n`,
      };
      const spec = `import { test } from "node:test";
        for (const name of ${JSON.stringify(Object.keys(sources))})
          test(name, async () => { const { A, o } = await import("./" + name); new A().method(0) + new A().used + o.a; });`;
      const command = ["--import", REGISTER, "--test", "--experimental-test-coverage", "spec.mjs"];
      let project;

      beforeAll(() => {
        project = create({ ...sources, "spec.mjs": spec, "reporter.mjs": UNCOVERED_LINES });
      });

      test.each(["value", "slot"])("names the lines that did not run, under cache: %j", (cache) => {
        project.write({ "options.cjs": `require("${REGISTER}")({ cache: "${cache}" });` });
        const flags = ["--enable-source-maps", "--test-reporter=./reporter.mjs", "--import=./options.cjs"];
        const never = [5, 6, 7, 10, 11, 20, 23, 28, 29, 31, 32, 34, 35, 37, 38, 40, 41];
        const uncovered = report(project, [...flags, ...command]);
        expect(uncovered).toMatchObject(Object.fromEntries(Object.keys(sources).map((name) => [name, never])));
      });

      test("asks for --enable-source-maps where Node needs that", () => {
        expect(succeed(project, command).includes("--enable-source-maps")).toBe(nodeMajor >= 22);
      });
    });

    test.each([`--require ${REGISTER}`, `--import=${REGISTER}`])("serves `mocha %s`", (flag) => {
      const check = 'it("works", () => { if ({ lazy a: value }.a !== "lib") throw new Error(); });';
      const sources = {
        "package.json": { type: "module" },
        "lib.js": asModule("lib"),
        "lib.cjs": asScript("lib"),
        "test/a.js": `import { value } from "../lib.js"; ${check}`,
        "test/b.mjs": `import { value } from "../lib.js"; ${check}`,
        "test/c.cjs": `const { value } = require("../lib.cjs"); ${check}`,
        "test/d.ts": `import { value } from "../lib.js"; ${check}`,
      };
      const project = create(sources, ["@babel/core", "@babel/preset-typescript", "mocha"]);
      // Mocha resolves `--require` from its own folder, which here is a link to the checkout.
      const env = { NODE_PATH: project.at("node_modules") };
      expect(succeed(project, [project.binPath("mocha"), ...flag.split(" "), "test/*"], { env })).toContain(
        "4 passing",
      );
    });

    // Neither Babel 8 nor Node 22 takes `assert`.
    if (babel === 7 && nodeMajor < 22) {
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
