// Compiled by Babel and by tsc, with standard and with legacy decorators.

let runs = 0;
beforeEach(() => void (runs = 0));

describe.each(["value", "getter", "slot"])("@lazy with cache %s", (cache) => {
  test("computes once for each instance, invisibly", () => {
    class A {
      n = 1;
      @lazy({ cache }) get x() { return [this.n, ++runs]; }
      @lazy({ cache }) get nothing() { runs++; return undefined; }
      @lazy({ cache }) get 7() { return ++runs; }
    }
    const a = new A(), frozen = Object.freeze(new A());
    expect([A.prototype.x, isInitialized(a, "x"), runs]).toEqual([undefined, false, 0]);
    expect([a.x, a.x, frozen.x, frozen.x]).toEqual([[1, 1], [1, 1], [1, 2], [1, 2]]);
    expect([a.nothing, a.nothing, a[7], JSON.stringify(a)]).toEqual([undefined, undefined, 4, '{"n":1}']);
    expect(() => { a.x = 0; }).toThrow(TypeError);
    reset(a, 7), reset(frozen);
    expect([a[7], force(frozen, "x").x]).toEqual([5, [1, 6]]);
  });

  test("a static getter has one value, computed for the class that declares it", () => {
    class A {
      @lazy({ cache, resettable: true }) static get x() { return [this, ++runs]; }
      @lazy({ cache }) static get y() { return 1; }
    }
    class B extends A {}
    expect([B.x, A.x]).toEqual([[A, 1], [A, 1]]);
    reset(B, "x");
    expect([isInitialized(A, "x"), A.x]).toEqual([false, [A, 2]]);
    expect(() => reset(A, "y")).toThrow(/resettable/);
    expect(() => reset(force(Object.preventExtensions(A)))).toThrow(/"y".*resettable/);
  });

  test("an override builds on super", () => {
    class A { @lazy({ cache }) get x() { return ++runs; } }
    class B extends A { @lazy({ cache }) get x() { return super.x * 10; } }
    const b = new B();
    expect([b.x, b.x]).toEqual([10, 10]);
    reset(b);
    expect(b.x).toBe(20);
  });

  test("keeps a setter beside the getter, and takes the attributes", () => {
    const set = jest.fn();
    class A {
      @lazy({ cache }) get x() { return ++runs; }
      set x(value) { set(value); }
      @lazy({ cache, writable: true }) get y() { return ++runs; }
      @lazy({ cache, configurable: false }) get z() { return ++runs; }
    }
    const a = new A();
    a.x = "before", a.x, a.x = "after", a.y = "assigned";
    expect([a.x, a.y, a.z, set.mock.calls]).toEqual([1, "assigned", 2, [["before"], ["after"]]]);
    expect(Object.getOwnPropertyDescriptor(cache === "slot" ? A.prototype : a, "z").configurable).toBe(false);
  });

  test("cacheIf decides what is kept", () => {
    class A {
      limit = 2;
      @lazy({ cache, cacheIf(value) { return value >= this.limit; } }) get x() { return ++runs; }
      @lazy({ cache, cacheIf: (value) => value >= 4 }) static get x() { return ++runs; }
    }
    const a = new A();
    expect([a.x, isInitialized(a, "x"), a.x, a.x, A.x, A.x, A.x]).toEqual([1, false, 2, 2, 3, 4, 4]);
  });
});

