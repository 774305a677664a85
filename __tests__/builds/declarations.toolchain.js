// Tools that read TypeScript from disk for themselves must not write a wrong result.

const { createProject } = require("../support/project");
const { recipe, row } = require("./support/recipes");
const { expectSuccess, succeed } = require("./support/run");
const { BUNDLERS } = require("./support/toolchains");

const FILES = {
  "package.json": { name: "library", type: "module" },
  "tsconfig.json": {
    compilerOptions: { strict: true, target: "es2022", module: "preserve", rootDir: "src", types: [] },
    include: ["src"],
  },
  "src/index.ts": 'export { Cart } from "./cart";',
  "src/cart.ts": "export class Cart { lazy total: number = 1; }",
};

/** `config` is given the line from the docs, and whether to write declarations. */
const LIBRARIES = {
  tsdown: {
    command: ["tsdown", "tsdown"],
    config: (line, dts) => `export default { dts: ${dts}, ${line} };`,
  },
  tsup: {
    command: ["tsup", "tsup"],
    config: (line, dts) => `export default { entry: ["src/index.ts"], format: ["esm", "cjs"], dts: ${dts}, ${line} };`,
  },
  Rslib: {
    command: ["@rslib/core", "rslib", "build"],
    config: (line, dts) => `export default { lib: [{ format: "esm", dts: ${dts} }], ${line} };`,
  },
  Vite: {
    command: ["vite", "vite", "build"],
    config: (line, dts) => `import dts from "vite-plugin-dts";
      export default { build: { lib: { entry: "src/index.ts", formats: ["es"] } }, ${line.replace("[", `[${dts} && dts(), `)} };`,
  },
};

function build(name, dts, files) {
  const { command, config } = LIBRARIES[name];
  const [tool, bin, ...args] = command;
  const { header, line } = row(name);
  const project = createProject({
    ...BUNDLERS,
    tools: ["@babel/core", "typescript", "vite-plugin-dts", tool],
    files: { ...FILES, [`${bin}.config.mjs`]: header + config(line, dts), ...files },
  });
  return { project, ...project.node([project.binPath(tool, bin), ...args]) };
}

const [FLAGS] = recipe("Declarations").commands;

function expectStop({ status, output }) {
  expect(output).toContain(`lazy-tsc ${FLAGS.join(" ")}`);
  expect(status).not.toBe(0);
}

test.each(Object.keys(LIBRARIES))("%s stops at declarations, and the way out that it names works", (name) => {
  expectStop(build(name, true));

  const { project, ...run } = build(name, false);
  expectSuccess(run);
  succeed(project, [project.binPath("babel-plugin-lazy-properties", "lazy-tsc"), ...FLAGS]);
  expect(project.read("dist/cart.d.ts")).toMatch(/total(?:\(\))?: number/);
  expect(project.read("dist/cart.d.ts")).not.toContain("lazy");
});

test.each(["tsdown", "Rslib", "Vite"])("%s writes declarations for a mere look-alike", (name) => {
  expectSuccess(build(name, true, { "src/cart.ts": "// cached, lazy init\nexport class Cart { lazy: number = 1; }" }));
});

test.each(["tsdown", "tsup"])("%s stops where only a type is imported", (name) => {
  expectStop(build(name, true, { "src/index.ts": 'export type { Cart } from "./cart";' }));
});

test("tsdown stops at declarations for JavaScript", () => {
  const files = {
    "tsconfig.json": { compilerOptions: { ...FILES["tsconfig.json"].compilerOptions, allowJs: true } },
    "src/index.ts": 'export { Plain } from "./plain.js";',
    "src/plain.js": "export class Plain { lazy total = 1; }",
  };
  expectStop(build("tsdown", true, files));
});

test("/esbuild warns under tsup, whose settings it cannot see", () => {
  const config = `${row("esbuild").header} export default { entry: ["src/index.ts"], esbuildPlugins: [lazyProperties()] };`;
  expect(build("tsup", false, { "tsup.config.mjs": config }).output).toContain("babel-plugin-lazy-properties/tsup");
  expect(build("tsup", false).output).not.toContain("babel-plugin-lazy-properties/tsup");
});

test("Rollup stops beside @rollup/plugin-typescript, which would make a member eager", () => {
  const { header, line } = row("Rollup");
  const config = `${header} import typescript from "@rollup/plugin-typescript";
    export default { input: "src/index.ts", output: { dir: "dist" }, ${line.replace("[", "[typescript(), ")} };`;
  const project = createProject({
    ...BUNDLERS,
    tools: ["@babel/core", "rollup", "@rollup/plugin-typescript", "tslib"],
    files: { ...FILES, "rollup.config.mjs": config },
  });
  const build = () => project.node([project.binPath("rollup"), "--config"]);
  expect(build()).toMatchObject({ status: 1, output: expect.stringMatching(/cart\.ts has lazy members.*instead/) });

  project.write({ "src/cart.ts": "export class Cart { lazy = 1; }" });
  expectSuccess(build());
});
