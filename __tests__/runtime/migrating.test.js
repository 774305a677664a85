// Each row of docs/migrating.md.

const runtime = require("babel-plugin-lazy-properties/runtime");
const { evaluate, execute } = require("../support/compile");
const { LEGACY, STANDARD } = require("./compilers");

const { defineLazy, isInitialized, lazyObject, once } = runtime;
const run = (compile, source, scope) => execute(`${compile(source)}; return result;`, { ...runtime, ...scope });

describe("late-init-js", () => {
  const decorated = `class result {
    @lateinit() name!: string;
    @lateinit({ readonly: true }) id!: number;
    @lateinit({ readonly: true, ignoreInitialUndefined: true }) parsed!: string;
  }`;

  test.each([
    ["decorators", () => run(LEGACY["tsc, legacy"], decorated)],
    ["syntax", () => evaluate("return class { lazy name!: string; lazy readonly id!: number; }", { ext: "ts" })],
  ])("@lateinit, @readonlyLateinit and isInitialized, with %s", (_, makeClass) => {
    const person = new (makeClass())();
    expect(isInitialized(person, "name")).toBe(false);
    expect(() => person.name).toThrow(ReferenceError);
    for (const name of ["first", "second"]) expect(Object.assign(person, { name }).name).toBe(name);
    person.id = 1;
    expect(() => Object.assign(person, { id: 2 })).toThrow(TypeError);
    expect([person.id, isInitialized(person, "name")]).toEqual([1, true]);
  });

  test("ignoreInitialUndefined", () => {
    const person = new (run(LEGACY["tsc, legacy"], decorated))();
    expect(Object.assign(person, { parsed: undefined }, { parsed: "text" }).parsed).toBe("text");
  });
});

test("deferred-init: deferredInit and isInitialized", () => {
  const element = jest.fn(() => ({}));
  const deferred = lazyObject({ element }, { writable: false });
  expect([Object.keys(deferred), isInitialized(deferred, "element")]).toEqual([["element"], false]);
  expect(() => Object.assign(deferred, { element: 0 })).toThrow(TypeError);
  expect(deferred.element).toBe(deferred.element);
  expect([element.mock.calls.length, isInitialized(deferred, "element")]).toEqual([1, true]);
});

describe("lazy-get-decorator", () => {
  const reads = (decorate, options) =>
    run(
      STANDARD["tsc, standard"],
      `let runs = 0;
      class A {
        least = 2; static least = 2;
        @decorate(options) get open() { return ++runs; }
        @decorate(options) get #hidden() { return ++runs; }
        @decorate(options) static get open() { return ++runs; }
        @decorate(options) static get #ofClass() { return ++runs; }
        read() { return [this.open, this.#hidden, A.open, A.#ofClass]; }
      }
      const a = new A(), b = new A();
      const result = [a, a, b, a, b].map((each) => each.read());`,
      { decorate, options },
    );
  function select(value, self) {
    return value > this.least + self.least;
  }

  test.each([
    [undefined, undefined],
    [{ global: true }, { shared: true }],
    [{ select }, { cacheIf: select }],
    [
      { global: true, select },
      { shared: true, cacheIf: select },
    ],
  ])("gives the values that the package gives with %p", (theirs, ours) => {
    expect(reads(runtime.lazy, ours)).toEqual(reads(require("lazy-get-decorator").LazyGetter, theirs));
  });

  test("version 2: makeNonConfigurable, and resetting", () => {
    const A = run(
      LEGACY["tsc, legacy"],
      `class result {
        @lazy({ configurable: false }) get fixed() { return {}; }
        @lazy get x() { return {}; }
        @lazy({ resettable: true }) static get x() { return {}; }
      }`,
    );
    expect(Object.getOwnPropertyDescriptor(runtime.force(new A()), "fixed").configurable).toBe(false);
    for (const object of [new A(), A]) {
      const before = object.x;
      runtime.reset(object, "x");
      expect(object.x).not.toBe(before);
    }
  });
});

describe("lazy-getter", () => {
  test("injectLazyGetter", () => {
    const compute = jest.fn(() => 1);
    const object = defineLazy({}, "x", compute);
    expect([object.x, JSON.stringify(object), compute.mock.contexts]).toEqual([1, '{"x":1}', [object]]);
    expect(Object.assign(object, { x: 2 }).x).toBe(2);
  });

  test("@lazyGetter in an object literal and in a class", () => {
    const [node, instance] = run(
      LEGACY["Babel, legacy"],
      `const node = (value) => ({ value, @lazy({ writable: true }) get next() { return node(value + 1); } });
      class A { @lazy({ writable: true }) get next() { return {}; } }
      const result = [node(0), new A()];`,
    );
    expect([Object.keys(node), node.next.next.next.value]).toEqual([["value", "next"], 3]);
    for (const object of [node, instance]) {
      expect(object.next).toBe(object.next);
      expect(Object.assign(object, { next: null }).next).toBe(null);
    }
  });
});

test("lazy-get-result: lazyGetResult", () => {
  const compute = jest.fn(() => ({})).mockImplementationOnce(() => JSON.parse(""));
  const result = once(compute);
  expect(result).toThrow(/JSON/);
  expect(result()).toBe(result());
  expect(compute).toHaveBeenCalledTimes(2);
});