describe("@lazy", () => {
  test("bare or called, it leaves a data property", () => {
    class A { @lazy get x() { return 1; } @lazy() get y() { return 1; } }
    const descriptor = { value: 1, writable: false, enumerable: false, configurable: true };
    expect(Object.getOwnPropertyDescriptors(force(new A()))).toEqual({ x: descriptor, y: descriptor });
  });

  test("a throw is tried again, and a cycle is named", () => {
    class A {
      @lazy get flaky() { if (++runs < 2) throw new RangeError(); return runs; }
      @lazy get loop() { return this.loop; }
      @lazy({ shared: true }) get wide() { return new A().wide; }
    }
    const a = new A();
    expect(() => a.flaky).toThrow(RangeError);
    expect([a.flaky, a.flaky]).toEqual([2, 2]);
    expect(() => a.loop).toThrow(/"loop" depends on itself/);
    expect(() => a.wide).toThrow(/"wide" depends on itself/);
  });

  test("shared keeps one value for all instances, of subclasses too", () => {
    class A {
      constructor(name) { this.name = name; }
      @lazy({ shared: true, cacheIf: (value) => value !== "no" }) get x() { runs++; return this.name; }
    }
    class B extends A {}
    const [no, a, b] = [new A("no"), Object.freeze(new A("a")), new B("b")];
    expect([A.prototype.x, no.x, b.x, isInitialized(a, "x"), a.x, no.x, runs]).toEqual([undefined, "no", "b", true, "b", "b", 2]);
    reset(no);
    expect([isInitialized(b, "x"), a.x, b.x]).toEqual([false, "a", "a"]);
  });

  test("a base constructor and a class decorator may read it", () => {
    const seen = [];
    const register = (target) => void seen.push(target.self);
    class Base { constructor() { seen.push(this.x); } }
    @register
    class A extends Base { @lazy get x() { return ++runs; } @lazy static get self() { return this; } }
    expect([new A().x, A.self, seen]).toEqual([1, A, [A, 1]]);
  });

  test("computes once inside another decorator", () => {
    const wrap = (get) => function () { return [get.call(this)]; };
    const boxed = (target, _, descriptor) => (descriptor ? { ...descriptor, get: wrap(descriptor.get) } : wrap(target));
    class A { @boxed @lazy get x() { return ++runs; } @boxed @lazy static get x() { return ++runs; } }
    const a = new A();
    expect([a.x, a.x, A.x, A.x]).toEqual([[1], [1], [2], [2]]);
  });

  test("anywhere but on a getter, it says what to write", () => {
    expect(() => { class A { @lazy x = 1; } }).toThrow(/cannot defer the field "x".*`lazy x = …`/);
    expect(() => { class A { @lazy() static x = 1; } }).toThrow(/cannot defer the field "x"/);
    expect(() => { class A { @lazy x() {} } }).toThrow(/not on the method "x"/);
    expect(() => { class A { @lazy set x(value) {} } }).toThrow(/not on the setter "x"/);
    expect(() => { @lazy class A {} }).toThrow(/not on the class/);
    expect(() => lazy({ sharde: true })).toThrow(/Did you mean "shared"/);
    expect(() => lazy(true)).toThrow(/must be an object/);
  });
});

describe("@lateinit", () => {
  test("throws until it is assigned, and again after a reset", () => {
    class A { n = 1; @lateinit x!: string; @lateinit() static x: string; }
    for (const object of [new A(), A]) {
      expect(isInitialized(force(object), "x")).toBe(false);
      expect(() => object.x).toThrow(new ReferenceError('Lazy property "x" was read before it was assigned'));
      object.x = undefined;
      expect([object.x, isInitialized(object, "x")]).toEqual([undefined, true]);
      object.x = "again";
      expect([object.x, Object.keys(object).includes("x"), isInitialized(new A(), "x")]).toEqual(["again", false, false]);
      reset(object);
      expect(() => object.x).toThrow(ReferenceError);
    }
    expect(A.prototype.x).toBe(undefined);
  });

  test("overrides an inherited accessor", () => {
    class Base { get x() { return "inherited"; } set x(value) {} }
    class A extends Base { @lateinit x!: string; }
    expect(() => new A().x).toThrow(ReferenceError);
  });

  test("readonly allows one assignment, and a frozen object none", () => {
    class A { n = 1; @lateinit({ readonly: true }) x!: number; @lateinit({ readonly: true }) static x = 1; }
    const raw = new A(), proxy = require("vue").reactive(raw);
    raw.x = 1;
    for (const object of [raw, proxy, A]) {
      expect(() => { object.x = 2; }).toThrow(/"x" is read-only/);
      expect(object.x).toBe(1);
    }
    expect(() => { Object.freeze(new A()).x = 1; }).toThrow(/frozen/);
  });

  test("ignoreInitialUndefined ignores only a first undefined", () => {
    class A { @lateinit({ readonly: true, ignoreInitialUndefined: true }) x!: unknown; n = 1; }
    const assign = (...values) => values.reduce((a, x) => Object.assign(a, { x }), new A());
    expect(isInitialized(assign(undefined), "x")).toBe(false);
    expect([assign(undefined, 1).x, assign(undefined, undefined).x, assign(null).x]).toEqual([1, undefined, null]);
    expect(() => assign(1, undefined)).toThrow(/read-only/);
  });

  test("refuses other members and unknown options", () => {
    expect(() => { class A { @lateinit get x() { return 1; } } }).toThrow(/not on the getter "x"/);
    expect(() => lateinit({ readOnly: true })).toThrow(/Did you mean "readonly"/);
  });
});
