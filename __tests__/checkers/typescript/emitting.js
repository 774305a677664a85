// The JavaScript that lazy-tsc writes, with every version of TypeScript.

const fs = require("node:fs");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { createTypeScriptProject, errorsIn, tsconfig, withOptions } = require("./project");

const COMMON_JS = { module: "node16", moduleResolution: "node16", outDir: "out", rootDir: "." };
const LOG = "declare const console: { log(...values: unknown[]): void };";
const PASSED = { output: "", status: 0 };

/** All that the compiler needs types for, in a file with lazy members. */
const TYPED = {
  "log.d.ts": LOG,
  "sizes.ts": "export const enum Size { Small = 1, Large = 10 }\nexport interface Sized { size: Size }",
  "clock.ts": "export class Clock { now = 5; }",
  "unused.ts": 'console.log("an import of types alone has run");\nexport class Unused {}',
  "main.ts": `import { Clock } from "./clock";
import { Size, Sized } from "./sizes";
import { Unused } from "./unused";

(Reflect as any).metadata = (_: string, types: Function[]) => () => console.log(types.map(({ name }) => name).join());
const replace = (base: any): any => class extends base {};
let runs = 0;
const config = { lazy name: "box" };
type Name = typeof config.name;
class Tree { lazy height = 1; }
type Height = Tree["height"];

@replace
class Box implements Sized {
  static lazy shared = new Box(new Clock(), Size.Small);
  lazy size: Size = (runs++, Size.Large);
  lazy #time = this.clock.now + this.extra;
  get time() { "use lazy"; return this.#time + runs++; }
  declare other: Unused;
  constructor(private readonly clock: Clock, private extra: Size, _name?: Name, _height?: Height) {}
}

namespace Shapes {
  export const side = 3;
  export class Square { lazy area = side ** 2; }
  export const cube = { ...{ side }, lazy volume: (runs++, side ** 3) };
}

const box = Box.shared;
console.log(runs, box.size, box.size, box.time, box.time, new Shapes.Square().area, Shapes.cube.volume, runs);
`,
};

/** Classes for which the compiler would make variables that hold the wrong class, or none. */
const CLASSES = `class Base {}
export class Single extends Base { lazy size = 1; static instance = new Single(); }
const make = () => class Made extends Base { lazy size = 2; static self = Made; };
class Outer extends Base { lazy inner = class Outer { lazy size = 3; }; }
const looped = [];
for (const size of [4, 5]) {
  class Looped { static lazy size = size; }
  looped.push(Looped);
}
const sizes = [Single.instance, new (make().self)(), new (new Outer().inner)(), ...looped].map(({ size }) => size);
console.log(sizes.join());
`;

const THROWER = `// é😀
export class Cart { lazy first = 1; lazy total: number = this.first + fail(); }
export const box = { lazy a: 1, lazy b: this.a + fail() };
function fail(): number { throw new Error("Oh"); }
`;

const COUNTER = `export const runs = [0];
export class Counter { get value() { "use lazy"; return ++runs[0]; } }
`;

