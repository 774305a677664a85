// The language's rules, for what the runtime defines without Babel.

const { defineLazy, force, isInitialized, lazyObject, once, reset } = require("babel-plugin-lazy-properties/runtime");
const { CACHES, execute } = require("../support/compile");

function counter() {
  let runs = 0;
  return () => ++runs;
}

/** Whether what an initializer captured can be collected, while what `use` returns lives on. */
async function releases(use) {
  const [survivor, captured] = ((data) => [use(() => data.length), new WeakRef(data)])([]);
  await new Promise(setImmediate);
  execute("gc()");
  return Boolean(survivor) && captured.deref() === undefined;
}

describe.each(CACHES)("cache: %s", (cache) => {
  // Each makes an object with an ordinary `n` and a lazy `x`.
  const TARGETS = {
    "an object": (initializer, options) => defineLazy({ n: 1 }, "x", initializer, { cache, ...options }),
    "a class": (initializer, options) =>
      defineLazy(Object.assign(class {}, { n: 1 }), "x", initializer, { cache, ...options }),
    "a prototype"(initializer, options) {
      class A {
        n = 1;
      }
      defineLazy(A.prototype, "x", initializer, { cache, ...options });
      return new A();
    },
  };

  describe.each(Object.entries(TARGETS))("defineLazy on %s", (target, make) => {
    test.each(["valueOf", "preventExtensions", "seal", "freeze"])("computes once, invisibly, after %s", (lock) => {
      const initializer = jest.fn();
      const object = make(initializer, { resettable: true });
      Object[lock](object);
      const keys = Object.keys(object);
      expect([isInitialized(object, "x"), keys]).toEqual([false, target === "an object" ? ["n", "x"] : ["n"]]);
      expect([object.x, object.x, isInitialized(object, "x")]).toEqual([undefined, undefined, true]);
      expect([Object.keys(object), initializer.mock.contexts]).toEqual([keys, [object]]);
      reset(object);
      force(object);
      expect(initializer).toHaveBeenCalledTimes(2);
    });

    test("leaves what the option says", () => {
      const own = Object.getOwnPropertyDescriptor(force(make(() => 1, { configurable: false })), "x");
      if (cache === "slot" && target === "a prototype") return expect(own).toBeUndefined();
      expect([own.configurable, "value" in own]).toEqual([false, cache === "value"]);
    });

    test("a throw keeps nothing, and a cycle is named", () => {
      const error = new RangeError();
      const next = counter();
      const flaky = make(() => {
        if (next() === 1) throw error;
        return "fine";
      });
      expect(() => flaky.x).toThrow(error);
      expect(flaky.x).toBe("fine");
      const loop = make(() => loop.x);
      expect(() => loop.x).toThrow(new ReferenceError('Lazy property "x" depends on itself'));
    });

    test("an assignment skips the initializer, unless it is forbidden", () => {
      const initializer = jest.fn();
      expect(Object.assign(make(initializer, { cacheIf: () => false }), { x: 2 }).x).toBe(2);
      expect(initializer).not.toHaveBeenCalled();
      for (const object of [make(initializer, { writable: false }), Object.freeze(make(initializer))]) {
        expect(() => Object.assign(object, { x: 2 })).toThrow(TypeError);
        expect(() => Object.assign(force(object), { x: 2 })).toThrow(TypeError);
      }
    });

    test("set takes every assignment", () => {
      const set = jest.fn();
      const object = make(counter(), { set, resettable: true });
      object.x = "before";
      force(object).x = "after";
      expect(object.x).toBe(1);
      reset(object);
      object.x = "reset";
      expect([object.x, set.mock.calls.flat(), set.mock.contexts[0]]).toEqual([
        2,
        ["before", "after", "reset"],
        object,
      ]);
    });

    test.each(["valueOf", "freeze"])("cacheIf decides what is kept, after %s", (lock) => {
      const cacheIf = jest.fn((value) => value % 2 === 0);
      const object = make(counter(), { cacheIf, resettable: true });
      Object[lock](object);
      expect([object.x, isInitialized(object, "x"), object.x, object.x]).toEqual([1, false, 2, 2]);
      reset(object);
      expect([object.x, object.x, object.x]).toEqual([3, 4, 4]);
      expect([cacheIf.mock.contexts[0], cacheIf.mock.calls[0]]).toEqual([object, [1, object]]);
    });

    test("a throw in cacheIf passes through and keeps nothing", () => {
      const object = make(counter(), { cacheIf: (value) => value > 1 || JSON.parse("") });
      expect(() => object.x).toThrow(/JSON/);
      expect([object.x, object.x]).toEqual([2, 2]);
    });

    test("a proxy and its target share the value", () => {
      const raw = make(counter());
      const proxy = new Proxy(raw, {});
      if (cache === "slot" && target === "an object") return expect(() => proxy.x).toThrow(/private slot/);
      expect([raw.x, proxy.x]).toEqual([1, 1]);
      proxy.x = 5;
      expect(raw.x).toBe(5);
    });
  });

  test("heirs of an object and instances have their own values; subclasses share one", () => {
    function self() {
      return this;
    }
    class A {}
    class B extends A {}
    defineLazy(A, "x", self, { cache });
    defineLazy(A.prototype, "x", self, { cache });
    const [heir, instance] = [Object.create(defineLazy({}, "x", self, { cache })), new B()];
    expect([heir.x === heir, instance.x === instance, B.x, B.prototype.x]).toEqual([true, true, A, undefined]);
  });

  test("on a prototype, enumerable shows in for…in, and a read still adds no key", () => {
    const instance = TARGETS["a prototype"](counter(), { enumerable: true });
    const seen = [];
    for (const key in force(instance)) seen.push(key);
    reset(instance);
    expect([seen, instance.x, Object.keys(instance)]).toEqual([["n", "x"], 2, ["n"]]);
  });

  test("a second definition replaces the first, with its setter and its initializer", () => {
    const object = force(defineLazy({}, "x", () => "first", { cache, resettable: true }));
    defineLazy(object, "x", counter(), { cache, resettable: true, writable: false });
    expect(() => Object.assign(object, { x: 0 })).toThrow(TypeError);
    reset(force(object));
    expect(object.x).toBe(2);
    force(defineLazy(object, "x", () => "third", { cache }));
    expect(() => reset(object, "x")).toThrow(/resettable/);
  });

  test("the initializer is released with the first read, unless resettable", async () => {
    const cacheIf = () => true;
    expect(await releases((x) => force(defineLazy({}, "x", x, { cache, cacheIf })))).toBe(true);
    expect(await releases((x) => force(Object.freeze(lazyObject({ x }, { cache }))))).toBe(true);
    expect(await releases((x) => force(lazyObject({ x }, { cache, resettable: true })))).toBe(false);
  });
});

