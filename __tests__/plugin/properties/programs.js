// Generates valid programs in which `lazy` is a keyword, a name and plain text. A planted member's
// word is written as MARK, so that the test knows where it is.

const fc = require("fast-check");

const MARK = "§§§§";

/** A template tag that joins text and arbitraries. */
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const list = (item, separator) => fc.array(item, { maxLength: 4 }).map((items) => items.join(separator));
const pick = fc.constantFrom;

const NAME_USES = [
  "lazy",
  "lazy [0]",
  "lazy[k]",
  "(0, lazy [0])",
  "lazy in o",
  "[0, lazy in o]",
  "[0, lazy instanceof A]",
  "lazy * f(1)",
  "o.lazy [0]",
  "lazy ? lazy [0] : 1",
  "f(0, lazy `t`)",
  "1",
  "a / 2",
];
const TEXTS = [
  '"{ lazy a: 1 }"',
  "', lazy [b'",
  "`;\nlazy [c] = ${lazy [0]}`",
  "/{ lazy d: [;lazy [-z]/",
  "/[/,]lazy in/g",
  "/* , lazy e: */ 1",
  "(// { lazy f\n1)",
  "'\\', lazy \"g\": 😀'",
];
const STATEMENTS = [
  "for (lazy of [1]);",
  "for (lazy in o);",
  "{ lazy [0] = 1 }",
  "lazy\nx;",
  "lazy: for (;;) break lazy;",
  "if (a) /'/.test(b);",
  "{} /`/g.test(b);",
];
const KEYS = [
  "a",
  "größe",
  "𐐀",
  '"a b"',
  "'lazy x'",
  "7",
  ".5",
  "class",
  "in",
  "instanceof",
  "of",
  "as",
  "from",
  "is",
  "extends",
  "lazy",
  "get",
  "set",
  "async",
  "static",
  "[k]",
  "[lazy [0]]",
  '["lazy x"]',
];
const DIALECTS = {
  javascript: { plugins: [] },
  jsx: {
    plugins: ["jsx"],
    expressions: ['<a lazy b=", lazy c: 1">it\'s, lazy d: 1;\nlazy [e</a>', "<a>{lazy [0]} `</a>"],
  },
  typescript: {
    plugins: ["typescript"],
    expressions: [
      "f(0, lazy as T)",
      "f(0, lazy satisfies T)",
      "f(0, lazy as () => void)",
      "f<A, lazy []>()",
      'f<A, lazy ["k"]>()',
      "f(0, lazy as (A | B))",
    ],
    types: [": T", ": lazy []", ": { lazy: 1 }"],
    modifiers: [`private ${MARK}`, `${MARK} public`, `protected static ${MARK}`],
  },
  flow: { plugins: ["flow"], expressions: ["(lazy: T)"], types: [": ?T", ": {| lazy: 1 |}"] },
};

function programsIn({ plugins, expressions = [], types = [], modifiers = [] }, planted) {
  const gap = pick(" ", " ", "\t", " /* c */ ", "/**/");
  const type = pick("", "", ...types);
  const { program } = fc.letrec((tie) => {
    const expression = tie("expression");
    const key = fc.oneof({ weight: 8, arbitrary: pick(...KEYS) }, { weight: 1, arbitrary: text`[${expression}]` });
    const head = text`${pick(MARK, MARK, `static ${MARK}`, `${MARK} static`, ...modifiers)}${gap}`;
    const end = pick(";", "; ", ";\n", ";\r\n", "\n", "\n", " // c\n");
    const withPlanted = (plain, lazy) => fc.oneof(...plain, ...(planted ? lazy : []));
    const property = withPlanted(
      [text`${pick("a", "lazy", "[lazy]")}: ${expression}`, pick("lazy", "lazy() {}", "get lazy() {}", "...lazy [0]")],
      [
        text`${fc.constant(MARK)}${gap}${key}: ${expression}`,
        text`${fc.constant(MARK)}${gap}${pick("", "async ")}${key}()${type} { return ${expression}; }`,
      ],
    );
    const element = withPlanted(
      [
        text`${pick("a", "lazy", "static lazy")} = ${expression}${end}`,
        pick("lazy() {}", "lazy\nb = 1;", "static { lazy [0] = 1; }", "lazy;"),
      ],
      [
        text`${head}${key}${type} = ${expression}${end}`,
        text`${head}${key}()${type} { return ${expression}; }${pick("", "\n")}`,
        text`${head}${pick("a", "[k]", "in", '"s"')}${end}`,
      ],
    );
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        pick(...NAME_USES, ...TEXTS, ...expressions),
        text`({${pick("", " ", "\n")}${list(property, ",")}})`,
        text`({ ${list(property, ",\n  ")} })`,
        text`class {${pick("", "\n")}${list(element, "")}}`,
        text`\`\${${expression}}\``,
      ),
      program: list(fc.oneof(text`x = ${expression};`, text`f(${expression});`, pick(...STATEMENTS)), "\n"),
    };
  });
  return program.map((marked) => ({
    plugins,
    source: marked.replaceAll(MARK, "lazy"),
    offsets: Array.from(marked.matchAll(new RegExp(MARK, "g")), ({ index }) => index),
  }));
}

/** Each value has `source`, the parser `plugins` that it needs, and the `offsets` of its planted members. */
function programs({ planted }) {
  return fc.oneof(...Object.values(DIALECTS).map((dialect) => programsIn(dialect, planted)));
}

module.exports = { programs };
