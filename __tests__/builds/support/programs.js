// Modules for the preset matrix. Each exports `run`, which should return its `expected`.

const library = `
  export const calls = [];
  export function track(value) { calls.push(value); return value; }
  export const React = { createElement: (tag, props, ...children) => [tag, ...children] };
`;

const plain = `
  import { calls, track } from "./library.js";
  const key = Symbol("key");
  export class Base {
    eager = 1;
    lazy total = track(this.eager + this.#secret);
    lazy #secret = 10;
    lazy [key]() { return "symbol"; }
    lazy late;
    static lazy registry = new Map([["owner", this.name]]);
    greet() { return "hello"; }
  }
  export default class extends Base {
    lazy greeting = super.greet() + " " + this.total;
    lazy async loaded() { return await this.eager; }
  }
  function* rows() {
    for (let n = 0; n < 2; n++) yield { ...{ n }, lazy ["square"]: n * n, after: yield "between" };
  }
  export async function run(Derived) {
    calls.length = 0;
    const item = new Derived();
    const object = { __proto__: { base: 2 }, a: 1, lazy b: track(this.a + super.base), ...{ c: 3 }, lazy d: () => this.a };
    const before = calls.length;
    item.late = "set";
    return [
      before, item.greeting, item.total, item[key], item.late, await item.loaded, item.loaded === item.loaded,
      Derived.registry.get("owner"), object.b, object.b, object.d(), Object.keys(object), [...calls],
      Array.from(rows()).map((row) => row.square),
    ];
  }
`;

const loop = `
  export function run() {
    const classes = [];
    for (const name of ["x", "y"]) classes.push(class { lazy [name] = name; });
    return classes.map((Class) => new Class()).map(({ x = 0, y = 0 }) => [x, y]);
  }
`;

const typescript = `
  import { track } from "./library.js";
  import type { Missing } from "./missing.js";
  enum Level { Low = 1, High }
  namespace Limits { export const all = { lazy top: Level.High as number }; }
  abstract class Shape<T> {
    constructor(protected readonly size: number) {}
    protected lazy readonly area: number = track(this.size ** 2);
    abstract name: T;
    lazy owner!: Missing;
  }
  class Square extends Shape<string> {
    name = "square";
    public lazy label(): string { return this.name + this.area; }
    private static lazy unit: Square = new Square(1);
    static get one() { return this.unit.label; }
  }
  export const run = () => [new Square(3).label, Square.one, Limits.all.top];
`;

const react = (annotation) => `
  import { React } from "./library.js";
  class View { name${annotation} = "b"; lazy node = <b lazy title="{ lazy x: 1 }">{this.name}, lazy text</b>; }
  const page = { lazy body: <p>{{ lazy inner: new View().node }.inner}</p> };
  export const run = () => [page.body, page.body === page.body];
`;

const flow = `
  // @flow
  import { track, type Missing } from "./library.js";
  type Exact = {| lazy: boolean |};
  class Box<T> {
    item: T;
    constructor(item: T) { this.item = item; }
    lazy list: Array<T> = track([this.item]);
    lazy size(): number { return (this.list.length: number); }
    static lazy empty: ?Missing = null;
  }
  export const run = (): mixed => [new Box<number>(7).list, new Box(7).size, Box.empty];
`;

// These decorators work under both the legacy and the standard protocol.
const decorated = `
  const seen = [];
  function note(target, context) { seen.push(context.name ?? context); }
  function extend(Class) { return class extends Class { extended = true; }; }
  class Members {
    @note first = 1;
    lazy sum = this.first + this.last;
    @note method() { return this.#twice; }
    lazy #twice = this.sum * 2;
    static lazy shared = "shared";
    @note last = 2;
  }
  @extend
  class Replaced {
    lazy value = this.extended;
    lazy #hidden = "hidden";
    static lazy shared = "static";
    @note reveal() { return this.#hidden; }
  }
  export const run = () => [
    new Members().sum, new Members().method(), Members.shared,
    new Replaced().value, new Replaced().reveal(), Replaced.shared, seen.sort(),
  ];
`;

const page = [["p", ["b", "b", ", lazy text"]], true];

const PROGRAMS = {
  "plain.js": {
    source: plain,
    // prettier-ignore
    expected: [
      0, "hello 11", 11, "symbol", "set", 1, true, "Base", 3, 3, 1, ["a", "b", "c", "d"], [11, 3],
      [null, 0, null, 1],
    ],
  },
  // prettier-ignore
  "loop.js": { source: loop, expected: [["x", 0], [0, "y"]] },
  "typescript.ts": { source: typescript, expected: ["square9", "square1", 2] },
  "react.jsx": { source: react(""), expected: page },
  "typed-react.tsx": { source: react(": string"), expected: page },
  "flow.js": { source: flow, expected: [[7], 1, null] },
  "decorated.js": {
    source: decorated,
    expected: [3, 6, "shared", true, "hidden", "static", ["first", "last", "method", "reveal"]],
  },
};

module.exports = { PROGRAMS, library };
