// Compiled without `resettable`, under each `cache` value.

describe("isInitialized", () => {
  class Instance { lazy x = undefined; }
  const kinds = {
    literal: () => ({ lazy x: undefined }),
    "getter form": () => ({ lazy x() {} }),
    "getter form beside a setter": () => ({ lazy x() {}, set x(value) {} }),
    heir: () => Object.create({ lazy x: undefined }),
    instance: () => new Instance(),
    "static member": () => class { static lazy x = undefined; },
    subclass: () => class extends (class { static lazy x = undefined; }) {},
  };
  for (const [kind, make] of Object.entries(kinds)) {
    test(`follows the first read: ${kind}`, () => {
      for (const lock of [(object) => object, Object.preventExtensions, Object.seal, Object.freeze]) {
        const object = lock(make());
        expect([isInitialized(object, "x"), isInitialized(object, "x")]).toEqual([false, false]);
        object.x;
        expect([isInitialized(object, "x"), isInitialized(make(), "x")]).toEqual([true, false]);
      }
    });
  }

  test("runs no user code", () => {
    const run = jest.fn();
    class A { lazy x = run(); get plain() { return run(); } }
    const object = { lazy constructor: run(), lazy x: run(), [Symbol("lazy")]: run };
    expect([isInitialized(new A(), "x"), isInitialized(new A(), "plain"), isInitialized(object, "x")]).toEqual([false, true, false]);
    expect(run).not.toHaveBeenCalled();
  });

  test("is false during the initializer and after a throw, and true after an assignment", () => {
    const seen = [];
    class A { lazy x = fail(this); lazy late; }
    function fail(self) { seen.push(isInitialized(self, "x")); throw new RangeError(); }
    for (const object of [new A(), { lazy x: fail(this) }]) {
      expect(() => object.x).toThrow(RangeError);
      seen.push(isInitialized(object, "x"));
      object.x = undefined;
      expect(isInitialized(object, "x")).toBe(true);
    }
    expect(seen).toEqual([false, false, false, false]);
    expect([isInitialized(new A(), "late"), isInitialized(Object.assign(new A(), { late: 1 }), "late")]).toEqual([false, true]);
  });

  test("a subclass sees the value of a frozen class, and an heir that of its literal", () => {
    const Base = Object.freeze(class { static lazy x = 1; });
    class Sub extends Base {}
    const parent = { lazy x: 1 }, heir = Object.create(parent);
    Base.x, parent.x;
    expect([isInitialized(Sub, "x"), isInitialized(heir, "x")]).toEqual([true, true]);
  });

  test("goes by the override, not by super.key", () => {
    class A { lazy x = 1; }
    class B extends A { lazy x = 2; inherited() { return super.x; } }
    const b = new B();
    expect([b.inherited(), isInitialized(b, "x")]).toEqual([1, false]);
  });
});

describe("force", () => {
  test("computes the named properties, once", () => {
    const log = [], symbol = Symbol();
    const object = { lazy a: log.push("a"), lazy b: log.push("b"), lazy 1: log.push(1), lazy [symbol]: log.push(symbol), c: 0 };
    expect(force(object, symbol, 1, "a", "a", "c")).toBe(object);
    expect(log).toEqual([symbol, 1, "a"]);
  });

  test("computes all the lazy ones in order, and runs nothing else", () => {
    const log = [], symbol = Symbol();
    class A { lazy a = log.push("a"); lazy eager = log.push("no"); lazy plain = log.push("no"); lazy late; static lazy s = log.push("s"); }
    class B extends A { lazy b = log.push("b"); lazy [symbol]() { log.push(symbol); } eager = 1; get plain() { return log.push("no"); } }
    force(B.prototype);
    const b = force(force(Object.freeze(new B())));
    force(B);
    expect(log).toEqual(["a", "b", symbol, "s"]);
    expect(() => force(b, "late")).toThrow(ReferenceError);
  });

  test("computes for an heir, not for its literal", () => {
    const parent = { lazy self: this }, heir = force(Object.create(parent));
    expect([isInitialized(heir, "self"), isInitialized(parent, "self")]).toEqual([true, false]);
  });

  test("refuses a missing key before it computes any", () => {
    const object = { lazy a: 1 };
    expect(() => force(object, "a", "b")).toThrow(/Cannot force "b"/);
    expect(isInitialized(object, "a")).toBe(false);
  });
});

