// What `adopt` converts, judged by running each program before and after.

const { isDeepStrictEqual } = require("node:util");
const { compile } = require("../support/compile");
const { LEFT, SAFE, UNSAFE } = require("./programs");
const { adoptEach } = require("./support");

const DECORATORS = [["@babel/plugin-proposal-decorators", { version: "2023-11" }]];

class Outside {
  _x = ["outside"];
}

function trace(source, options) {
  const code = /@|\blazy\b/.test(source) ? compile(source, { options, plugins: DECORATORS }) : source;
  const lines = [];
  let calls = 0;
  const withoutBacking = (key, value) => (key === "_x" ? undefined : value);
  function log(read) {
    try {
      lines.push(JSON.stringify(read(), withoutBacking));
    } catch (error) {
      lines.push(error.name);
    }
  }
  function probe(object) {
    const keys = () => Object.keys(object).filter((key) => key !== "_x");
    [keys, () => object.x, () => object.x, () => object.x === object["x"], keys, () => object].forEach(log);
  }
  new Function("next", "log", "probe", "Outside", code)(() => ++calls, log, probe, Outside);
  return [...lines, calls];
}

const namesIn = (notes) => Array.from(notes.matchAll(/ \[([a-z-]+)\] /g), ([, name]) => name);

/** Gives each row of the table `safe` and `unsafe`, once the tests run. */
function adopted(table, projectOf = ({ code }) => ({ files: { "a.js": code } })) {
  const rows = Object.entries(table).map(([name, row]) => {
    const [code, reason] = [row].flat();
    return { name, code, reason };
  });
  beforeAll(() => adoptEach(rows.map(projectOf)).forEach((result, index) => Object.assign(rows[index], result)));
  return rows;
}

describe("by default it converts", () => {
  test.each(adopted(SAFE))("$name", ({ code, safe }) => {
    const after = safe.files["a.js"];
    expect(safe.notes).toBe("");
    expect(after).toMatch(/\blazy /);
    expect(trace(after)).toEqual(trace(code));
    expect(safe.again).toEqual(safe.files);
  });
});

