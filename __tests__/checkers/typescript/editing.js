// What the language-service plugin does with every version of TypeScript that loads plugins.

const { CASES, expectedErrors } = require("./cases");
const { createTypeScriptProject } = require("./project");
const { startServer } = require("./tsserver");

const SHOP = `export const box = {
  width: 2,
  /** In square metres. */
  lazy area: this.width * this.width,
  lazy async label(): Promise<string> { return this.area.toFixed(); },
};
export class Cart {
  lazy total = this.count * box.area;
  lazy count() { return 1; }
}
`;
const USER = `import { box, Cart } from "./shop";\nexport const sum = { lazy all: box.area + new Cart().count };\n`;

function testEditing(typescript) {
  let project;
  let server;
  const completions = async (name, marked) =>
    (await server.ask("completionInfo", name, marked)).entries
      .filter(({ kind }) => kind !== "warning")
      .map(({ name }) => name)
      .sort();
  const hover = async (name, marked) => (await server.ask("quickinfo", name, marked)).displayString;
  const place = ({ file, start, end }) => `${server.nameOf(file)} ${start.line}:${start.offset}-${end.offset}`;

  beforeAll(() => {
    const plugins = [{ name: "babel-plugin-lazy-properties/typescript" }];
    const files = { ...CASES, "shop.ts": SHOP, "user.ts": USER, "draft.ts": "" };
    project = createTypeScriptProject(typescript, files, { plugins });
    server = startServer(project);
  });
  beforeEach(() => server.edit("shop.ts", SHOP));
  afterAll(() => server.stop());

  test("shows the errors that lazy-tsc shows, and no others", async () => {
    const errors = [];
    for (const [name, text] of Object.entries(CASES)) {
      await server.edit(name, text);
      errors.push(...(await server.errors(name)));
    }
    expect(errors.sort()).toEqual(expectedErrors(CASES, typescript.version));
    expect(await server.ask("suggestionDiagnosticsSync", "shop.ts")).toEqual([]);
  });

  test("hover and completion", async () => {
    expect(await server.ask("quickinfo", "shop.ts", "lazy |area")).toMatchObject({
      displayString: expect.stringMatching(/ area: number$/),
      documentation: "In square metres.",
      start: { line: 4, offset: 8 },
      end: { line: 4, offset: 12 },
    });
    expect(await hover("shop.ts", "async la|bel")).toMatch(/ label: Promise<string>$/);
    expect(await hover("shop.ts", "lazy to|tal")).toBe("(property) Cart.total: number");
    expect(await completions("shop.ts", "* this.|width")).toEqual(["area", "label", "width"]);
  });

  test("definition, references and rename, across files", async () => {
    await server.edit("user.ts", USER);
    const { definitions } = await server.ask("definitionAndBoundSpan", "user.ts", "box.|area");
    expect(definitions.map(place)).toEqual(["shop.ts 4:8-12"]);
    expect((await server.ask("definition", "user.ts", ".|count")).map(place)).toEqual(["shop.ts 9:8-13"]);

    expect((await server.ask("definition", "user.ts", "./|shop")).map(({ file }) => file)).toEqual([
      project.at("shop.ts"),
    ]);

    const { refs } = await server.ask("references", "shop.ts", "lazy |area");
    expect(refs.map(place).sort()).toEqual(["shop.ts 4:8-12", "shop.ts 5:53-57", "shop.ts 8:33-37", "user.ts 2:36-40"]);

    for (const [word, marked] of [
      ["area", "lazy area|:"],
      ["count", "this.|count"],
      ["width", "|width"],
    ]) {
      const { locs } = await server.ask("rename", "shop.ts", marked);
      const renamed = { "shop.ts": SHOP, "user.ts": USER };
      for (const { file, locs: spans } of locs) {
        const name = server.nameOf(file);
        renamed[name] = server.apply(
          name,
          spans.map((span) => ({ ...span, newText: "size" })),
        );
      }
      expect(renamed).toEqual({ "shop.ts": SHOP.replaceAll(word, "size"), "user.ts": USER.replaceAll(word, "size") });
    }
  });

  test.each([
    ["an object's initializer", "* this.width,", "* this.|,", ["area", "label", "width"]],
    ["the same, before its comma", "* this.width,", "* this.|", ["area", "label", "width"]],
    ["a half-typed name", "* this.width,", "* this.wi|,", ["area", "label", "width"]],
    ["before a value form", "width: 2,", "width: 2, lazy half: this.|", ["area", "half", "label", "width"]],
    ["a call", "* this.width,", "* Math.abs(this.|),", ["area", "label", "width"]],
    ["a getter's body", "this.area.toFixed();", "this.|", ["area", "label", "width"]],
    ["a class's initializer", "this.count * box.area;", "this.|", ["count", "total"]],
    ["other code", "export class Cart", "box.|;\nexport class Cart", ["area", "label", "width"]],
  ])("completes while half typed: %s", async (_, whole, typed, names) => {
    const marked = SHOP.replace(whole, typed);
    await server.edit("shop.ts", marked.replace("|", ""));
    expect(await completions("shop.ts", marked)).toEqual(names);
    expect(await hover("shop.ts", "lazy |count")).toMatch(/ Cart.count: number$/);
    const { refs } = await server.ask("references", "shop.ts", "lazy |count");
    expect(refs.map(place)).toContain("user.ts 2:54-59");

    // The errors are where the user is typing, or at the next word.
    const line = marked.slice(0, marked.indexOf("|")).split("\n").length;
    const lines = (await server.errors("shop.ts")).map((error) => Number(/\((\d+)/.exec(error)[1]));
    expect(lines.filter((other) => other < line || other > line + 2)).toEqual([]);
  });

  test.each(["", "Array<", "[number,"])("a half-typed assertion has errors only where it ends: as %s", async (type) => {
    const typed = `export const a = { b: 1, lazy c: this.b as ${type}`;
    await server.edit("draft.ts", `${typed} };\nexport const d = a.b;`);
    const errors = await server.ask("syntacticDiagnosticsSync", "draft.ts");
    expect(errors).not.toEqual([]);
    expect(errors.filter(({ start }) => start.line > 1 || start.offset < typed.length)).toEqual([]);
  });

  test("keeps answering at every keystroke, from an empty file to a finished one and back", async () => {
    const text = `export const a = { b: 1, lazy c: [this.b], lazy async d() {} };\nclass E { lazy f = a.c }`;
    for (let length = 0; length <= text.length; length++) {
      await server.edit("draft.ts", text.slice(0, length));
      for (const { end } of await server.ask("syntacticDiagnosticsSync", "draft.ts")) {
        expect(end.line).toBeLessThanOrEqual(2);
      }
    }
    expect(await hover("draft.ts", "lazy |f")).toBe("(property) E.f: number[]");
    await server.edit("draft.ts", "export const plain = 1;");
    expect(await hover("draft.ts", "|plain")).toBe("const plain: 1");
  });

  test("outline, folding and formatting see the user's text", async () => {
    const { childItems } = await server.ask("navtree", "shop.ts");
    expect(childItems.map(({ text, childItems }) => [text, childItems.map(({ text }) => text)])).toEqual([
      ["box", ["area", "label", "width"]],
      ["Cart", ["count", "total"]],
    ]);
    const folds = await server.ask("getOutliningSpans", "shop.ts");
    expect(folds.map(({ textSpan }) => [textSpan.start.line, textSpan.end.line])).toContainEqual([7, 10]);

    await server.edit("draft.ts", "class A {\nlazy b=1;\n  static  lazy c=2;\n}\nconst d = {lazy e:1,lazy f:2};\n");
    const edits = await server.ask("format", "draft.ts", "|class", { endLine: 6, endOffset: 1 });
    expect(server.apply("draft.ts", edits)).toBe(
      "class A {\n    lazy b = 1;\n    static lazy c = 2;\n}\nconst d = { lazy e: 1, lazy f: 2 };\n",
    );
  });

  test("imports are added and organized, and no refactoring drops the word", async () => {
    const draft = "export const a = { lazy b: new Cart().total };\n";
    await server.edit("draft.ts", draft);
    const fixes = await server.ask("getCodeFixes", "draft.ts", "|Cart|", { errorCodes: [2304] });
    const { changes } = fixes.find(({ description }) => description.includes("./shop"));
    expect(server.apply("draft.ts", changes[0].textChanges)).toBe(`import { Cart } from "./shop";\n\n${draft}`);

    await server.edit("draft.ts", `import { Cart, box } from "./shop";\n${draft}`);
    const scope = { type: "file", args: { file: project.at("draft.ts") } };
    const [organized] = await server.ask("organizeImports", "draft.ts", undefined, { scope });
    expect(server.apply("draft.ts", organized.textChanges)).toBe(`import { Cart } from "./shop";\n${draft}`);

    await server.edit("draft.ts", "export function f() {\n  return [class { lazy a = 1; }, 2 + 3];\n}\n");
    const extract = (marked) =>
      server.ask("getEditsForRefactor", "draft.ts", marked, { refactor: "Extract Symbol", action: "constant_scope_0" });
    expect((await extract("|class { lazy a = 1; }|")).edits).toEqual([]);
    const [extracted] = (await extract("|2 + 3|")).edits;
    expect(server.apply("draft.ts", extracted.textChanges)).toMatch(
      /= 2 \+ 3;\s+return \[class { lazy a = 1; }, newLocal]/,
    );
  });

  test("a fix is offered whole or not at all", async () => {
    // `async` would go on an arrow function that only the checker sees.
    const draft = "export const a: { b: unknown } = { lazy b: await a };\nexport function c() { await a; }\n";
    await server.edit("draft.ts", draft);
    const fixesAt = async (marked) =>
      (await server.ask("getCodeFixes", "draft.ts", marked, { errorCodes: [1308] })).map(({ changes }) =>
        server.apply("draft.ts", changes[0]?.textChanges ?? []),
      );
    expect(await fixesAt("b: |await|")).toEqual([]);
    expect(await fixesAt("{ |await|")).toEqual([draft.replace("function", "async function")]);
  });

  test("compile on save writes no eager code", async () => {
    expect(await server.ask("compileOnSaveEmitFile", "shop.ts", undefined, { richResponse: true })).toMatchObject({
      emitSkipped: true,
    });
    expect(project.list(".")).not.toContain("shop.js");
  });

  test("survives a reload of the project", async () => {
    server.ask("reloadProjects", "shop.ts");
    expect(await server.errors("shop.ts")).toEqual([]);
    expect(await server.errors("classes.ts")).toEqual(
      expectedErrors({ "classes.ts": CASES["classes.ts"] }, typescript.version),
    );
    expect(await hover("shop.ts", "lazy to|tal")).toBe("(property) Cart.total: number");
  });
}

module.exports = { testEditing };