test("defineLazy takes the plugin's options for each kind", () => {
  const options = { helpers: "import", enumerable: false, classes: { enumerable: true } };
  expect([{}, class {}].map((object) => Object.keys(defineLazy(object, "x", () => 1, options)))).toEqual([[], ["x"]]);
});

test("lazyObject keeps the keys in order, and its methods see the new object", () => {
  const symbol = Symbol();
  const object = lazyObject({
    b() {
      return this.a + 1;
    },
    a: counter(),
    constructor: () => "any name",
    ["__proto__"]: () => "works",
    [symbol]: () => "symbol",
  });
  expect([isInitialized(object, "a"), object[symbol]]).toEqual([false, "symbol"]);
  expect(JSON.stringify(object)).toBe('{"b":2,"a":1,"constructor":"any name","__proto__":"works"}');
});

describe("once", () => {
  test("keeps any result of the first call, which gets this and the arguments", () => {
    const fn = jest.fn();
    const get = once(fn);
    expect(fn).not.toHaveBeenCalled();
    expect([get.call("self", 1), get(2)]).toEqual([undefined, undefined]);
    expect([fn.mock.contexts, fn.mock.calls]).toEqual([["self"], [[1]]]);
  });

  test("tries again after a throw, but keeps a rejected promise", async () => {
    const parse = once(JSON.parse);
    expect(() => parse("")).toThrow(/JSON/);
    expect([parse("1"), parse("2")]).toEqual([1, 1]);
    const load = once(() => Promise.reject(new RangeError()));
    await expect(load()).rejects.toThrow(RangeError);
    expect(load()).toBe(load());
  });

  test("names a cycle", () => {
    const get = once(function config() {
      return get();
    });
    expect(get).toThrow(/"config" depends on itself/);
  });

  test("releases its function", async () => {
    expect(await releases((fn) => [once(fn)].filter((get) => get() === 0))).toBe(true);
  });
});

test("isInitialized is true for an ordinary property and false for a missing one", () => {
  const object = Object.assign(Object.create({ inherited: undefined }), { 0: undefined });
  expect([0, "inherited", "missing", Symbol()].map((key) => isInitialized(object, key))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  [() => isInitialized(null, "x"), "isInitialized: the first argument must be an object, not null"],
  [() => isInitialized({}), "the key must be a string, a number or a symbol, not undefined"],
  [() => force("text"), "must be an object, not string"],
  [() => force({ a: 1 }, ["a"]), "force: a key must be"],
  [() => reset(undefined), "must be an object, not undefined"],
  [() => once(1), "must be a function, not number"],
  [() => lazyObject({ a: 1 }), 'the initializer of "a" must be a function'],
  [() => lazyObject({}, { set() {} }), 'Unknown option "set"'],
  [() => defineLazy({}, "x"), "the initializer must be a function"],
  [() => defineLazy({}, "x", Date, null), "the options must be an object, not null"],
  [() => defineLazy({}, "x", Date, { cache: "fast" }), 'Option "cache" must be "value" or "getter" or "slot"'],
  [() => defineLazy({}, "x", Date, { cacheIf: true }), 'Option "cacheIf" must be a function'],
  [() => defineLazy(Object.freeze({}), "x", Date), "the object is frozen"],
  [() => defineLazy([], "length", Date), "is not configurable"],
])("bad input %#", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
