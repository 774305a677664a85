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
  "src/index.ts": 'export * from "./cart.js";',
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

test("the way out gives types that a user on `nodenext` can import, or says what to change", () => {
  const { project } = build("tsdown", false, {
    "package.json": { ...FILES["package.json"], exports: { types: "./dist/index.d.ts", default: "./dist/index.mjs" } },
    "src/index.ts": 'export * from "./cart";',
    "user.ts": 'import { Cart } from "library"; export const total: number = new Cart().total;',
    "user.json": { compilerOptions: { module: "nodenext", strict: true, noEmit: true, types: [] }, files: ["user.ts"] },
  });
  const declare = () => project.node([project.binPath("babel-plugin-lazy-properties", "lazy-tsc"), ...FLAGS]);
  const { status, output } = declare();
  expect(output).toContain("Did you mean './cart.js'?");
  expect(status).not.toBe(0);

  project.write({ "src/index.ts": FILES["src/index.ts"] });
  expectSuccess(declare());
  succeed(project, [project.binPath("typescript", "tsc"), "--project", "user.json"]);
});

const DIRECTIVE = 'let runs = 0; export class Cart { get total(): number { "use lazy"; return ++runs; } }';

test.each([
  ["tsdown", {}, "index.mjs", "index.d.mts"],
  ["tsdown", { isolatedDeclarations: true, declaration: true }, "index.mjs", "index.d.mts"],
  ["tsup", { ignoreDeprecations: "6.0" }, "index.js", "index.d.ts"],
  ["Rslib", {}, "index.js", "cart.d.ts"],
])("%s writes its own declarations for the directive, with %j", (name, settings, bundle, declarations) => {
  const { compilerOptions, include } = FILES["tsconfig.json"];
  const { project, ...run } = build(name, true, {
    "tsconfig.json": { compilerOptions: { ...compilerOptions, ...settings }, include },
    "src/cart.ts": DIRECTIVE,
    "use.mjs": `import { Cart } from "./dist/${bundle}"; const cart = new Cart(); console.log(cart.total + cart.total);`,
  });
  expectSuccess(run);
  expect(project.read(`dist/${declarations}`)).toMatch(/class Cart \{\s*get total\(\): number;\s*\}/);
  expect(succeed(project, ["use.mjs"])).toBe("2\n");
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

  project.write({
    "src/cart.ts": `${DIRECTIVE} export class LookAlike { lazy = 1; }`,
    "use.mjs": 'import { Cart } from "./dist/index.js"; const cart = new Cart(); console.log(cart.total + cart.total);',
  });
  expectSuccess(build());
  expect(succeed(project, ["use.mjs"])).toBe("2\n");
});

test("a library that imports its helpers gets one copy of them in its bundle", () => {
  const member = (name) => `export const ${name} = { get value() { "use lazy"; return "${name}"; } };`;
  const { project, ...run } = build("tsdown", false, {
    ...recipe("Publishing a library").files,
    "package.json": { ...FILES["package.json"], devDependencies: { "babel-plugin-lazy-properties": "*" } },
    "src/index.ts": 'export * from "./a.js"; export * from "./cart.js";',
    "src/a.ts": member("a"),
    "src/cart.ts": member("b"),
    "use.mjs": 'import { a, b } from "./dist/index.mjs"; console.log(a.value + b.value);',
  });
  expectSuccess(run);
  expect(succeed(project, ["use.mjs"])).toBe("ab\n");
  expect(project.read("dist/index.mjs")).not.toMatch(/^import /m);
  expect(project.read("dist/index.mjs").match(/depends on itself/g)).toHaveLength(1);
});
