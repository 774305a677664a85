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

describe.each(Object.keys(LIBRARIES))("%s", (name) => {
  const { command, config } = LIBRARIES[name];
  const [tool, bin, ...args] = command;
  const { header, line } = row(name);

  function build(dts, files) {
    const project = createProject({
      ...BUNDLERS,
      tools: ["@babel/core", "typescript", "vite-plugin-dts", tool],
      files: { ...FILES, [`${bin}.config.mjs`]: header + config(line, dts), ...files },
    });
    return { project, ...project.node([project.binPath(tool, bin), ...args]) };
  }

  test("stops at declarations, and the way out that it names gives right ones", () => {
    const [flags] = recipe("Declarations").commands;
    const { status, output } = build(true);
    expect(output).toMatch(/cart\.ts has lazy members/);
    expect(output).toContain(`lazy-tsc ${flags.join(" ")}`);
    expect(status).not.toBe(0);

    const { project, ...run } = build(false);
    expectSuccess(run);
    succeed(project, [project.binPath("babel-plugin-lazy-properties", "lazy-tsc"), ...flags]);
    expect(project.read("dist/cart.d.ts")).toMatch(/total(?:\(\))?: number/);
    expect(project.read("dist/cart.d.ts")).not.toContain("lazy");
  });

  test("writes declarations for a mere look-alike", () => {
    expectSuccess(build(true, { "src/cart.ts": "// cached, lazy init\nexport class Cart { lazy: number = 1; }" }));
  });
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
