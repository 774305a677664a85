// What `adopt` converts, judged by running each program before and after.

const { compile } = require("../support/compile");
const { LEFT, SAFE, UNSAFE } = require("./programs");
const { adoptEach } = require("./support");

const DECORATORS = [["@babel/plugin-proposal-decorators", { version: "2023-11" }]];

class Outside {
  _x = ["outside"];
}

function trace(source) {
  const code = /@|\blazy /.test(source) ? compile(source, { plugins: DECORATORS }) : source;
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

/** Gives each row of the table `safe` and `unsafe`, once the tests run. */
function adopted(table, filesOf = ({ code }) => ({ "a.js": code })) {
  const rows = Object.entries(table).map(([name, row]) => {
    const [code, reason] = [row].flat();
    return { name, code, reason };
  });
  beforeAll(() => adoptEach(rows.map(filesOf)).forEach((result, index) => Object.assign(rows[index], result)));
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

describe("only --unsafe converts", () => {
  test.each(adopted(UNSAFE))("$name", ({ code, reason, safe, unsafe }) => {
    expect(safe.files["a.js"]).toBe(code);
    expect([safe.notes, unsafe.notes]).toEqual([expect.stringMatching(reason), safe.notes]);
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
      /Subcl/,
    ],
    "a default import": [
      { "a.js": `export default ${STATIC}`, "b.js": 'import C from "./a"; class B extends C {}' },
      /Subcl/,
    ],
    "a require": [{ "a.js": `module.exports = ${STATIC}`, "b.js": 'class B extends require("./a") {}' }, /Subclasses/],
  };
  test.each(adopted(table, ({ code }) => code))("$name", ({ code, reason, safe }) => {
    expect(safe.files).toEqual(code);
    expect(safe.notes).toMatch(reason);
  });
});
