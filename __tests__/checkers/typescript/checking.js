// What lazy-tsc does with every version of TypeScript.

const { stripVTControlCharacters } = require("node:util");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { CASES, expectedErrors } = require("./cases");
const { createTypeScriptProject, errorsIn, tsconfig } = require("./project");

const SAVED = `export const é = { a: "😀", lazy b: this.a, lazy c: this.b.nope };\n`;
const utf16 = Buffer.from(`\uFEFF${SAVED}`, "utf16le");
const ENCODINGS = {
  "bom.ts": `\uFEFF${SAVED}`,
  "utf16le.ts": utf16,
  "utf16be.ts": Buffer.from(utf16).swap16(),
};

const LIBRARY = `declare function compute(): number;
export const box = { lazy first: compute(),
  /** Twice. */ lazy second: this.first * 2, lazy label() { return ""; } };
export class Cart { lazy async loaded() { return 1; } lazy total = compute(); lazy readonly id = compute(); lazy late!: string; }
`;

function testChecking(typescript) {
  test("gives each member its type, and each error its place, however the file was saved", () => {
    const files = { ...CASES, "crlf.ts": CASES["objects.ts"].replaceAll("\n", "\r\n") };
    const { stdout, stderr, status } = createTypeScriptProject(typescript, { ...files, ...ENCODINGS }).lazyTsc(
      "--noEmit",
    );
    const encoded = Object.keys(ENCODINGS).map((name) => `${name}(1,${SAVED.indexOf("nope") + 1}): 2339`);
    expect(stderr).toBe("");
    expect(errorsIn(stdout)).toEqual([...expectedErrors(files, typescript.version), ...encoded].sort());
    expect(stdout).toContain("error TS990001: The shorthand `{ lazy x }` has nothing to compute.");
    expect(status).toBe(2);
  });

  test("prints what tsc prints for the same errors in plain code, with the user's text", () => {
    const source = (word) => `export const a = { ${word} b: { c: 1 } as { c: number }, ${word} d: Number("1") };
export const e: { f: number } = { ${word} f: String(a.d) };
`;
    const project = createTypeScriptProject(typescript, { "a.ts": source("/**/"), "b.ts": "let g: string = 1;" });
    const plain = project.tsc("-p", ".", "--noEmit", "--pretty");
    project.write({ "a.ts": source("lazy") });
    const lazy = project.lazyTsc("-p", ".", "--noEmit", "--pretty");
    expect(stripVTControlCharacters(lazy.stdout)).toContain("{ lazy f: String(a.d) };");
    expect(lazy).toMatchObject({ stdout: plain.stdout.replaceAll("/**/", "lazy"), status: plain.status });
  });

  test("writes standard declarations and true maps", () => {
    const project = createTypeScriptProject(typescript, {
      "library.ts": LIBRARY,
      "plain.ts": "export const plain = 1;",
      "early.ts": "export class Early { lazy a = this.b; b = 1; }",
      "user/tsconfig.json": tsconfig({ noEmit: true, skipLibCheck: false }),
      "user/main.ts": `import { box, Cart } from "../types/library";\nnew Cart().total = box.second = 1;\nbox.label = "";`,
      "tsconfig.json": tsconfig({ declaration: true }, { include: ["*.ts"] }),
    });
    const flags = ["--emitDeclarationOnly", "--declarationMap", "--noEmitOnError", "--outDir", "types"];
    expect(project.lazyTsc(...flags)).toMatchObject({ output: "", status: 0 });

    const declarations = project.read("types/library.d.ts");
    expect(declarations.replace(/\s+/g, " ")).toContain(
      "box: { first: number; /** Twice. */ second: number; readonly label: string; }; " +
        "export declare class Cart { get loaded(): Promise<number>; total: number; readonly id: number; late: string; }",
    );
    const lines = declarations.split("\n");
    const line = lines.findIndex((text) => text.includes("total"));
    const map = new TraceMap(project.read("types/library.d.ts.map"));
    expect(originalPositionFor(map, { line: line + 1, column: lines[line].indexOf("total") })).toMatchObject({
      line: 4,
      column: LIBRARY.split("\n")[3].indexOf("total"),
    });
    expect(errorsIn(project.tsc("-p", "user").output)).toEqual(["user/main.ts(3,5): 2540"]);
  });

  test("reports syntax errors at their place, with the plugin's own", () => {
    const project = createTypeScriptProject(typescript, {
      "broken.ts": "export const a = { lazy b: this.c, c: 1 };\nconst d = { lazy e: a.b, f: };",
      "stray.ts": "export const g = [1,\n  lazy h];",
    });
    const { output, status } = project.lazyTsc("--noEmit");
    expect(errorsIn(output)).toEqual(["broken.ts(2,29): 1109", "stray.ts(2,3): 990001", "stray.ts(2,8): 1005"]);
    expect(status).toBe(2);
  });

  test.each([
    ["export class A { lazy x: Math.random() }", /TS990001: In a class, .* Write `lazy x = value;` instead/],
    ["export const a = { lazy x = 1 };", /TS990001: In an object.* Write `lazy x: value` instead/],
  ])("says which sign %s needs", (source, advice) => {
    const { output, status } = createTypeScriptProject(typescript, { "a.ts": source }).lazyTsc();
    expect(output).toMatch(advice);
    expect(status).not.toBe(0);
  });

  test("--build checks the projects of a config that has only references, and no other mode passes for a check", () => {
    const part = (name) => tsconfig({ noEmit: true }, { include: [name] });
    const project = createTypeScriptProject(typescript, {
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }] },
      "tsconfig.app.json": part("src"),
      "tsconfig.node.json": part("tool.ts"),
      "src/a.ts": "export class A { lazy b = this.c; c = 1; }",
      "tool.ts": "export const d = { e: 1, lazy f: this.e };",
    });
    expect(project.lazyTsc("-b")).toMatchObject({ output: "", status: 0 });
    for (const args of [[], ["--noEmit"], ["-p", ".", "--incremental"]]) {
      const { output, status } = project.lazyTsc(...args);
      expect(output).toMatch(/^error TS990003: .* Run `lazy-tsc -b` to check them\.\n$/);
      expect(status).not.toBe(0);
    }

    project.write({ "src/b.ts": "export const g = { lazy h: this.x };", "tool.ts": "export const i: string = 1;" });
    const { output, status } = project.lazyTsc("-b");
    expect(errorsIn(output)).toEqual(["src/b.ts(1,33): 2339", "tool.ts(1,14): 2322"]);
    expect(status).not.toBe(0);
  });

  test("--build writes a project's declarations before it checks those that refer to it", () => {
    const options = { composite: true, emitDeclarationOnly: true, outDir: "types" };
    const project = createTypeScriptProject(typescript, {
      "library/tsconfig.json": tsconfig(options),
      "library/a.ts": "export const a = { b: 1, lazy c: this.b };",
      "app/tsconfig.json": tsconfig(options, { references: [{ path: "../library" }] }),
      "app/main.ts": `import { a } from "../library/a";\nexport const d = { lazy e: a.c.toFixed() };`,
    });
    expect(project.lazyTsc("--build", "app")).toMatchObject({ output: "", status: 0 });
    expect(project.read("app/types/main.d.ts")).toContain("e: string;");

    project.write({ "library/a.ts": "export const a = { b: true, lazy c: this.b };" });
    expect(errorsIn(project.lazyTsc("-b", "app/tsconfig.json").output)).toEqual(["app/main.ts(2,32): 2339"]);
  });

  if (/^5\.[0-4]\./.test(typescript.version)) return;
  test("serves isolatedDeclarations", () => {
    const project = createTypeScriptProject(
      typescript,
      {
        "typed.ts": `export const a = { lazy b: "", lazy c: this.b.length as number, lazy async d(): Promise<void> {} };
export class E { lazy f: number = a.c; lazy g(): number { return 1; } }`,
        "untyped.ts": "export const h = { lazy i: Math.random() };",
      },
      { allowJs: false, checkJs: false, declaration: true, isolatedDeclarations: true, outDir: "types" },
    );
    expect(errorsIn(project.lazyTsc("--emitDeclarationOnly").output)).toEqual(["untyped.ts(1,25): 9009"]);
    expect(project.read("types/typed.d.ts")).toMatch(/b: string;\s+c: number;\s+readonly d: Promise<void>;/);
  });
}

module.exports = { testChecking };
