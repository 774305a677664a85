// Every form of the syntax, written so that rules find much to fix around it.

const JAVASCRIPT = `const same = 1, key = "k";
export const object = {
  lazy same: same,
  lazy "key": key,
  lazy func: function () { return this; },
  lazy named: function named() {},
  lazy arrow: () => { return 1; },
  lazy sequence: (same, 2),
  lazy wrapped: ((same + 1)),
  lazy ["computed"]: "a" + same,
  lazy[key]: same ? true : false,
  lazy 0: Math.pow(same, 2),
  lazy "in": 1,
  lazy"tight": 1,
  lazy "a-b": [1,
    2],
  lazy inherited: super.toString,
  lazy nested: { lazy inner: this.same, lazy other: super.other },
  lazy element: <img lazy src="" />,
  lazy /* why */ commented: same,
  lazy getter() { return 1; },
  lazy "quoted getter"() { return this.same; },
  lazy ["computedGetter"] () { return 1 },
  lazy async promised() { await same; },
  lazy paired() { return 1; },
  set paired(value) { this.same = value; },
};
export class Class extends Object {
  eager = same
  lazy [key] = 1
  other = same;
  lazy instanceof = 2;
  lazy late;
  lazy ["computed"] = function () { return this; };
  lazy "quoted" = \`text\`;
  lazy #value = () => 1;
  lazy #paired() { return this.#value; }
  set #paired(value) { this.#value = value; }
  static lazy one = new Class;
  lazy static two = (1, 2);
  static lazy getter() { return 1; }
  static lazy ["constructor"]() { return same; }
  lazy static async promised() { await same; }
  async lazy [key + 1]() { return await same; }
  lazy /* why */ commented = undefined;
  lazy
  lazy last() { return this.#paired; }
}
export function loop(all) {
  for (var index = 0; index < 2; index++) all.push({ lazy index: index });
  for (var count = 0; count < 2; count++) all.push(class { static lazy count = count });
}
`;

const TYPESCRIPT = `interface Shape { area: number; scale: (by: number) => number; ready: Promise<number> }
declare const maybe: string | undefined;
const same = 1;
export const shape: Shape = {
  lazy area: same as number,
  lazy scale: (by) => by * 2,
  lazy async ready() { return await Promise.resolve(this.area); },
};
export const object = {
  plain: 1 as const,
  lazy same: same,
  lazy widened: this.plain as number,
  lazy asserted: maybe!,
  lazy"tight"() { return 1; },
  lazy cast: <string>maybe,
  lazy spread: [...[same], same],
  lazy func: function (): Promise<number> { return Promise.resolve(1); },
  lazy getter(): Promise<number> { return Promise.resolve(1); },
  lazy inherited: super.toString(),
};
export const copy = Object.assign({ lazy first: same }, { lazy second: same });
class Base { base = 1; get inherited(): number { return this.base; } }
export class Class extends Base {
  private lazy kept = new Map<string, number>()
  private lazy ["computed"]: Array<string> = []
  lazy private assigned = 1;
  lazy #twice!: number;
  lazy private optional?: number;
  public lazy readonly literal: number = 1;
  lazy public static readonly text = \`text\`;
  lazy generic: Set<string> = new Set();
  override lazy base = 2;
  public override lazy inherited(): number { return 1; }
  lazy constant() { return "text"; }
  static lazy async promised() { return await Promise.resolve(1); }
  protected lazy promise() { return Promise.resolve(1); }
  lazy #paired(): number { return this.#twice; }
  set #paired(value: number) { this.kept.set("", value); }
  constructor() {
    super();
    // Only a use of the field counts: kept is still offered as readonly.
    this.assigned = this.#paired;
    this.#twice = 1;
    this.#twice = this.optional = 2;
  }
}
`;

module.exports = { JAVASCRIPT, TYPESCRIPT };
