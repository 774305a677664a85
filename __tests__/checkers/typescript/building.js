// The modes of tsc that keep state, which lazy-tsc has with TypeScript 5 and 6.

const { spawn } = require("node:child_process");
const { on, once } = require("node:events");
const { COMMON_JS } = require("./emitting");
const { createTypeScriptProject, errorsIn, tsconfig, withOptions } = require("./project");

const source = (key) => `export class A { lazy b = this.c; c = 1; }
export const d = { e: 1, lazy f: this.e, lazy g: new A().${key} };
`;
const TYPO = "a.ts(2,58): 2339";

const EMITTED = {
  "size.ts": "export const enum Size { Large = 10 }",
  "keyword.ts": 'import { Size } from "./size";\nexport const a = { lazy b: Size.Large };',
  "directive.ts": 'export const c = { get d() { "use lazy"; return 1; } };',
  "plain.ts": "export {};",
};

function emittedValues(project) {
  return project
    .node(["--print", 'JSON.stringify({ ...require("./out/keyword").a, ...require("./out/directive").c })'])
    .output.trim();
}

/** `body` gets a function that waits for the next build, and returns its errors. */
async function watch(project, flags, body) {
  const child = spawn(process.execPath, [project.bin, ...flags], { cwd: project.folder });
  const closed = once(child, "close");
  const chunks = on(child.stdout, "data", { close: ["end"], signal: AbortSignal.timeout(200_000) });
  async function nextErrors() {
    let output = "";
    while (!output.includes("Watching for file changes")) output += (await chunks.next()).value[0];
    return errorsIn(output);
  }

  try {
    await body(nextErrors);
  } finally {
    child.kill();
    await closed;
  }
}