describe("with --directive it converts", () => {
  const rows = adopted(SAFE, ({ code }) => ({ files: { "a.js": code }, settings: { directive: true } }));
  test.each(rows)("$name", ({ name, code, safe }) => {
    const after = safe.files["a.js"];
    // Only the keyword has a form that can be assigned.
    if (/writable|delete and an assignment/.test(name))
      return expect([after, safe.notes]).toEqual([code, expect.stringContaining("[read-only]")]);
    expect(after).toMatch(/get [^(]+\(\) { (["'])use lazy\1;/);
    expect(trace(after)).toEqual(trace(code));
    expect(safe.again).toEqual(safe.files);
  });
});

describe("it judges by the plugin's options", () => {
  const define = (attributes) =>
    `get x() { const value = next(); Object.defineProperty(this, "x", { value, ${attributes} }); return value; }`;
  const BACKED = "class A { #x; get x() { return this.#x ??= [next()]; } } const a = new A();";
  const HAS_OWN = 'a.x; log(() => Object.hasOwn(a, "x"));';
  const table = {
    "enumerable in a class": [`${BACKED} probe(a);`, { options: { enumerable: true }, name: "enumerable" }],
    "not enumerable in a literal": [
      `probe({ ${define("")} });`,
      { options: { objects: { enumerable: false } }, name: "enumerable" },
    ],
    "an option for the other kind": [`${BACKED} probe(a);`, { options: { objects: { enumerable: false } } }],
    "not writable": [
      `const o = { ${define("writable: true")} }; o.x; o.x = 5; probe(o);`,
      { options: { writable: false }, name: "read-only" },
    ],
    "a slot, which adds no own property": [BACKED + HAS_OWN, { options: { cache: "slot" } }],
    "a slot, where there was an own property": [
      `class A { ${define("configurable: true")} } const a = new A(); ${HAS_OWN}`,
      { options: { cache: "slot" }, name: "reflection" },
    ],
    "a slot in a literal": [
      `log(() => new Proxy({ ${define("")} }, {}).x);`,
      { options: { cache: "slot" }, name: "proxy" },
    ],
  };
  const rows = adopted(table, ({ code, reason: { options } }) => ({ files: { "a.js": code }, settings: { options } }));
  test.each(rows)("$name", ({ code, reason: { options, name }, safe, unsafe }) => {
    expect(namesIn(safe.notes)).toEqual(name ? [name] : []);
    expect(unsafe.files["a.js"]).toMatch(/\blazy /);
    expect(isDeepStrictEqual(trace(unsafe.files["a.js"], options), trace(code))).toBe(!name);
  });
});

describe("only --unsafe or --allow converts", () => {
  test.each(adopted(UNSAFE))("$name", ({ code, reason, safe, unsafe }) => {
    expect(safe.files["a.js"]).toBe(code);
    expect(namesIn(safe.notes)).toContain(reason);
    expect(unsafe.notes).toBe(safe.notes);
    expect(trace(unsafe.files["a.js"])).not.toEqual(trace(code));
    expect(unsafe.again).toEqual(unsafe.files);
  });
});

describe("it leaves", () => {
  test.each(adopted(LEFT))("$name", ({ code, reason, unsafe }) => {
    expect(unsafe.files["a.js"]).toBe(code);
    expect(unsafe.notes).toMatch(reason);
  });
});

describe("it looks into the other files for", () => {
  const FIELD = "export class A { get x() { return this._x ??= []; } }";
  const STATIC = "class A { static get x() { return this._x ??= []; } }";
  const table = {
    "a use of the field": [{ "a.js": FIELD, "b.ts": "\n(a as any)._x = null;" }, /b.ts:2 also clears/],
    "a type with the field": [{ "a.js": FIELD, "b.ts": "interface A { _x: [] }" }, /b.ts:1 also names/],
    "a parameter property": [
      { "a.js": FIELD, "b.ts": "class B extends A { constructor(private _x = 1) {} }" },
      /assigns/,
    ],
    "a file that does not parse": [{ "a.js": FIELD, "b.js": "a._x = = 1" }, /b.js also names/],
    "a pattern in such a file": [{ "a.js": FIELD, "b.js": "const { _x } = = a" }, /b.js also names/],
    "a module that it loads, which reads it": [
      {
        "a.js":
          'module.exports = { get b() { return Object.defineProperty(this, "b", { value: require("./b") }).b; } };',
        "b.js": 'const { b } = require("./a");',
      },
      /b.js:1 may read it/,
    ],
    "a use in an enum": [
      { "a.ts": "let x; const o = { get x() { return x ??= []; } }; enum E { A = (x = null, 1) }" },
      /also clears/,
    ],
    "a component": [{ "a.js": FIELD, "b.vue": "<p>{{ a._x }}</p>" }, /b.vue also names/],
    "a script's global": [{ "a.js": "var x, o = { get x() { return x ??= []; } };", "b.js": "x = null;" }, /b.js also/],
    "a renamed import": [
      { "a.js": `export ${STATIC}`, "b.js": 'import { A as C } from "./a"; class B extends C {}' },
      /subclass/,
    ],
    "a default import": [
      { "a.js": `export default ${STATIC}`, "b.js": 'import C from "./a"; class B extends C {}' },
      /subclass/,
    ],
    "a barrel file": [
      {
        "lib/a.ts": `export ${STATIC}`,
        "lib/index.ts": 'export * from "./a.js";',
        "b.ts": 'import * as lib from "./lib"; class B extends lib.A {}',
      },
      /subclass.*b.ts:1/,
    ],
    "an alias of the build's": [
      { "a.js": `export ${STATIC}`, "b.js": 'import { A } from "@/a"; class B extends A {}' },
      /subclass/,
    ],
    "a mixin, through another function": [
      {
        "a.js": `import { wrap } from "./b"; ${STATIC} wrap(A);`,
        "b.js": 'import { mix } from "./c"; export const wrap = (Base) => mix(Base);',
        "c.js": "export const mix = (Base) => class extends Base {};",
      },
      /subclass.*c.js:1/,
    ],
    "a computed delete in the base class": [
      {
        "a.js": 'import Base from "./b"; class A extends Base { #x; get x() { return this.#x ??= []; } }',
        "b.js": "export default class { drop(key) { delete this[key]; } }",
      },
      /reflection.*b.js:1/,
    ],
    "an heir, beside a template with an invalid escape": [
      {
        "a.js": "let x; export const o = { get x() { return x ??= []; } };",
        "b.js": 'import { o } from "./a"; String.raw`\\1`; Object.create(o);',
      },
      /prototype.*b.js:1/,
    ],
    "a subclass in a component": [
      {
        "a.js": `export ${STATIC}`,
        "b.vue": '<p />\n<script lang="ts">\nimport { A } from "./a"; class B<T> extends A {}</script>',
      },
      /subclass.*b.vue:3/,
    ],
    "a base class that is exported on from a package": [
      {
        "a.js": 'import { Base } from "./b"; class A extends Base { get x() { return this._x ??= []; } }',
        "b.js": 'export { Base } from "package";',
      },
      /base class from elsewhere/,
    ],
    "a page": [{ "a.js": FIELD, "b.html": '<p onclick="a._x = null">' }, /b.html also names/],
    "a name that is not ASCII": [{ "a.js": FIELD.replace("_x", "_ü"), "b.vue": "{{ a._ü }}" }, /b.vue also names/],
    "a subclass in a page": [
      {
        "a.js": `export ${STATIC}`,
        "b.html": '<script type="module">import { A } from "./a.js"; class B extends A {}</script>',
      },
      /subclass.*b.html:1/,
    ],
    "a subclass in Astro's frontmatter": [
      { "a.js": `export ${STATIC}`, "b.astro": '---\nimport { A } from "./a"; class B extends A {}\n---' },
      /subclass.*b.astro:2/,
    ],
    "a subclass of a script's global": [{ "a.js": STATIC, "b.js": "class B extends A {}" }, /subclass/],
    "a dynamic import": [
      {
        "a.js": `export default ${STATIC}`,
        "b.js": 'const { default: C } = await import("./a"); class B extends C {}',
      },
      /subclass/,
    ],
    "TypeScript's import of CommonJS": [
      { "a.ts": `${STATIC} export = A;`, "b.ts": 'import C = require("./a"); class B extends C {}' },
      /subclass/,
    ],
    "a subclass of every export": [
      {
        "a.js": `export ${STATIC}`,
        "b.js": 'import * as all from "./a"; Object.values(all).map((C) => class extends C {});',
      },
      /subclass/,
    ],
    "the --via function, and takes no namesake for a package's": [
      {
        "a.js": 'import { shadow } from "installed"; class A { get x() { return shadow(this, "x", 1); } }',
        "b.js": "export function shadow(o, k, value) { Object.defineProperty(o, k, { value }); return value; }",
        "node_modules/installed/package.js": "",
      },
      /\[helper] `shadow` is not in the given files/,
    ],
    "a type that only the --via call gives": [
      { "a.ts": 'class A { get x() { return shadow<string[]>(this, "x", []); } }' },
      /\[type]/,
    ],
    "a subclass of its package's main file": [
      { "lib/a.js": `module.exports = ${STATIC}`, "b.js": 'class B extends require("./") {}' },
      /b.js:1 may extend/,
    ],
    "a subclass through the package's own name": [
      {
        "a.js": FIELD.replace("export", "export default"),
        "b.js": 'import C from "own"; class B extends C { _x = 1; }',
      },
      /b.js:1 also names/,
    ],
    "a subclass of what a computed path gives": [
      { "a.js": `module.exports = ${STATIC}`, "b.js": "class B extends require(`${__dirname}/a.js`) {}" },
      /b.js:1 may extend/,
    ],
    "a subclass in the callback of an import": [
      { "a.js": `export default ${STATIC}`, "b.js": 'import("./a").then(({ default: C }) => class extends C {});' },
      /b.js:1 may extend/,
    ],
    "a default value in the --via function": [
      {
        "a.js": 'import { shadow } from "./b"; class A { get x() { return shadow(this, "x", f()); } }',
        "b.js": "export function shadow(o, k, value = 5) { Object.defineProperty(o, k, { value }); return value; }",
      },
      /\[helper] `shadow` does more/,
    ],
    "anything, if one cannot be read": [{ "a.js": FIELD, "b.js": "= =" }, /\[unread]/],
    "a require": [{ "a.js": `module.exports = ${STATIC}`, "b.js": 'class B extends require("./a") {}' }, /subclass/],
  };
  test.each(adopted(table, ({ code }) => ({ files: code })))("$name", ({ code, reason, safe }) => {
    expect(safe.files).toEqual(code);
    expect(safe.notes).toMatch(reason);
  });
});

describe("another file blocks nothing with", () => {
  const STATIC = "class A { static get x() { return this._x ??= []; } }";
  const MIXIN = "export const mix = (Base) => class extends Base { x = 1; drop(key) { delete this[key]; } };";
  const table = {
    "a mixin that is not imported": { "a.js": `export ${STATIC} register(A);`, "b.js": MIXIN },
    "a subclass of another class of that name": {
      "a.js": `export ${STATIC}`,
      "b.js": 'import { A } from "./c"; class B extends A {}',
      "c.js": "export class A {}",
    },
    "a subclass of Node's class of that name": {
      "a.js": `export ${STATIC.replace("A", "Readable")}`,
      "b.js": 'import { Readable } from "node:stream"; class B extends Readable {}',
    },
    "a subclass of a namesake, in CommonJS": {
      "a.js": `${STATIC} module.exports = { A };`,
      "b.js": 'const { A } = require("./c"); class B extends A {}',
      "c.js": "exports.A = class {};",
    },
    "a subclass of another file's default export, through an alias": {
      "a.js": `export default ${STATIC}`,
      "b.js": 'import C from "@/c"; class B extends C {}',
      "c.js": "export default class {}",
    },
    "a proxy that passes on the question for a descriptor": {
      "a.js": 'import { watch } from "./b"; let c; watch({ get x() { return c ??= []; } });',
      "b.js": `export const watch = (object) =>
        new Proxy(object, { getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(target, key) });`,
    },
    "a base class that leaves the field alone": {
      "a.js": 'import { Base } from "./b"; class A extends Base { _x = null; get x() { return this._x ??= []; } }',
      "b.js": "export class Base { size = 1; }",
    },
    "a sibling that has the field": {
      "a.js": "export class Base {} class A extends Base { get x() { return this._x ??= []; } }",
      "b.js": 'import { Base } from "./a"; class B extends Base { _x = 1; x = 2; }',
    },
    "another function with the name of the --via one": {
      "a.js": 'import { shadow } from "./b"; class A { get x() { return shadow(this, "x", 1); } }',
      "b.js": "export function shadow(o, k, value) { Object.defineProperty(o, k, { value }); return value; }",
      "c.js": "export function shadow(color) {}",
    },
  };
  test.each(adopted(table, ({ code }) => ({ files: code })))("$name", ({ safe }) => {
    expect([safe.notes, safe.files["a.js"]]).toEqual(["", expect.stringContaining("lazy x()")]);
  });
});

describe("the import of the --via function", () => {
  const CLASS = 'class A { get x() { return shadow(this, "x", 1); } }';
  const table = {
    "goes with its statement": ['// Licence\nimport { shadow } from "u";\nimport "v";\n', '// Licence\nimport "v";\n'],
    "goes from the start of a list": ['import { shadow, b } from "u";\n', 'import { b } from "u";\n'],
    "goes from the end of a list": ['import {\n  a,\n  shadow,\n} from "u";\n', 'import {\n  a,\n} from "u";\n'],
    "goes from behind a default import": ['import a, { b as shadow } from "u";\n', 'import a from "u";\n'],
    "goes from a require": ['const { a, shadow } = require("u");\n', 'const { a } = require("u");\n'],
    "goes from any pattern": ["const { shadow, b } = globalThis.u;\n", "const { b } = globalThis.u;\n"],
    "stays beside a rest": ["const { shadow, ...b } = u;\n", "const { shadow, ...b } = u;\n"],
    "goes with its require": ['const { shadow } = require("u");\n', ""],
    "stays while it is used": [
      'import { shadow } from "u";\nexport { shadow };\n',
      'import { shadow } from "u";\nexport { shadow };\n',
    ],
  };
  test.each(adopted(table, ({ code }) => ({ files: { "a.js": code + CLASS } })))(
    "$name",
    ({ reason: head, unsafe }) => {
      expect(unsafe.files["a.js"]).toBe(`${head}class A { lazy x() { return 1; } }`);
    },
  );
});

describe("the module of the --via function", () => {
  const CLASS = 'class A { get x() { return shadow(this, "x", 1); } }';
  const SHADOW = "function shadow(o, k, value) { Object.defineProperty(o, k, { value }); return value; }";
  const [IMPORT, REQUIRE] = ['import { shadow } from "./u";\n', 'const { shadow } = require("./u");\n'];
  const table = {
    "is still imported if it runs code": [[IMPORT, `globalThis.ready = 1; export ${SHADOW}`], 'import "./u";\n'],
    "is still imported if it imports another": [[IMPORT, `import "polyfill"; export ${SHADOW}`], 'import "./u";\n'],
    "is still required if it runs code": [[REQUIRE, `setUp(); exports.shadow = ${SHADOW}`], 'require("./u");\n'],
    "is no longer imported if it only exports": [[IMPORT, `export const size = 1; export ${SHADOW}`], ""],
    "is no longer required if it only exports": [[REQUIRE, `${SHADOW} module.exports = { shadow };`], ""],
  };
  const rows = adopted(table, ({ code: [head, module] }) => ({ files: { "a.js": head + CLASS, "u.js": module } }));
  test.each(rows)("$name", ({ reason: head, safe }) => {
    expect(safe.files["a.js"]).toBe(`${head}class A { lazy x() { return 1; } }`);
  });
});
