const { testChecking } = require("./checking");
const { compiler, createTypeScriptProject, errorsIn, tsconfig } = require("./project");

const typescript = compiler("typescript7");
const TYPO = "export const a = { b: 1, lazy c: this.d };";

testChecking(typescript);

test.each(["--watch", "-b", "--build", "--listFiles", "--listFilesOnly", "--quiet"])(
  "refuses %s, and says what to do",
  (flag) => {
    const { stderr, status } = createTypeScriptProject(typescript, { "a.ts": TYPO }).lazyTsc(flag);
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
