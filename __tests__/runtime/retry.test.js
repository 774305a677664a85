// `retry` without the syntax, and what the process hears of a rejection. The language's cases have the rest.

const { spawnSync } = require("node:child_process");
const runtime = require("babel-plugin-lazy-properties/runtime");
const { CACHES, compile, execute } = require("../support/compile");
const { ROOT } = require("../support/project");
const { LEGACY, STANDARD } = require("./compilers");

const { defineLazy, lazyObject, once, reset } = runtime;

/** Not `async`: any promise that is returned counts. */
function failsOnce() {
  let tries = 0;
  return () => (++tries < 2 ? Promise.reject(new Error("down")) : Promise.resolve(tries));
}

async function expectRetry(read) {
  const first = read();
  expect(read()).toBe(first);
  await expect(first).rejects.toThrow("down");
  const second = read();
  expect([await second, read() === second]).toEqual([2, true]);
}

describe.each(CACHES)("cache: %s", (cache) => {
  const options = { cache, retry: true, resettable: true };
  const MAKERS = {
    "defineLazy on an object": (x) => defineLazy({}, "x", x, options),
    "defineLazy on a class": (x) => defineLazy(class {}, "x", x, options),
    "defineLazy on a prototype": (x) => Object.create(defineLazy(class {}.prototype, "x", x, options)),
    lazyObject: (x) => lazyObject({ x }, options),
  };

  describe.each(Object.entries(MAKERS))("%s", (_, make) => {
    test("tries again after a rejection", () => {
      const object = make(failsOnce());
      return expectRetry(() => object.x);
    });

    test("keeps a result that is no promise", () => {
      const object = make(() => ({}));
      expect(object.x).toBe(object.x);
    });

    test("a late rejection undoes neither an assignment nor a reset", async () => {
      const [assigned, renewed] = [make(failsOnce()), make(failsOnce())];
      const stale = [assigned.x, renewed.x];
      assigned.x = "newer";
      reset(renewed, "x");
      const fresh = renewed.x;
      await Promise.allSettled(stale);
      expect([assigned.x, renewed.x === fresh]).toEqual(["newer", true]);
    });
  });

  test.each(Object.entries({ ...STANDARD, ...LEGACY }))("@lazy tries again: %s", async (_, build) => {
    const source = `class A {
      @lazy(options) get x() { return a(); }
      @lazy({ ...options, shared: true }) get all() { return b(); }
    }`;
    const A = execute(`${build(source)}; return A;`, { ...runtime, options, a: failsOnce(), b: failsOnce() });
    const instance = new A();
    await expectRetry(() => instance.x);
    await expectRetry(() => new A().all);
  });

  test.each([
    ["nobody handles is reported once", "", 4],
    ["a reader handles is not reported", ".catch(() => {})", 0],
  ])("a rejection that %s", (_, handle, reports) => {
    const source = `let reports = 0;
      process.on("unhandledRejection", () => reports++).on("exit", () => console.log(String(reports)));
      const { once } = require("babel-plugin-lazy-properties/runtime");
      class A { lazy async x() { throw 1; } lazy async #y() { throw 2; } get y() { return this.#y; } }
      const [a, o, f] = [new A(), { lazy async x() { throw 3; } }, once(async () => { throw 4; }, { retry: true })];
      for (const promise of [a.x, a.x, a.y, a.y, o.x, o.x, f(), f()]) promise${handle};`;
    const input = compile(source, { options: { cache, retry: true } });
    expect(spawnSync(process.execPath, { input, cwd: ROOT, encoding: "utf8" }).stdout).toBe(`${reports}\n`);
  });
});

test("once tries again, but only with the option", async () => {
  await expectRetry(once(failsOnce(), { retry: true }));
  const plain = once(failsOnce());
  await expect(plain()).rejects.toThrow("down");
  await expect(plain()).rejects.toThrow("down");
  expect(() => once(() => 1, { retyr: true })).toThrow("the only option is `retry`");
});

test("it adds nothing to the output when it is off, or to other forms", () => {
  const asyncForms = "({ lazy async x() {} }); class A { lazy async x() {} }";
  expect(compile(asyncForms)).not.toMatch(/retry|Promise/i);
  const otherForms = "({ lazy x: f(), lazy y() {} }); class A { lazy x = f(); lazy y() {} }";
  expect(compile(otherForms, { options: { retry: true } })).toBe(compile(otherForms));
});
