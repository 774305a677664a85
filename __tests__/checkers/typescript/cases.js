// One project that every compiler, and the editor, must judge alike. A comment `// ^ 2322` expects
// that error on the line above, in the column of the caret. No other error may appear.

const CASES = {
  "same.ts": `
export type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
`,

  "objects.ts": `
import { typeOf } from "./same";
declare const key: unique symbol;
const base = { greet: () => "hi" };
const box = {
  width: 2,
  lazy area: this.width * this.height,
  lazy height: this.width + later,
  lazy label() { return this.area.toFixed(); },
  lazy async loaded() { return await Promise.resolve(this.area); },
  lazy async named(): Promise<string> { return this.label; },
  lazy effect() { base.greet(); },
  lazy level() { return 1; },
  set level(_value) {},
  lazy "two words": [this.width],
  lazy 1: (this.width, true),
  lazy [key]: this.label,
  lazy in /* comment */ : () => this.width,
  lazy inner: { depth: "deep", lazy own: this.depth },
  lazy inherited: super.toString(),
  lazy either: this.width ? "a" : "b",
  lazy async broken // before its parentheses
  () { return 1; },
  lazy: 0,
};
const later = 1;
typeOf(box.area).is<number>();
typeOf(box.label).is<string>();
typeOf(box.loaded).is<Promise<number>>();
typeOf(box.named).is<Promise<string>>();
typeOf(box["two words"]).is<number[]>();
typeOf(box[1]).is<boolean>();
typeOf(box[key]).is<string>();
typeOf(box.in).is<() => number>();
typeOf(box.inner.own).is<string>();
typeOf(box.either).is<string>();
typeOf(box.broken).is<Promise<number>>();
box.area = box.level = 3;
   box.area = "wide";
// ^ 2322
box.label = "";
//  ^ 2540
export const typo = { a: 1, lazy b: this.a, lazy c: this.nope, lazy async d() { return this.nor; } };
//                                                       ^ 2339                             ^ 2339
export const wrongPromise = { lazy async a(): Promise<string> { return 1; } };
//                                                              ^ 2322
export const wrongSetter = { lazy async a() { return 1; }, set a(_value: number) {} };
//                                       ^ 2322
export const spread = { ...base, lazy greeting: this.greet(), lazy async size() { return this.greeting.length; } };
typeOf(spread.size).is<Promise<number>>();
typeOf(spread.greeting).is<string>();
export const expected = {
  // @ts-expect-error
  lazy a: this.nope,
};
`,

  "recursion.ts": `
import { typeOf } from "./same";
import { across } from "./across";
export const here = { n: 1, lazy there: across };
const ones = { head: 1, lazy tail: ones };
const ping = { lazy other: pong, n: 1 }, pong = { lazy other: ping, s: "" };
function from(n: number) { return { head: n, lazy tail: from(n + 1) }; }
const count = (n: number) => ({ head: n, lazy tail: count(n + 1) });
declare function wrap<T extends object>(value: T): T;
const left = wrap({ lazy other: right, n: 1 }), right = wrap({ lazy other: left, s: "" });
const store = wrap({ n: 1, lazy twice: this.n * 2 });
typeOf(here.there.back.n).is<number>();
typeOf(ones.tail.tail.head).is<number>();
typeOf(ping.other.other.other.s).is<string>();
typeOf(from(0).tail.tail.head).is<number>();
typeOf(count(0).tail.tail.head).is<number>();
typeOf(left.other.other.other.s).is<string>();
typeOf(store.twice).is<number>();
`,
  "across.ts": `
import { here } from "./recursion";
export const across = { lazy back: here };
`,

  "expectations.ts": `
import { typeOf } from "./same";
interface Stream<T> { head: T; tail: Stream<T> }
export function repeat<T>(head: T): Stream<T> { return { head, lazy tail: repeat(this.head) }; }
interface Options { n?: number; mode?: "fast" | "slow"; pair?: [number, number]; on?: (event: string) => number; ids?: Set<number> }
declare function configure(options: Options): void;
declare function debounce<F>(callback: F): F;
const FAST = "fast";
configure({ lazy mode: "fast", lazy on: (event) => event.length, lazy ids: new Set() });
configure({ lazy mode: FAST, lazy pair: [after, 2], lazy on: debounce((event) => event.length) });
configure({ n: 1, lazy mode: this.n ? "fast" : "slow" });
export const keyed: { inner: { key: "a" } } = { lazy inner: { [KEY]: "a" } };
const after = 1, KEY = "key";
export const declared: Options = {
  n: 1,
  lazy pair: [this.n ?? 0, 2],
  lazy on: (event) => event.length + (this.n ?? 0),
  lazy mode() { return "slow"; },
  lazy ids: new Set(this.pair),
};
export const promised: { mode: Promise<"fast"> } = { lazy async mode() { return "fast"; } };
export const list: Options[] = [{ lazy pair: [this.n!, 1] }];
export const loose: any = { inner: { n: 1, lazy m: this.n } };
export const vague: object = { n: 1, lazy m: this.n + 1, lazy typo: this.nope };
//                                                                       ^ 2339
export async function load(): Promise<Options> { return { n: 1, lazy ids: new Set([this.n ?? 0]) }; }
export const opaque: unknown = { n: 1, lazy m: this.n + 1 };
configure({ lazy mode: "quick", lazy pair: [after, FAST] });
//               ^ 2322                            ^ 2322
export const wrong: Options = { lazy n: String(this.mode) };
//                                   ^ 2322
export const excess: Options = { lazy extra: after };
//                                    ^ EXCESS
const checked = { n: 1, lazy mode: FAST, lazy pair: [this.n!, 2] } satisfies Options;
typeOf(checked.pair).is<[number, number]>();
typeOf(checked.mode).is<"fast">();
const fixed = { n: 1, lazy word: "a", lazy mode: FAST, lazy list: [this.n, "b"] } as const;
typeOf(fixed.word).is<"a">();
typeOf(fixed.mode).is<"fast">();
typeOf(fixed.list).is<readonly [1, "b"]>();
fixed.list = fixed.list;
//    ^ 2540
`,

  "narrowing.ts": `
import { typeOf } from "./same";
declare function use(value: { n: number }): void;
export function narrow(fixed: string | undefined, changing: string | undefined) {
  let assignedLater: string;
  use({ lazy n: assignedLater.length });
  assignedLater = "";
  if (!fixed || !changing) return;
  use({ lazy n: fixed.length });
  use({ lazy n: changing.length });
//              ^ 18048
  const holder = { lazy maybe: changing };
  if (holder.maybe) typeOf(holder.maybe).is<string>();
  changing = undefined;
}
`,

  "classes.ts": `
import { typeOf } from "./same";
export class Cart {
  eager = this.total;
  lazy total = this.items.length + this.tax
  lazy ["computed"] = this.#hidden;
  lazy tax = 1;
  items: string[] = [];
  lazy #hidden = Later.name;
  lazy #secret() { return this.#hidden; }
  private lazy own() { return this.#secret; }
  lazy readonly id = this.own;
  lazy label() { return this.total.toFixed(); }
  lazy async loaded() { return this.total; }
  lazy level() { return 1; }
  set level(_value) {}
  lazy on: (event: string) => number = (event) => event.length;
  lazy late: string;
  lazy asserted!: number;
  lazy readonly once!: string;
  static lazy first = [new Later(), Kind.One, limit, (() => { return limit; })(), this.second];
  lazy static second = 2;
  static lazy registry!: Map<string, Cart>;
  open() { this.once = ""; }
  rename() { this.id = ""; }
//                ^ 2540
}
class Later {}
enum Kind { One }
const limit = 1;
const cart = new Cart();
typeOf(cart.total).is<number>();
typeOf(cart.computed).is<string>();
typeOf(cart.loaded).is<Promise<number>>();
cart.total = cart.level = cart.asserted = 1;
cart.label = cart.id = cart.once = "";
//   ^ 2540       ^ 2540    ^ 2540
export class Mistakes {
  early = this.plain;
//             ^ 2729
  plain = 1;
  unset: string;
//^ 2564
  lazy wrong: string = this.plain;
//     ^ 2322
}
export class Fixed {
  lazy readonly id: number = 1;
  lazy readonly #key: number = 1;
  lazy readonly late!: number;
  readonly plain: number = 1;
  static lazy readonly plain = 1;
  constructor() {
    this.plain = this.late = this.id + this.#key
    this.id = this["id"] = this.#key = 2;
//       ^ 2540    ^ 2540       ^ 2540
  }
}
declare const sealed: ClassDecorator;
@sealed export class Decorated { static b = 1; static lazy a = this.b; }
export abstract class Shape {
  abstract side: number;
  lazy area = this.side ** 2;
  field = 1;
  other = 1;
  get accessor() { return 1; }
}
`,

  "inheritance.ts": `
import { Cart, Shape } from "./classes";
export class Square extends Shape {
  side = 1;
  override lazy area: number = super.area + 1;
  override lazy field() { return 2; }
  override lazy accessor = 2;
  override lazy other!: number;
}
export class Base<T> extends Cart { item?: T }
`,
  "heirs.ts": `
import { Shape } from "./classes";
import { Base } from "./inheritance";
export class Plain extends Base<string> {
  override label = "";
  override get tax() { return super.tax; }
}
export abstract class Wrong extends Shape {
  override get field() { return 1; }
//             ^ 2611
}
`,

  "invalid.ts": `
const x = 1;
export const shorthand = { lazy x };
//                         ^ 990001
export class Invalid { lazy take(n: number) { return n; } lazy fine: string = 1; }
//                     ^ 990001                                ^ 2322
export interface Type { lazy a: number }
//                      ^ 990001
export class Getter { lazy readonly a() { return 1; } }
//                         ^ 1024
`,

  "lookalikes.tsx": `
import { typeOf } from "./same";
declare global { namespace JSX { interface IntrinsicElements { img: { lazy?: boolean; src?: boolean }; p: {} } interface Element { tag: string } } }
const lazy = ["{ lazy a: 1 }", /{ lazy a: 1 }/]; // { lazy a: 1 }
export const view = { n: [1,
  lazy [0]], lazy image: <img
  lazy src />, lazy text: <p>; lazy a {this.n.length}</p> };
typeOf(view.text).is<JSX.Element>();
`,

  "checked.js": `#!/usr/bin/env node
/** @type {{ n: number, pair: [number, number], mode: "fast" }} */
export const declared = { n: 1, lazy pair: [this.n, 2], lazy mode() { return "fast"; } };
/** @param {{ ids: Set<number>, n: number }} options */
const use = (options) => options;
use({ lazy ids: new Set(), lazy n: later.toFixed() });
//                              ^ 2322
const later = 1;
export const plain = { n: 1, lazy text: this.n.toFixed(), lazy typo: this.nope };
//                                                                        ^ 2339
plain.text.toFixed();
//         ^ 2551
export class Checked {
  lazy twice = this.n * 2;
  n = 1;
  /** @type {string} */
  lazy late;
  lazy async loaded() { return this.late; }
  /** @returns {Promise<string>} */
  lazy async documented() { return this.late; }
  /** @type {Promise<number>} */
  lazy async wrong() { return this.late; }
//                ^ 2322
}
export const tagged = {
  n: 1,
  /** @type {[number, number]} */
  lazy pair: [this.n, 2],
  lazy scale: /** @param {number} by */ (by) => by * this.n,
  /** @type {string} */
  lazy wrong: this.n,
//          ^ 2322
  /** @type {{ n: number, pair: [number, number] }} */
  inner: { n: 1, lazy pair: [this.n, 2] },
};
`,
};

const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "esnext",
  moduleResolution: "bundler",
  types: [],
  jsx: "preserve",
  allowJs: true,
  checkJs: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitOverride: true,
  experimentalDecorators: true,
  skipLibCheck: true,
};

/** Each as `file(line,column): code`. */
function expectedErrors(files, version) {
  const codes = { EXCESS: version.startsWith("5.0") ? 2322 : 2353 };
  return Object.entries(files)
    .flatMap(([name, text]) =>
      text
        .split("\n")
        .flatMap((line, above) =>
          Array.from(
            line.matchAll(/\^ (\w+)/g),
            ({ index, 1: code }) => `${name}(${above},${index + 1}): ${codes[code] ?? code}`,
          ),
        ),
    )
    .sort();
}

module.exports = { CASES, COMPILER_OPTIONS, expectedErrors };
