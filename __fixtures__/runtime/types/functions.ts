import { defineLazy, force, isInitialized, lazyObject, once, reset } from "babel-plugin-lazy-properties/runtime";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Equal<Actual, Expected>): void };

const symbol = Symbol();
const values = lazyObject({
  count: () => 1,
  label() { return `${this.count.toFixed()} items`; },
  size() { return this.label.length; },
  async later() { return true; },
  [symbol]: () => [1],
});
typeOf(values.count).is<number>(true);
typeOf(values.label).is<string>(true);
typeOf(values.size).is<number>(true);
typeOf(values.later).is<Promise<boolean>>(true);
typeOf(values[symbol]).is<number[]>(true);
// @ts-expect-error: not a function
lazyObject({ count: 1 });
// @ts-expect-error: no such property
lazyObject({ a() { return this.missing; } });
typeOf(lazyObject({ kind: () => "a" as const }).kind).is<"a">(true);

const circle = defineLazy({ r: 1 }, "area", function () { return this.r ** 2; }, {
  cache: "getter",
  cacheIf: (area, object) => area > object.r,
  set(area) { this.r = Math.sqrt(area); },
});
typeOf(circle.area).is<number>(true);
typeOf(circle.r).is<number>(true);
// @ts-expect-error: no such cache
defineLazy({}, "x", () => 1, { cache: "fast" });
// @ts-expect-error: the setter takes the property's type
defineLazy({}, "x", () => 1, { set(value: string) {} });

typeOf(once(() => 1)).is<() => number>(true);
typeOf(once((text: string) => [text])("")).is<string[]>(true);

typeOf(isInitialized(values, "missing")).is<boolean>(true);
typeOf(force(values, "count", symbol)).is<typeof values>(true);
reset(values);
reset(values, "label");
// @ts-expect-error: no such property
force(values, "missing");
// @ts-expect-error: no such property
reset(values, "missing");
// @ts-expect-error: not an object
isInitialized(1, "x");

export class Cache {
  open = 1;
  private hidden = 1;
  clear() {
    reset(this, "open");
    reset(this as object, "hidden");
    return isInitialized(this, "hidden");
  }
}
