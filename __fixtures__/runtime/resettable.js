// Compiled with `resettable: true`, under each `cache` value.

let runs;
beforeEach(() => void (runs = 0));
const literal = () => ({ a: 0, lazy x: ++runs, z: 0 });
const owner = () => class { static a = 0; static lazy x = ++runs; static z = 0; };

describe.each([["a literal", literal], ["a static member", owner]])("reset of %s", (_, make) => {
  test("brings back the first descriptor, in its place", () => {
    const object = make(), other = make();
    const [descriptor, names] = [Object.getOwnPropertyDescriptor(object, "x"), Object.getOwnPropertyNames(object)];
    expect([other.x, object.x]).toEqual([1, 2]);
    reset(object, "x");
    expect(Object.getOwnPropertyDescriptor(object, "x")).toEqual(descriptor);
    expect(Object.getOwnPropertyNames(object)).toEqual(names);
    object.x = "assigned";
    reset(object);
    expect([isInitialized(object, "x"), object.x, object.x, other.x]).toEqual([false, 3, 3, 1]);
  });

  test.each(["freeze", "seal", "preventExtensions"])("works after %s, and heirs follow", (lock) => {
    const object = Object[lock](make());
    for (const expected of [1, 2, 3]) {
      expect([isInitialized(object, "x"), object.x, Object.create(object).x]).toEqual([false, expected, expected]);
      reset(object);
      expect(isInitialized(Object.create(object), "x")).toBe(false);
    }
  });

  test("after a read and then a freeze, fails only for a data property", () => {
    const object = Object.freeze(force(make()));
    if (cache === "value") return expect(() => reset(object)).toThrow(/frozen or sealed/);
    reset(object);
    expect([isInitialized(object, "x"), object.x, object.x]).toEqual([false, 2, 2]);
  });
});

test("each literal gets its own initializer back, under any key", () => {
  const symbol = Symbol();
  const make = (n) => ({ lazy 0: n + ++runs, lazy [symbol]() { return n + ++runs; } });
  const [first, second] = [force(make(100)), force(make(200))];
  reset(first, 0);
  reset(second, symbol);
  expect([first[0], first[symbol], second[0], second[symbol]]).toEqual([105, 102, 203, 206]);
  expect(() => { second[symbol] = 0; }).toThrow(TypeError);
});

test("a deeply frozen literal", () => {
  const object = literal();
  Reflect.ownKeys(object).forEach((key) => typeof key === "symbol" && Object.freeze(object[key]));
  expect(Object.freeze(object).x).toBe(1);
  reset(object);
  expect([object.x, object.x]).toEqual([2, 2]);
});

test("an heir forgets only its own value", () => {
  const parent = literal(), heir = Object.create(parent), frozen = Object.freeze(Object.create(parent));
  expect([heir.x, frozen.x]).toEqual([1, 2]);
  reset(heir), reset(frozen);
  expect([Reflect.ownKeys(heir), heir.x, frozen.x, parent.x]).toEqual([[], 3, 4, 5]);
  reset(parent);
  expect([heir.x, parent.x]).toEqual([3, 6]);
  reset(heir), reset(heir, "x");
  expect([heir.x, parent.x]).toEqual([6, 6]);
});

test("a literal whose prototype comes from the same site", () => {
  const make = (parent, name) => ({ __proto__: parent, lazy x: name + ++runs });
  const parent = make(null, "parent"), child = make(parent, "child");
  reset(force(child));
  expect(child.x).toBe("child2");
});

test("an override in a literal reads super.key afresh", () => {
  const child = { __proto__: literal(), lazy x: super.x * 10 };
  reset(force(child));
  expect(child.x).toBe(20);
});

test("a subclass resets the one static value, but an override leaves its base alone", () => {
  const Base = owner();
  class Heir extends Base {}
  class Override extends Base { static lazy x = super.x * 10 + ++runs; }
  class Eager extends Base { static x = "eager"; }
  expect(Override.x).toBe(12);
  reset(Override), reset(Eager);
  expect([Override.x, Eager.x]).toEqual([13, "eager"]);
  reset(Heir, "x");
  expect([Heir.x, Base.x]).toEqual([4, 4]);
});

test("a proxy of a class resets the class", () => {
  const Base = Object.freeze(owner()), proxy = new Proxy(Base, {});
  reset(force(proxy));
  expect([isInitialized(Base, "x"), proxy.x, Base.x]).toEqual([false, 2, 2]);
});

test("a duplicate key that replaced the member stays", () => {
  const eager = { lazy x: 1, x: "eager" }, getter = { lazy x: 1, get x() { return "getter"; } }, twice = { lazy x: "first", lazy x: ++runs };
  for (const object of [eager, getter, twice]) reset(force(object));
  expect([eager.x, getter.x, twice.x]).toEqual(["eager", "getter", 2]);
});

test("a setter beside the getter form is kept", () => {
  const set = jest.fn(), object = force({ lazy x() { return ++runs; }, set x(value) { set(value); } });
  reset(object);
  object.x = "assigned";
  expect([object.x, set.mock.calls]).toEqual([2, [["assigned"]]]);
});

test("a user's own symbol called lazy is not touched", () => {
  const run = jest.fn(), object = Object.freeze({ [Symbol("lazy")]: run, lazy x: 1 });
  reset(object), reset(class { static [Symbol("lazy")]() { run(); } });
  expect(run).not.toHaveBeenCalled();
});

test("a proxy and a copy of a literal", () => {
  const raw = literal(), proxy = require("vue").reactive(raw);
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(raw));
  if (cache === "slot") return [proxy, copy].forEach((object) => expect(() => reset(object)).toThrow(/private slot/));
  expect([proxy.x, raw.x, copy.x]).toEqual([1, 1, 2]);
  reset(copy);
  expect([copy.x, raw.x]).toEqual([3, 1]);
  reset(proxy);
  expect([proxy.x, raw.x, copy.x]).toEqual([4, 4, 3]);
});

test("reset is refused inside the member's own initializer", () => {
  class A { lazy x = reset(this, "x"); static lazy x = reset(this, "x"); lazy all = reset(this); }
  for (const object of [{ lazy x: reset(this, "x") }, new A(), A, new Proxy(new A(), {}), Object.freeze(new A())]) {
    expect(() => object.x).toThrow(/Cannot reset "x": its initializer is running/);
    expect(isInitialized(object, "x")).toBe(false);
  }
  expect(() => new A().all).toThrow(/Cannot reset "all"/);
  class Base { static lazy x = reset(Derived, "x"); }
  class Derived extends Base {}
  expect(() => Derived.x).toThrow(/its initializer is running/);
});

test("an initializer may reset another member, or the same one of another object", () => {
  let runs = 0;
  class A { lazy x = (this.other && reset(this.other, "x"), reset(this, "y"), ++runs); lazy y = ++runs; }
  const a = Object.assign(new A(), { other: force(new A(), "x") });
  expect([a.y, a.x, a.y, a.other.x]).toEqual([2, 3, 4, 5]);
});
