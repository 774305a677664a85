// What users of the parser see. Runs on each supported major version of ESLint.

const { createProject } = require("../../support/project.js");
const { JAVASCRIPT, TYPESCRIPT } = require("./samples.js");

const PARSER = "babel-plugin-lazy-properties/eslint";
const TOOLS = ["eslint", "@eslint/js", "typescript", "typescript-eslint"];
const compilerOptions = { strict: true, target: "es2022", module: "preserve", lib: ["es2022"], types: [] };

/** Each `// => rule at word` in a file is a report that must be there. There must be no others. */
function reportsMarkedIn(code) {
  return code
    .replace(/^\uFEFF/, "")
    .split(/\r?\n/)
    .flatMap((line, index) =>
      [...line.matchAll(/\/\/ => (\S+) at (\S+)/g)].map(
        ([, rule, word]) => `${index + 1}:${line.indexOf(word) + 1} ${rule}`,
      ),
    );
}

const SCOPES = `import { used, unused } from "module"; // => no-unused-vars at unused
export const object = {
  lazy self: object.other + later + used,
  lazy receiver: this.self + super.inherited,
  lazy arrow: () => this.self,
  lazy method: function () { return this.self; },
  lazy nested: { lazy inner: [this, class { static field = later; }] },
  lazy loose: [function () { return this; }], // => no-invalid-this at this;
  lazy [this.key]: 1, // => no-invalid-this at this
  eager: later, // => no-use-before-define at later
  lazy /* why */ typo: missing, // => no-undef at missing
  lazy self: 1, // => no-dupe-keys at self
  lazy paired() { return 1; },
  set paired(value) { this.self = value; },
  lazy empty() { used(); }, // => getter-return at lazy
  lazy async ready() { await used(); },
};
export const Class = class extends Object {
  static lazy instance = new Class(later);
  first = used
  lazy [used] = missing // => no-undef at missing
  lazy #unread = 1; // => no-unused-private-class-members at #unread
  lazy #paired() { return this.first; }
  set #paired(value) { this.first = value; }
  lazy first = 2; // => no-dupe-class-members at first
  lazy static async ready() { await used(); }
  lazy constant() { return used; } // => class-methods-use-this at lazy
  constructor() {
    const early = { lazy value: this.other };
    super(early);
    used(this.#paired);
  }
};
export function counter() {
  let count = 0;
  const result = { lazy count: count };
  count = 1;
  return result;
}
const later = 1;
`;

const SCOPE_RULES = {
  "accessor-pairs": 2,
  "class-methods-use-this": 2,
  "no-invalid-this": 2,
  "no-use-before-define": [2, { variables: false }],
  "no-useless-assignment": 2,
};

const LIBRARY = `export class Store {
  lazy count() { return 1; }
  lazy async ready() { await Promise.resolve(); }
  lazy name!: string;
}
`;

const TYPED = `import { Store } from "./library";
declare const loose: ReturnType<typeof JSON.parse>;
const store = new Store();
export const object = {
  size: 1,
  lazy double: this.size * 2,
  lazy text: this.double.toFixed(later),
  lazy async loaded() {
    await this.size; // => @typescript-eslint/await-thenable at await
    return this.text.length + store.count;
  },
  lazy unsafe: loose.key as number, // => @typescript-eslint/no-unsafe-member-access at key
  lazy widened: this.text as string | number,
  lazy needless: this.text as string, // => @typescript-eslint/no-unnecessary-type-assertion at this
};
export const typed: { scale: (by: number) => string } = { lazy scale: (by) => by.toFixed() };
object.loaded; // => @typescript-eslint/no-floating-promises at object
const later = 2;
`;

const WITHOUT_SYNTAX = `import { Store } from "./library";
export const digits = new Store().count.toFixed();
new Store().ready; // => @typescript-eslint/no-floating-promises at new
`;

const OUTSIDE = "export const object = { lazy key: 1 };";

const windows = (code) => `\uFEFF${code.replaceAll("\n", "\r\n")}`;

