const fs = require("node:fs");
const path = require("node:path");
const { analyze, parserOptionsFor } = require("babel-plugin-lazy-properties/syntax");
const { createProject, ROOT } = require("../../support/project.js");

const PLUGIN = "babel-plugin-lazy-properties/prettier";

const JAVASCRIPT = `const object = {
  lazy value: compute(),
  lazy same: same,
  lazy getter() {
    return super.getter;
  },
  lazy async promised() {},
  lazy inherited: super.inherited,
  lazy [computed]: 1,
  lazy 0: 1,
  lazy in: 1,
  lazy lazy: { lazy nested: <img lazy src="" /> },
  lazy /* why */ commented: 1,
  lazy: 1,
};
const quoted = { lazy "a-b": 1, lazy plain: 2 };
class Class {
  eager = first;
  lazy [computed] = 1;
  lazy value = 1;
  lazy late;
  lazy instanceof = 1;

  /** Documented. */
  lazy #hidden() {}
  set #hidden(value) {}
  static lazy one = 1;
  lazy static other = 2; // trailing
  static lazy async #promised() {}
  lazy /* why */ commented = 1;
  lazy;
  lazy [method]() {}
}
`;

const TYPESCRIPT = `abstract class Class<T> extends Base {
  private lazy readonly first: T = <T>cast;
  lazy protected static readonly second = 1;
  public override readonly lazy third = 1;
  override lazy getter(): T {}
  lazy late!: T;
  lazy optional?: T;
  @decorated eager = 1;
  lazy [computed]: T = 1;
}
const object = { lazy value: 1 as T, lazy async getter(): Promise<T> {} };
`;

const FLOW = `// @flow
class Class {
  eager: ?T = first;
  lazy +covariant: ?T = (cast: T);
  static lazy getter(): {| key: T |} {}
}
`;

const FORMATTED = [
  ...["babel", "babel-flow", "babel-ts", "typescript"].map((parser) => ({ code: JAVASCRIPT, parser })),
  ...["babel-ts", "typescript"].map((parser) => ({ code: TYPESCRIPT, parser })),
  ...["babel", "babel-flow", "flow"].map((parser) => ({ code: FLOW, parser })),
  { code: JAVASCRIPT, filepath: "file.jsx" },
  { code: JAVASCRIPT, filepath: "file.tsx" },
  { code: TYPESCRIPT, filepath: "file.mts" },
];

let project;
beforeAll(() => {
  project = createProject({
    tools: ["prettier"],
    files: { "format.js": fs.readFileSync(path.join(__dirname, "format.js")) },
  });
});