function testBuilding(typescript) {
  test("--incremental replays errors at the user's place, and shares no build info with tsc", () => {
    const project = createTypeScriptProject(typescript, { "a.ts": source("x") }, { incremental: true, noEmit: true });
    project.tsc();
    const first = project.lazyTsc("--pretty");
    expect(first.stdout).toContain("lazy g: new A().x };");
    expect(project.lazyTsc("--pretty").stdout).toBe(first.stdout);
    project.write({ "a.ts": source("b") });
    expect(project.lazyTsc()).toMatchObject({ output: "", status: 0 });
  });

  test("--build follows references, and knows what is up to date", () => {
    const options = { composite: true, emitDeclarationOnly: true, outDir: "types" };
    const project = createTypeScriptProject(typescript, {
      "library/tsconfig.json": tsconfig(options),
      "library/a.ts": source("b"),
      "app/tsconfig.json": tsconfig(options, { references: [{ path: "../library" }] }),
      "app/main.ts": `import { d } from "../library/a";\nexport const h = { lazy i: d.g, lazy j: d.x };`,
    });
    const failed = project.lazyTsc("--build", "app");
    expect(errorsIn(failed.output)).toEqual(["app/main.ts(2,43): 2339"]);
    expect(failed.status).not.toBe(0);

    project.write({ "app/main.ts": `import { d } from "../library/a";\nexport const h = { lazy i: d.g };` });
    const built = project.lazyTsc("-b", "app", "--verbose");
    expect(built.stdout).toContain("'library/tsconfig.json' is up to date");
    expect(built.status).toBe(0);
    expect(project.read("app/types/main.d.ts")).toContain("i: number;");
  });

  test("--watch follows a file as it gains and changes lazy members", async () => {
    const project = createTypeScriptProject(typescript, { "a.ts": "export {};" });
    await watch(project, ["--watch", "--noEmit"], async (nextErrors) => {
      expect(await nextErrors()).toEqual([]);
      project.write({ "a.ts": source("x") });
      expect(await nextErrors()).toEqual([TYPO]);
      project.write({ "other.ts": "export {};" });
      expect(await nextErrors()).toEqual([TYPO]);
      project.write({ "a.ts": source("b") });
      expect(await nextErrors()).toEqual([]);
    });
  });

  test.each(["-p", "-b"])("%s writes again what a change of text, options or our version affects", (mode) => {
    const options = { ...COMMON_JS, incremental: true, listEmittedFiles: true };
    const project = createTypeScriptProject(typescript, EMITTED, options);
    const written = () =>
      project
        .lazyTsc(mode, ".")
        .output.match(/\w+(?=\.js$)/gm)
        ?.sort() ?? [];
    expect(written()).toEqual(["directive", "keyword", "plain", "size"]);

    project.write({ "size.ts": "export const enum Size { Large = 20 }" });
    expect(written()).toEqual(["keyword", "size"]);
    expect(emittedValues(project)).toBe('{"b":20,"d":1}');

    project.write({ "tsconfig.json": tsconfig({ ...options, ...withOptions({ enumerable: false }) }) });
    expect(written()).toEqual(["directive", "keyword"]);
    expect(emittedValues(project)).toBe("{}");
    expect(written()).toEqual([]);

    const manifest = "node_modules/babel-plugin-lazy-properties/package.json";
    project.write({ [manifest]: { ...JSON.parse(project.read(manifest)), version: "99.0.0" } });
    expect(written()).toEqual(["directive", "keyword", "plain", "size"]);
  });

  test.each(["-p", "-b"])("%s repeats the error that kept a file from being written", (mode) => {
    const files = { "a.ts": 'export function a() { "use lazy"; }' };
    const project = createTypeScriptProject(typescript, files, { ...COMMON_JS, incremental: true });
    for (let run = 0; run < 2; run++)
      expect(errorsIn(project.lazyTsc(mode, ".").output)).toEqual(["a.ts(1,23): 990001"]);
  });

  test.each(["--watch", "-b --watch"])("%s writes JavaScript as the text and the options change", async (flags) => {
    const project = createTypeScriptProject(typescript, EMITTED, COMMON_JS);
    await watch(project, flags.split(" "), async (nextErrors) => {
      const nextValues = async () => [...(await nextErrors()), emittedValues(project)];
      expect(await nextValues()).toEqual(['{"b":10,"d":1}']);
      project.write({ "size.ts": "export const enum Size { Large = 20 }" });
      expect(await nextValues()).toEqual(['{"b":20,"d":1}']);
      project.write({ "tsconfig.json": tsconfig({ ...COMMON_JS, ...withOptions({ enumerable: false }) }) });
      expect(await nextValues()).toEqual(["{}"]);
    });
  });

  test("outFile gets one file, with a map that leads to each source", () => {
    const item = (namespace, price) => `namespace ${namespace} { @mark export class Item { lazy price = ${price}; } }`;
    const project = createTypeScriptProject(
      typescript,
      {
        "index.ts": `const a = { b: 1, lazy c: this.b + first() };\n${item("Shop", 4)}`,
        "plain.ts": "function first() { return 2; }\nfunction mark(_: unknown) {}",
        "sub/index.ts": item("Blog", 5),
      },
      {
        outFile: "sub/all.js",
        sourceMap: true,
        inlineSources: true,
        experimentalDecorators: true,
        allowJs: false,
        checkJs: false,
        module: "none",
        moduleResolution: "classic",
      },
    );
    const deprecations = typescript.version.startsWith("6.") ? ["--ignoreDeprecations", "6.0"] : [];
    expect(project.lazyTsc(...deprecations)).toMatchObject({ output: "", status: 0 });
    const values = "[a.c, new Shop.Item().price, new Blog.Item().price].join()";
    expect(project.node(["--print", `${project.read("sub/all.js")}\n${values}`]).output).toBe("3,4,5\n");
    const { sources, sourcesContent } = JSON.parse(project.read("sub/all.js.map"));
    expect(sources).toEqual(["../index.ts", "../plain.ts", "index.ts"]);
    expect(sourcesContent).toEqual(["index.ts", "plain.ts", "sub/index.ts"].map(project.read));
  });
}

module.exports = { testBuilding };