module.exports = function parserSuite(toolchain) {
  function projectWith(config, files, tools = TOOLS) {
    const header = `import parser from "${PARSER}";\n`;
    return createProject({ toolchain, tools, files: { "eslint.config.mjs": header + config, ...files } });
  }

  /** Returns each file's messages. */
  function lint(project, ...args) {
    const { stdout, stderr } = project.node([project.binPath("eslint"), "--format", "json", ...args]);
    expect(stderr).toBe("");
    const entries = JSON.parse(stdout).map(({ filePath, messages }) => [
      filePath.slice(project.folder.length + 1).replaceAll("\\", "/"),
      messages.map(({ line, column, ruleId, message }) => `${line}:${column} ${ruleId ?? message}`),
    ]);
    return Object.fromEntries(entries);
  }

  function expectMarkedReports(project, files, ...args) {
    const expected = Object.entries(files).map(([name, code]) => [name, reportsMarkedIn(code)]);
    expect(lint(project, ...args, ...Object.keys(files))).toEqual(Object.fromEntries(expected));
  }

  test("core rules see true scopes and positions, in JavaScript and TypeScript", () => {
    const files = { "a.js": SCOPES, "b.ts": SCOPES, "windows.js": windows(SCOPES), "windows.tsx": windows(SCOPES) };
    const config = `import js from "@eslint/js";
      export default [
        js.configs.recommended,
        { files: ["**/*.{js,ts,tsx}"], languageOptions: { parser }, rules: ${JSON.stringify(SCOPE_RULES)} },
      ];`;
    expectMarkedReports(projectWith(config, files), files, "--cache");
  });

  test("tokens cover the user's text, and a file without the syntax gets the stock tree", () => {
    const script = `
      const assert = require("node:assert/strict");
      const { Linter } = require("eslint");
      const parser = require("${PARSER}");
      function sourceOf(code, filename, languageOptions) {
        const linter = new Linter();
        const parserOptions = { ecmaFeatures: { jsx: true } };
        const config = { files: [filename], languageOptions: { ...languageOptions, parserOptions } };
        assert.deepEqual(linter.verify(code, config, filename), []);
        return linter.getSourceCode();
      }
      for (const [filename, code] of Object.entries(require("./samples.json"))) {
        const source = sourceOf(code, filename, { parser });
        const texts = source.tokensAndComments.map((token) => source.getText(token));
        assert.equal(texts.join("").replace(/\\s/g, ""), code.replace(/\\s/g, ""));
        for (const { phase, target: node } of source.traverse()) {
          if (phase !== 1 || !node.range || node.type === "Program") continue;
          assert.deepEqual([node.loc.start, node.loc.end].map((loc) => source.getIndexFromLoc(loc)), node.range);
          assert.deepEqual([source.getFirstToken(node).range[0], source.getLastToken(node).range[1]], node.range);
          if (node.lazy) console.log(/\\blazy\\b/.test(code.slice(node.range[0], node.key.range[0])));
        }
      }
      const plain = "let lazy = [0]; lazy [0]; ({ lazy, a: '{ lazy b: 1 }' }); class A { lazy\\n x = 1 }";
      assert.deepEqual(sourceOf(plain, "a.js", { parser }).ast, sourceOf(plain, "a.js", {}).ast);`;
    const samples = { "a.js": JAVASCRIPT, "a.ts": TYPESCRIPT };
    const { output } = projectWith("", { "check.js": script, "samples.json": samples }).node(["check.js"]);
    expect(output).toBe("true\n".repeat((JAVASCRIPT + TYPESCRIPT).match(/(?<!img )lazy[ ["]/g).length));
  });

  test("--fix repairs what is around the word", () => {
    const rules = { "object-shorthand": 2, "no-useless-computed-key": 2, "quote-props": [2, "as-needed"], semi: 2 };
    const project = projectWith(`export default [{ languageOptions: { parser }, rules: ${JSON.stringify(rules)} }];`, {
      "a.js": `x = { a: a, lazy b: b, lazy ["c"]: function () {}, lazy "d"() {} }\nclass A { e = 1\n lazy [f] = 2 }`,
    });
    expect(lint(project, "--fix", "a.js")).toEqual({ "a.js": [] });
    expect(project.read("a.js")).toBe(
      `x = { a, lazy b: b, lazy c: function () {}, lazy d() {} };\nclass A { e = 1;\n lazy [f] = 2; }`,
    );
  });

  test("`prefer-object-spread` keeps the read that `Object.assign` makes", () => {
    const project = projectWith(
      `export default [{ languageOptions: { parser }, rules: { "prefer-object-spread": 2 } }];`,
      {
        "a.js": "x = Object.assign({}, { a: 1 }, { lazy b: 2 });",
      },
    );
    expect(lint(project, "--fix", "a.js")).toEqual({ "a.js": [] });
    expect(project.read("a.js")).toBe("x = { a: 1, ...{ lazy b: 2 }};");
  });

  test("errors point at the user's line", () => {
    const project = projectWith(`export default [{ files: ["*.{js,ts}"], languageOptions: { parser } }];`, {
      "misuse.ts": "x = {\n  lazy get a() {},\n};",
      "typo.js": "x = {\n  lazy a: 1,\n  lazy b: ),\n};",
      "twice.js": "x = { lazy a: 1 };\nlet y, y;",
    });
    expect(lint(project, "misuse.ts", "typo.js", "twice.js")).toEqual({
      "misuse.ts": [expect.stringMatching(/^2:3 Parsing error: `lazy get` is not allowed/)],
      "typo.js": ["3:11 Parsing error: Unexpected token"],
      "twice.js": ["2:8 Parsing error: Identifier 'y' has already been declared"],
    });
  });

  describe("type-aware rules", () => {
    const configWith = (parserOptions) => `import typescript from "typescript-eslint";
      export default [
        ...typescript.configs.recommendedTypeChecked,
        {
          files: ["**/*.{ts,custom}"],
          languageOptions: { parser, parserOptions: ${JSON.stringify(parserOptions)} },
          rules: { "@typescript-eslint/no-unused-expressions": 0 },
        },
      ];`;
    const files = {
      "src/library.ts": windows(LIBRARY),
      "src/plain.ts": WITHOUT_SYNTAX,
      "src/typed.ts": TYPED,
      "src/windows.ts": windows(TYPED),
    };
    const configs = {
      "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
      "tsconfig.app.json": { compilerOptions, include: ["src"] },
    };

    test("see the types of lazy members under `projectService`, also across files", () => {
      const all = { ...files, "script.ts": OUTSIDE, "src/other.custom": OUTSIDE };
      const parserOptions = {
        projectService: { allowDefaultProject: ["script.ts"] },
        extraFileExtensions: [".custom"],
      };
      expectMarkedReports(projectWith(configWith(parserOptions), { ...all, ...configs }), all);
    });

    test("and under `project`", () => {
      expectMarkedReports(projectWith(configWith({ project: ["tsconfig.*.json"] }), { ...files, ...configs }), files);
    });

    test("follow an editor: unsaved text, changed files and new ones", () => {
      const script = `
        import { writeFileSync } from "node:fs";
        import { ESLint } from "eslint";
        const eslint = new ESLint();
        async function lint(filePath, code) {
          const [{ messages }] = await eslint.lintText(code, { filePath });
          console.log(messages.map(({ ruleId, message }) => ruleId ?? message).join() || "clean");
        }
        const code = 'import { Store } from "./library"; export const o = { lazy async a() { await new Store().count; } };';
        await lint("src/plain.ts", code);
        writeFileSync("src/library.ts", "export class Store { lazy count = Promise.resolve(); }");
        await lint("src/plain.ts", code);
        writeFileSync("src/typed.ts", code);
        await lint("src/typed.ts", code);
        writeFileSync("src/new.ts", "");
        await lint("src/new.ts", code.replace("await new", "await 1; await new"));`;
      const project = projectWith(configWith({ projectService: true }), { ...files, ...configs, "editor.mjs": script });
      expect(project.node(["editor.mjs"]).output.trim().split("\n")).toEqual([
        "@typescript-eslint/await-thenable",
        "clean",
        "clean",
        "@typescript-eslint/await-thenable",
      ]);
    });
  });

  test("JavaScript needs only ESLint, and the message for TypeScript says what to install", () => {
    const config = `export default [{ files: ["*.{js,ts}"], languageOptions: { parser } }];`;
    const project = projectWith(config, { "a.js": "x = { lazy a: 1 }", "b.ts": "x = { lazy a: 1 }" }, ["eslint"]);
    expect(lint(project, "a.js", "b.ts")).toEqual({
      "a.js": [],
      "b.ts": [expect.stringContaining("Install it with `npm install --save-dev typescript-eslint typescript@6`")],
    });
  });
};