/** Formats many texts in one process, each twice. */
function formatTwice(jobs) {
  project.write({ "jobs.json": jobs.map((job) => (job.filepath ? job : { parser: "babel", ...job })) });
  const { stdout, stderr } = project.node(["format.js"], { maxBuffer: Infinity });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** Each result must also be a fixed point. */
function format(jobs) {
  return formatTwice(jobs).map(({ once, twice, error }) => {
    expect(twice).toBe(once);
    return error ? { error } : once;
  });
}

function expectFormats(cases) {
  expect(format(cases.map(([code, , options]) => ({ code, ...options })))).toEqual(cases.map(([, output]) => output));
}

const withoutSemicolons = (code) => code.replace(/;(?=( \/\/.*)?$)/gm, "");
const formsIn = (code) =>
  analyze(code, parserOptionsFor("file.js")).members.map(({ form, node }) => [form, node.static, node.async]);

test("every form has one layout, under each parser", () => {
  const squeeze = (code) => code.replace(/^ +/gm, "").replace(/lazy /g, "lazy \t ").replace(/ = /g, "=");
  expectFormats(
    FORMATTED.flatMap(({ code, ...options }) => [
      [code, code, options],
      [squeeze(code), code, options],
      [withoutSemicolons(code), code, options],
      [code, withoutSemicolons(code), { ...options, semi: false }],
    ]),
  );
});

test("byte-order marks and CRLF", () => {
  const windows = `\uFEFF${JAVASCRIPT.replaceAll("\n", "\r\n")}`;
  expectFormats([
    [windows, windows, { endOfLine: "auto" }],
    [windows, `\uFEFF${JAVASCRIPT}`, { parser: "typescript" }],
  ]);
});

test("the word counts in the line width, as a key of that length would", () => {
  const code = `
    object = {
      lazy a: "a string that cannot be broken",
      lazy b: first.second.third.fourth,
      lazy call: compute(first, second),
      lazy sum: first + second + third,
    };
    small = { lazy a: 1, lazy b: 2 };
    class Class {
      static lazy call = compute(first, second);
      lazy text = "a string that cannot be broken";
    }`;
  const settings = [2, 4].flatMap((tabWidth) =>
    Array.from({ length: 30 }, (_, index) => ({ tabWidth, printWidth: 25 + index })),
  );
  const expected = format(settings.map((options) => ({ ...options, code: code.replaceAll("lazy ", "lazy_") })));
  expect(format(settings.map((options) => ({ ...options, code })))).toEqual(
    expected.map((output) => output.replaceAll("lazy_", "lazy ")),
  );
});

test("keys are quoted and unquoted as usual", () => {
  expectFormats([
    [`x = { lazy "a": 1, lazy "as": 2 }`, `x = { lazy a: 1, lazy as: 2 };\n`],
    [`x = { lazy a: 1, 'b-c': 2 }`, `x = { lazy "a": 1, "b-c": 2 };\n`, { quoteProps: "consistent" }],
    [`class A { lazy"a"(){} async lazy[b](){} }`, `class A {\n  lazy a() {}\n  lazy async [b]() {}\n}\n`],
  ]);
});

test("a comment between any two tokens is kept, and so is the meaning, in one pass", () => {
  const samples = [
    "x = { lazy a : 1 , lazy async b ( ) { } , lazy [ c ] : 1 }",
    "class A { static lazy a = 1 ; lazy static async b ( ) { } lazy [ c ] ; lazy #d ( ) { } }",
  ];
  const jobs = samples.flatMap((sample) => {
    const tokens = sample.split(" ");
    return tokens.flatMap((before, index) =>
      (/lazy|async/.test(before) ? ["/* note */"] : ["/* note */", "// note\n", "\n// note\n"]).flatMap((comment) => {
        const code = tokens.toSpliced(index + 1, 0, comment).join(" ");
        return ["babel", "typescript"].map((parser) => ({ code, parser }));
      }),
    );
  });
  const plain = formatTwice(jobs.map((job) => ({ ...job, code: job.code.replaceAll("lazy ", ""), stock: true })));
  formatTwice(jobs).forEach(({ once, twice }, index) => {
    expect(once).toContain("note");
    expect(formsIn(once)).toEqual(formsIn(jobs[index].code));
    // Stock Prettier itself needs a second pass for a few of these places.
    if (plain[index].twice === plain[index].once) expect(twice).toBe(once);
  });
});

test("decorators that only the legacy grammar allows", () => {
  const code = "class A {\n  @(first().second) a;\n  @third!.fourth b;\n  lazy c = 1;\n}\n";
  const [stock] = format([{ code: code.replace("lazy ", "lazy_"), parser: "typescript", stock: true }]);
  expectFormats([[code, stock.replace("lazy_", "lazy "), { parser: "typescript" }]]);
});

test("prettier-ignore keeps a member as it is written", () => {
  const code = `x = {
  // prettier-ignore
  lazy  a:  1,
};
class A {
  // prettier-ignore
  eager  =  1
  lazy [b] = 2
  // prettier-ignore
  lazy  static  c( ) { }
}
`.replace("};", "}");
  expectFormats(["babel", "typescript"].map((parser) => [code, code, { parser, semi: false }]));
});

test("ranges, and code in Markdown and Vue", () => {
  expectFormats([
    ["a  =  1;\nb = {lazy  c:1};\n", "a  =  1;\nb = { lazy c: 1 };\n", { rangeStart: 9 }],
    ["```ts\nx = {lazy a:<T>b}\n```\n", "```ts\nx = { lazy a: <T>b };\n```\n", { filepath: "file.md" }],
    ["<script>\nx = {lazy a:1}\n</script>\n", "<script>\nx = { lazy a: 1 };\n</script>\n", { filepath: "file.vue" }],
  ]);
});

test("a file without the syntax comes out as from stock Prettier", () => {
  const sources = ["syntax/nominate.ts", "syntax/validate.ts", "transform/classes.ts"];
  const jobs = [
    ...sources.map((name) => ({ code: fs.readFileSync(path.join(ROOT, "src", name), "utf8"), filepath: name })),
    { code: "lazy [0]; lazy in o; x = {lazy, lazy(){}, a: `{ lazy b: 1 }`}; class A { lazy\n x = 1 }" },
    { code: "// { lazy a: 1 }\nx = do { 1 } |> f(%)" },
    { code: "x = css`a{b:c}` /* { lazy a: 1 } */" },
    { code: "x = {" },
    { code: '{"lazy":1}', filepath: "file.json" },
  ];
  expect(format(jobs)).toEqual(format(jobs.map((job) => ({ ...job, stock: true }))));
});

test("errors point at the user's line", () => {
  const [misuse, typo] = format([
    { code: "x = {\n  lazy get a() {},\n};", parser: "typescript" },
    { code: "x = {\n  lazy a: 1,\n  lazy b: ),\n};" },
  ]);
  expect(misuse.error).toMatch(/^`lazy get` is not allowed.* \(2:3\)\n[^]*> 2 \| {3}lazy get a/);
  expect(typo.error).toMatch(/^Unexpected token \(3:11\)\n[^]*> 3 \| {3}lazy b: \)/);
});