describe("reset of an instance", () => {
  let runs;
  beforeEach(() => void (runs = 0));
  class A { n = 0; lazy x = ++runs; lazy y() { return ++runs; } }

  test("forgets one value or all, computed or assigned, of that instance alone", () => {
    const a = force(new A()), other = force(new A());
    reset(a, "x");
    expect([isInitialized(a, "x"), a.x, a.y]).toEqual([false, 5, 2]);
    a.x = "assigned";
    reset(a);
    reset(a);
    expect(Reflect.ownKeys(a)).toEqual(["n"]);
    expect([a.x, a.y, a.x, other.x]).toEqual([6, 7, 6, 3]);
  });

  test.each(["freeze", "seal", "preventExtensions"])("works after %s and then a read", (lock) => {
    const a = Object[lock](new A());
    for (const expected of [1, 2, 3]) {
      expect([isInitialized(a, "x"), a.x, a.x]).toEqual([false, expected, expected]);
      reset(a, "x");
    }
  });

  test.each(["freeze", "seal"])("after a read and then %s, fails only for a data property, and changes nothing", (lock) => {
    const a = new A();
    a.y;
    Object[lock](a).x;
    if (cache === "value") {
      expect(() => reset(a)).toThrow(/"y".*frozen or sealed/);
      expect([a.y, a.x]).toEqual([1, 2]);
    } else {
      for (const expected of [3, 4]) {
        reset(a);
        expect([a.y, a.y]).toEqual([expected, expected]);
      }
    }
  });

  test("forgets what an override read as super.key", () => {
    class Lazy extends A { lazy x = super.x * 10; }
    class Plain extends Lazy { get x() { return super.x + 1; } }
    const lazy = new Lazy(), plain = new Plain();
    expect([lazy.x, plain.x]).toEqual([10, 21]);
    reset(lazy, "x");
    reset(plain);
    expect([lazy.x, plain.x, plain.x]).toEqual([30, 41, 41]);
  });

  test("leaves an eager override alone", () => {
    class B extends A { x = "eager"; y = "eager"; }
    const b = new B();
    reset(b);
    reset(b, "x");
    expect([b.x, b.y]).toEqual(["eager", "eager"]);
  });

  test("makes a late member unassigned", () => {
    const object = Object.assign(new (class { lazy late; })(), { late: 1 });
    reset(object);
    expect(() => object.late).toThrow(ReferenceError);
  });

  test("may be called by the setter beside a getter form", () => {
    class B { n = 1; lazy twice() { return this.n * 2; } set twice(value) { this.n = value / 2; reset(this, "twice"); } }
    const b = new B();
    for (const value of [4, 6]) {
      b.twice = value;
      expect(b.twice).toBe(value);
    }
  });

  test("works through Vue's reactive, and on the object behind it", () => {
    const raw = new A(), proxy = require("vue").reactive(raw);
    expect([proxy.x, isInitialized(proxy, "x"), isInitialized(raw, "x")]).toEqual([1, true, true]);
    reset(proxy, "x");
    expect([isInitialized(raw, "x"), proxy.x]).toEqual([false, 2]);
    reset(raw);
    expect([proxy.x, raw.x]).toEqual([3, 3]);
  });

  test("refuses a key that is ordinary, missing or private", () => {
    const object = new (class { n = 1; lazy #secret = 1; })();
    for (const key of ["n", "missing", "#secret"]) expect(() => reset(object, key)).toThrow(/no such public lazy property/);
  });
});

test("reset of a literal or static member asks for resettable, before and after the read", () => {
  const literal = () => ({ lazy x: 1 }), owner = () => class { static lazy x = 1; };
  for (const object of [literal(), owner(), Object.create(literal()), Object.create(force(literal())), class extends owner() {}]) {
    for (let round = 0; round < 2; round++, object.x) {
      expect(() => reset(object, "x")).toThrow(/"x".*resettable: true/);
      // A literal's value, once it is a data property, leaves no trace for a reset without a key to find.
      if (typeof object === "function" || !isInitialized(object, "x") || cache !== "value")
        expect(() => reset(object)).toThrow(/"x".*resettable: true/);
    }
  }
});

test.each(["freeze", "seal", "preventExtensions"])("reset of a class asks for resettable, after %s and then a read", (lock) => {
  const owner = Object[lock](class { static lazy x = 1; });
  expect([isInitialized(owner, "x"), owner.x, isInitialized(owner, "x")]).toEqual([false, 1, true]);
  expect(() => reset(owner)).toThrow(/"x".*resettable: true/);
});

test("a reset of an assigned value reaches the instance from its proxy, and not from its copy", () => {
  class A { lazy x = 1; }
  const raw = new A();
  raw.x = 8;
  const copy = Object.create(A.prototype, Object.getOwnPropertyDescriptors(raw));
  reset(copy, "x");
  expect([copy.x, raw.x]).toEqual([1, 8]);
  reset(new Proxy(raw, {}), "x");
  expect([isInitialized(raw, "x"), raw.x]).toEqual([false, 1]);
});
