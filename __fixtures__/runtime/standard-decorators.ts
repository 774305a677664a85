// What only standard decorators can express.

test("@lazy on private getters", () => {
  let runs = 0;
  class A {
    @lazy get #own() { return ++runs; }
    @lazy({ shared: true }) get #shared() { return ++runs; }
    @lazy({ cacheIf: () => false }) get #never() { return ++runs; }
    @lazy static get #ofClass() { return [this === A, ++runs]; }
    @lazy get #loop() { return this.#loop; }
    read() { return [this.#own, this.#shared, A.#ofClass, this.#never]; }
    loop() { return this.#loop; }
  }
  const a = new A(), frozen = Object.freeze(new A());
  expect([a.read(), a.read(), frozen.read(), frozen.read()]).toEqual([
    [1, 2, [true, 3], 4], [1, 2, [true, 3], 5], [6, 2, [true, 3], 7], [6, 2, [true, 3], 8],
  ]);
  expect(Reflect.ownKeys(a).filter((key) => typeof key === "symbol")).toEqual([]);
  expect(() => a.loop()).toThrow(/"#loop" depends on itself/);
});

test("symbol keys", () => {
  const computed = Symbol(), late = Symbol("late");
  class A { @lazy get [computed]() { return {}; } @lateinit [late]; }
  const a = new A();
  expect(a[computed]).toBe(a[computed]);
  expect(() => a[late]).toThrow(/Symbol\(late\)/);
});

test("@lazy overrides an inherited field, and can be enumerable from the start", () => {
  class Base { constructor() { Object.defineProperty(this, "x", { value: "eager", enumerable: true, configurable: true }); } }
  class A extends Base { @lazy get x() { return "lazy"; } @lazy({ enumerable: true }) get y() { return 1; } }
  const a = new A();
  expect([Object.keys(a), isInitialized(a, "y"), a.x, JSON.stringify(a)]).toEqual([["y"], false, "lazy", '{"y":1}']);
  reset(a);
  expect([Object.keys(a), isInitialized(a, "y")]).toEqual([["y"], false]);
});

test("@lateinit on accessors, public and private", () => {
  class Base { constructor(data) { Object.assign(this, data); } }
  class A extends Base {
    @lateinit accessor x!: number;
    @lateinit accessor started = 1;
    @lateinit static accessor x: number;
    @lateinit({ readonly: true, ignoreInitialUndefined: true }) accessor #y!: number;
    get y() { return this.#y; }
    set y(value) { this.#y = value; }
  }
  const a = Object.freeze(new A());
  a.y = undefined;
  for (const read of [() => a.x, () => a.y, () => A.x]) expect(read).toThrow(ReferenceError);
  a.y = A.x = 2;
  expect([a.y, A.x, a.started, new A({ x: 3 }).x]).toEqual([2, 2, 1, 3]);
  expect(() => { a.y = 3; }).toThrow(/"#y" is read-only/);
  reset(A);
  expect(isInitialized(A, "x")).toBe(false);
});

test("what a decorator cannot do, it says", () => {
  expect(() => { class A { @lateinit #x; } }).toThrow("Write `@lateinit accessor #x`");
  expect(() => { class A { @lazy accessor x = 1; } }).toThrow(/`lazy x = …`/);
});