test("the command line loads it by name, and programs by `require` or `import`", () => {
  project.write({
    ".prettierrc.json": { plugins: [PLUGIN] },
    "file.ts": "x={lazy a:1}",
    "api.mjs": `
      import { createRequire } from "node:module";
      import { format } from "prettier";
      import imported, * as namespace from "${PLUGIN}";
      for (const plugin of [imported, namespace, createRequire(import.meta.url)("${PLUGIN}")])
        process.stdout.write(await format("x={lazy a:1}", { parser: "babel", plugins: [plugin] }));`,
  });
  expect(project.node([project.binPath("prettier"), "file.ts"]).output).toBe("x = { lazy a: 1 };\n");
  expect(project.node(["api.mjs"]).output).toBe("x = { lazy a: 1 };\n".repeat(3));
});

test("without Prettier in the project, the message says what to install", () => {
  const { output } = createProject({ tools: [] }).node(["-e", `require("${PLUGIN}")`]);
  expect(output).toContain("Install it with `npm install --save-dev prettier`");
});

describe("beside a plugin that replaces a parser", () => {
  const beside = (overrides, job = { code: "x = {lazy a:1}" }) => {
    project.write({
      "other.js": `
        const { babel } = require("prettier/plugins/babel").parsers;
        module.exports = { parsers: { babel: { ...babel, ${overrides} } } };`,
    });
    const lists = [
      [PLUGIN, "./other.js"],
      ["./other.js", PLUGIN],
    ];
    return formatTwice(lists.map((plugins) => ({ ...job, filepath: "file.js", plugins })));
  };

  test("both work, in either order, even if that one calls the others", () => {
    const preprocess = `async preprocess(text, options) {
      const next = options.plugins.findLast(({ name, parsers }) => name?.includes("lazy") && parsers?.babel);
      return ((await next?.parsers.babel.preprocess?.(text, options)) ?? text).replace("x =", "longer =");
    }`;
    expect(beside(preprocess).map(({ once }) => once)).toEqual(Array(2).fill("longer = { lazy a: 1 };\n"));
  });

  test("a range is formatted, though that one is last", () => {
    const [first] = beside("", { code: "a  =  1;\nb = {lazy  c:1};\n", rangeStart: 9 });
    expect(first.once).toBe("a  =  1;\nb = { lazy c: 1 };\n");
  });

  test("a member never turns eager", () => {
    const results = beside(String.raw`preprocess: (text) => text.replace(/\/\*.*?\*\//g, "")`);
    expect(results).toEqual(Array(2).fill({ error: expect.stringContaining("rewrote a `lazy` member") }));
  });
});

test("a plugin with its own printer is refused, not turned off", () => {
  project.write({
    "printer.js": `exports.printers = { estree: { ...require("prettier/plugins/estree").printers.estree } };`,
    "tree.js": `exports.parsers = { babel: { astFormat: "other", parse: () => ({}) } };`,
  });
  const results = formatTwice(
    ["./printer.js", "./tree.js", "prettier/plugins/estree"].map((other) => ({
      code: "x = {lazy a:1}",
      filepath: "file.js",
      plugins: [other, PLUGIN],
    })),
  );
  const refused = { error: expect.stringContaining("has its own printer") };
  expect(results).toMatchObject([refused, refused, { once: "x = { lazy a: 1 };\n" }]);
});