function testEmitting(typescript) {
  const create = (files, options) => createTypeScriptProject(typescript, files, { ...COMMON_JS, ...options });
  const evaluate = (project, expression) => project.node(["--print", expression]).output.trim();

  test.each([
    { target: "es2022" },
    { target: "es2022", useDefineForClassFields: false, removeComments: true },
    { target: "es2015" },
  ])("writes JavaScript that needs types, under %j", (options) => {
    const project = create(TYPED, { experimentalDecorators: true, emitDecoratorMetadata: true, ...options });
    expect(project.lazyTsc("--noEmitOnError")).toMatchObject(PASSED);
    expect(project.node(["out/main.js"]).output).toBe("Clock,Number,String,Number\n0 10 10 7 7 9 27 3\n");
    expect(project.read("out/main.js")).not.toContain("./sizes");
  });

  test.each(["es2022", "es2020"])(
    "keeps each class's members apart, and ready for its static fields, in %s",
    (target) => {
      const project = create({ "log.d.ts": LOG, "main.ts": CLASSES }, { target });
      expect(project.lazyTsc()).toMatchObject(PASSED);
      expect(project.node(["out/main.js"]).output).toBe("1,2,3,4,5\n");
    },
  );

  test("lets a value have the name of an imported type", () => {
    const project = create({
      "types.ts": "export interface User { name: string }\nexport interface Cart { size: number }",
      "main.ts": `import { Cart, User } from "./types";
const User = { lazy guest: { name: "guest" } as User };
let Cart: Cart = { lazy size: 2 };
export const result = User.guest.name + Cart.size;`,
    });
    expect(project.lazyTsc()).toMatchObject(PASSED);
    expect(evaluate(project, 'require("./out/main.js").result')).toBe("guest2");
  });

  test("writes ES modules with standard decorators and imported helpers", () => {
    const project = create(
      {
        "log.d.ts": LOG,
        "package.json": { type: "module" },
        "main.ts": `import { box } from "./box.cjs";
const same = <T>(value: T, _: unknown) => value;
@same export default class Cart { @same add() { return box.size; } lazy total = this.add(); static lazy empty = new Cart(); }
console.log(Cart.empty.total, Cart.name, Object.keys(Cart.empty));`,
        "box.cts": "export const box = { lazy size: 2 };",
      },
      { experimentalDecorators: false, ...withOptions({ helpers: "import", classes: { enumerable: true } }) },
    );
    expect(project.lazyTsc()).toMatchObject(PASSED);
    expect(project.node(["out/main.js"]).output).toBe("2 Cart [ 'total' ]\n");
    expect(project.read("out/main.js")).toContain('from "babel-plugin-lazy-properties/helpers"');
    expect(project.read("out/box.cjs")).toContain('require("babel-plugin-lazy-properties/helpers")');
  });

  test("lowers the directive where there is no keyword, and writes all else as tsc does", () => {
    const project = create(
      {
        "typed.ts": COUNTER,
        "untyped.js": COUNTER,
        "plain.ts": 'import { Counter } from "./typed";\nexport const words = { lazy: "use lazy", a: new Counter() };',
      },
      { declaration: true, declarationMap: true, sourceMap: true, emitBOM: true },
    );
    const outputs = () => Object.fromEntries(project.list("out").map((name) => [name, project.read(`out/${name}`)]));
    expect(project.tsc()).toMatchObject(PASSED);
    const stock = outputs();
    fs.rmSync(project.at("out"), { recursive: true });
    expect(project.lazyTsc()).toMatchObject(PASSED);

    const own = outputs();
    const changed = Object.keys({ ...stock, ...own }).filter((name) => own[name] !== stock[name]);
    expect(changed).toEqual(["typed.js", "typed.js.map", "untyped.js", "untyped.js.map"]);
    for (const name of ["typed", "untyped"]) {
      expect(own[`${name}.js`]).toMatch(/^\uFEFF"use strict"/);
      expect(evaluate(project, `c = new (require("./out/${name}").Counter)(); [c.value, c.value]`)).toBe("[ 1, 1 ]");
    }
  });

  test.each([
    { sourceMap: true, inlineSources: true, sourceRoot: "/sources", newLine: "crlf" },
    { inlineSourceMap: true, inlineSources: true, target: "es2015" },
  ])("writes maps that lead to the user's text, under %j", (options) => {
    const project = create({ "src/cart.ts": THROWER }, options);
    expect(project.lazyTsc()).toMatchObject(PASSED);

    const code = project.read("out/src/cart.js");
    const [, inline] = /base64,(.*)$/.exec(code) ?? [];
    const map = new TraceMap(inline ? Buffer.from(inline, "base64").toString() : project.read("out/src/cart.js.map"));
    expect(map.sourcesContent).toEqual([THROWER]);
    expect(map.resolvedSources).toEqual([options.sourceRoot ? "/sources/src/cart.ts" : "../../src/cart.ts"]);

    const placesOf = (text, pattern) =>
      text
        .split("\n")
        .flatMap((row, index) => (pattern.test(row) ? { line: index + 1, column: row.search(pattern) } : []));
    const traced = (pattern) => placesOf(code, pattern).map((place) => originalPositionFor(map, place));
    expect(traced(/fail\(\)/)).toMatchObject(placesOf(THROWER, /fail\(\)/));
    expect(new Set(traced(/function _/).map(({ line }) => line))).toEqual(new Set([null]));
  });

  test("writes no JavaScript for a file that it cannot lower, and nothing under noEmitOnError", () => {
    const project = create({
      "good.ts": "export const a = { lazy b: 1 };",
      "typo.ts": "export const a: { b: string } = { lazy b: 1 };",
      "keyword.ts": "export interface A { lazy b: 1 }",
      "directive.ts": 'export function a() {\n  "use lazy";\n}',
      "both.ts": 'export const a = { b: 1, lazy c: this.b, d() { "use lazy"; } };',
      "twice.ts": "export const a = { lazy b: 1 }, c = 1, c = 2;",
    });
    expect(project.lazyTsc("--noEmitOnError").status).toBe(1);
    expect(fs.existsSync(project.at("out"))).toBe(false);

    const { output, status } = project.lazyTsc();
    expect(errorsIn(output)).toEqual([
      "both.ts(1,48): 990001",
      "directive.ts(2,3): 990001",
      "keyword.ts(1,22): 990001",
      "twice.ts(1,33): 2451",
      "twice.ts(1,40): 2451",
      "twice.ts(1,40): 990005",
      "typo.ts(1,40): 2322",
    ]);
    expect(output).toMatch(/TS990001: "use lazy" can only stand in a getter\. .*[a-z]\.\n/);
    expect(output).toMatch(/TS990005: No JavaScript .* cannot read it\. Identifier 'c' has already been declared\.\n/);
    expect(status).toBe(1);
    expect(project.list("out")).toEqual(["good.js", "typo.js"]);
  });

  test("takes options through extends, and refuses a wrong one", () => {
    const project = create({
      "a.ts": "export const a = { lazy b: 1 };",
      "config/base.json": tsconfig({
        module: "node16",
        moduleResolution: "node16",
        ...withOptions({ enumerable: false }),
      }),
      "tsconfig.json": { extends: "./config/base.json", compilerOptions: { outDir: "out" } },
    });
    expect(project.lazyTsc()).toMatchObject(PASSED);
    expect(evaluate(project, 'Object.keys(require("./out/a").a)')).toBe("[]");

    fs.rmSync(project.at("out"), { recursive: true });
    project.write({ "config/base.json": tsconfig(withOptions({ objects: { cache: "slots" } })) });
    expect(project.lazyTsc()).toMatchObject({
      output:
        'error TS990004: The entry "babel-plugin-lazy-properties/typescript" of compilerOptions.plugins is wrong. ' +
        'Option "objects.cache" must be "value" or "getter" or "slot", not "slots".\n',
      status: 1,
    });
    expect(fs.existsSync(project.at("out"))).toBe(false);
  });

  test("--build writes each project with its own options", () => {
    const options = { ...COMMON_JS, composite: true };
    const project = create({
      "library/tsconfig.json": tsconfig({ ...options, ...withOptions({ enumerable: false }) }, { include: ["*.ts"] }),
      "library/index.ts": "export const enum Size { Large = 10 }\nexport const a = { lazy b: Size.Large };",
      "app/tsconfig.json": tsconfig(options, { references: [{ path: "../library" }] }),
      "app/main.ts": `import { Size } from "../library/index";\nexport const c = { lazy d: Size.Large };`,
    });
    expect(project.lazyTsc("-b", "app")).toMatchObject(PASSED);
    const values =
      'JSON.stringify([require("./library/out").a, require("./library/out").a.b, require("./app/out/main").c])';
    expect(evaluate(project, values)).toBe('[{},10,{"d":10}]');
  });
}

module.exports = { COMMON_JS, testEmitting };
