const { testChecking } = require("./checking");
const { testEmitting } = require("./emitting");
const { compiler, createTypeScriptProject, errorsIn, tsconfig } = require("./project");

const typescript = compiler("typescript7");
const TYPO = "export const a = { b: 1, lazy c: this.d };";

testChecking(typescript);
testEmitting(typescript);

test.each(["--watch", "-b -w", "--listFiles", "--listFilesOnly", "--quiet"])(
  "refuses %s, and says what to do",
  (flags) => {
    const { stderr, status } = createTypeScriptProject(typescript, { "a.ts": TYPO }).lazyTsc(...flags.split(" "));
    expect(stderr).toMatch(/^lazy-tsc: --\w+ is not available with TypeScript 7\. .* typescript@6`\.\n$/);
    expect(status).toBe(1);
  },
);

test("leaves to tsc what needs no checking", () => {
  const project = createTypeScriptProject(typescript, { "a.ts": TYPO });
  for (const args of [["--version"], ["--showConfig"], ["--unknown"], ["-p", "missing"], ["a.ts"]]) {
    expect(project.lazyTsc(...args)).toEqual(project.tsc(...args));
  }
});

describe("--build answers as tsc does for plain code", () => {
  const library = tsconfig({ composite: true, emitDeclarationOnly: true, outDir: "types" });
  const user = (...paths) => tsconfig({ noEmit: true }, { references: paths.map((path) => ({ path })) });
  const solution = (word) => ({
    "tsconfig.json": { files: [], references: [{ path: "b" }, { path: "c" }, { path: "a/tsconfig.json" }] },
    "a/tsconfig.json": library,
    "a/a.ts": `export class A { ${word} a: string = 1; }`,
    "b/tsconfig.json": user("../a"),
    "b/b.ts": `import { A } from "../a/a";\nexport class B { ${word} b: number = new A().a; c: 1 = 2; }`,
    "c/tsconfig.json": user(),
    "c/c.ts": `export class C { ${word} c: string = 1; }`,
    "cycle/tsconfig.json": user("."),
  });

  function both(flags) {
    const args = ["-b", ...flags.split(" ")];
    const plain = createTypeScriptProject(typescript, solution("/**/"));
    const lazy = createTypeScriptProject(typescript, solution("lazy"));
    const { output, status } = plain.tsc(...args);
    const expected = { output: output.replaceAll("/**/", "lazy").replaceAll(plain.folder, lazy.folder), status };
    return [lazy.lazyTsc(...args), expected];
  }

  test.each([
    "--pretty",
    "--pretty c",
    "--pretty --builders 2 -f c b",
    "--stopBuildOnErrors",
    "--stopBuildOnErrors false",
    "--clean",
    "--outDir out",
    "cycle",
  ])("%s", (flags) => {
    const [actual, expected] = both(flags);
    expect(actual).toMatchObject(expected);
  });

  test.each([
    ["--noEmit", "6310"],
    ["missing", "6053"],
  ])("%s fails", (flags, code) => {
    for (const { output, status } of both(flags)) {
      expect(output).toContain(`error TS${code}`);
      expect(status).not.toBe(0);
    }
  });
});

test.each([
  ["one error", { "a.ts": "let a: string = 1;" }, []],
  ["errors in one file", { "a.ts": "\nlet a: string = 1;\nlet b: string = 1;" }, []],
  ["an error in no file", { "a.ts": "" }, ["--types", "x"]],
  ["errors in no file", { "a.ts": "" }, ["--types", "x,y"]],
  ["errors in a file and in none", { "a.ts": "", "tsconfig.json": tsconfig({ nope: 1 }) }, ["--types", "x"]],
  ["an error with a related place", { "a.ts": "const a: { b: string } = { b: 1 };\nlet c: 1 = 2;" }, []],
  [
    "a long span",
    { "a.ts": `const a = {} as string[] satisfies {\n${"\n".repeat(5)}};\n(1,\n2,\n3,\n4,\n5) - "";` },
    [],
  ],
])("--pretty prints %s as tsc does", (_, files, flags) => {
  const project = createTypeScriptProject(typescript, files, { noEmit: true });
  const expected = project.tsc("--pretty", ...flags);
  expect(expected.stdout).toContain("Found ");
  expect(project.lazyTsc("--pretty", ...flags)).toEqual(expected);
});

test("on 7.0, names the command that mends it", () => {
  const project = createTypeScriptProject(compiler("typescript7", "typescript-7.0"), { "a.ts": TYPO });
  expect(project.lazyTsc("-b")).toMatchObject({
    output: "lazy-tsc: TypeScript 7.0 has no stable API. Run `npm install --save-dev typescript@7.1`.\n",
    status: 1,
  });
});

test("takes files and options from the command line", () => {
  const project = createTypeScriptProject(typescript, { "a.ts": TYPO, "b.js": TYPO, "tsconfig.json": {} });
  const errors = (...args) => errorsIn(project.lazyTsc("--noEmit", ...args).output);
  expect(errors("--ignoreConfig", "a.ts")).toEqual(["a.ts(1,39): 2339"]);
  expect(errors("--checkJs")).toEqual(["a.ts(1,39): 2339", "b.js(1,39): 2339"]);
  expect(errors("--strict", "false")).toEqual([]);
});

test("takes no JSDoc tag for a getter's parameter", () => {
  const source = "export class A {\n  /** @this {A} */\n  lazy b() { return 1; }\n}\nnew A().b.toFixed();";
  const { output } = createTypeScriptProject(typescript, { "a.js": source }).lazyTsc("--noEmit");
  // As for a plain getter: it cannot declare `this`.
  expect(errorsIn(output)).toEqual(["a.js(2,8): 2784"]);
});

test("follows extends, paths and references", () => {
  const project = createTypeScriptProject(typescript, {
    "tsconfig.json": tsconfig({ paths: { "@library/*": ["./library/*"] } }),
    "library/tsconfig.json": {
      extends: "../tsconfig.json",
      compilerOptions: { composite: true, emitDeclarationOnly: true, outDir: "types" },
    },
    "library/a.ts": "export const a = { b: 1, lazy c: this.b };",
    "app/tsconfig.json": { extends: "../tsconfig.json", references: [{ path: "../library" }] },
    "app/main.ts": `import { a } from "@library/a";\nexport const d: string = a.c;`,
  });
  expect(project.lazyTsc("-p", "library")).toMatchObject({ output: "", status: 0 });
  expect(errorsIn(project.lazyTsc("-p", "app/tsconfig.json", "--noEmit").output)).toEqual(["app/main.ts(2,14): 2322"]);
});

test("does not pass over a broken configuration", () => {
  const project = createTypeScriptProject(typescript, { "a.ts": "export {};" }, { nope: true, noEmit: true });
  expect(project.lazyTsc()).toEqual(project.tsc());
  project.write({ "tsconfig.json": `{ "compilerOptions": { "noEmit": true "strict": true } }` });
  expect(project.lazyTsc()).toEqual(project.tsc());
});

test("runs the TypeScript 6 that is packaged for use beside 7", () => {
  const project = createTypeScriptProject(compiler("typescript7", "@typescript/typescript6"), { "a.ts": TYPO });
  expect(errorsIn(project.lazyTsc("--build", "--noEmit").output)).toEqual(["a.ts(1,39): 2339"]);
});
