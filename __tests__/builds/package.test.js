// The package as a user gets it: its entry points, its types, and the two linters of packages.

const { createProject } = require("../support/project");
const { report, succeed } = require("./support/run");

const NAME = "babel-plugin-lazy-properties";

test("the plugin loads by `require`, by `import` and by name, and brings none of the tooling along", () => {
  const script = `
    import { createRequire } from "node:module";
    import babel from "@babel/core";
    import imported from "${NAME}";
    const require = createRequire(import.meta.url);
    const values = [imported, require("${NAME}"), require("${NAME}").default, "lazy-properties"].map((plugin) =>
      (0, eval)(babel.transformSync("({ lazy a: 1 }).a", { plugins: [[plugin, { cache: "slot" }]] }).code));
    console.log(JSON.stringify({ values, tooling: Object.keys(require.cache).filter((file) => /cjs.(builds|checkers|lower|migrate)|unplugin/.test(file)) }));
  `;
  const project = createProject({ files: { "load.mjs": script } });
  expect(report(project, ["load.mjs"])).toEqual({ values: [1, 1, 1, 1], tooling: [] });
});

describe("types", () => {
  const usesOptions = `
    import plugin, { type Options } from "${NAME}";
    const options: Options = { cache: "slot", classes: { enumerable: true }, helpers: "import" };
    // @ts-expect-error: no such value
    export const wrongValue: Options = { cache: "slots" };
    // @ts-expect-error: not an option of one kind
    export const wrongPlace: Options = { objects: { helpers: "import" } };
    export const plugins: [(api: object, options: Options, dirname: string) => object, Options][] = [[plugin, options]];
  `;
  const usesTooling = `
    import register from "${NAME}/register";
    import lazyProperties from "${NAME}/vite";
    import type { UserConfig } from "vite" with { "resolution-mode": "import" };
    export const config: UserConfig = { plugins: [lazyProperties(), lazyProperties({ cache: "slot" })] };
    register({ writable: false });
    // @ts-expect-error: no such option
    lazyProperties({ cach: "slot" });
    // @ts-expect-error: no such option
    register({ cach: "slot" });
  `;

  function check(source, tools, compilerOptions) {
    const tsconfig = {
      compilerOptions: { strict: true, noEmit: true, module: "node16", lib: ["es2022"], ...compilerOptions },
    };
    const files = { "tsconfig.json": tsconfig, "imports.mts": source, "requires.cts": source };
    const project = createProject({ tools: ["typescript", ...tools], files });
    return project.node([project.binPath("typescript", "tsc")]);
  }

  test("`Options` serves ES modules and CommonJS, with no other typings installed", () => {
    expect(check(usesOptions, [])).toMatchObject({ status: 0, output: "" });
  });

  test("/vite and /register take the same options", () => {
    expect(check(usesTooling, ["vite"], { skipLibCheck: true })).toMatchObject({ status: 0, output: "" });
  });
});

test("publint finds no error or warning", () => {
  const project = createProject({ tools: ["publint"] });
  const output = succeed(project, [project.binPath("publint"), "run", process.env.LAZY_TEST_TARBALL, "--strict"]);
  expect(output).not.toMatch(/Errors:|Warnings:/);
  expect(output).toContain("Linting");
});

test("are-the-types-wrong finds no problem", () => {
  const project = createProject({ tools: ["@arethetypeswrong/cli"] });
  const attw = project.binPath("@arethetypeswrong/cli", "attw");
  const { status, output } = project.node([attw, process.env.LAZY_TEST_TARBALL, "--no-definitely-typed"]);
  expect(output).toContain("No problems found");
  expect(status).toBe(0);
});
