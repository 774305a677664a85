// Compiled code in hard surroundings: after terser, under a changed `Object.prototype`, and in a stack trace.

const vm = require("node:vm");
const { minify_sync: terser } = require("terser");
const { CACHES, compile, execute } = require("../support/compile");

/** The fields of a data descriptor and of the helpers' records. A `get` or `set` would break any definition of a value. */
const POLLUTING_KEYS = `value writable enumerable configurable key options object side own slot symbol owner
  reading initializer holder pending cache late static hasValue outerRead innerReads onKeep`.split(/\s+/);

describe.each(CACHES)("cache: %s", (cache) => {
  test.each(["(object) => object", "Object.freeze"])("after terser, %s lets go of its initializer", async (lock) => {
    const source = `module.hold = (big) => (${lock})({ lazy size: big.length });`;
    const { code } = terser(compile(source, { options: { cache } }), { toplevel: true });
    const module = {};
    execute(code, { module });
    const [object, captured] = ((big) => [module.hold(big), new WeakRef(big)])([1]);
    expect(object.size).toBe(1);
    await new Promise(setImmediate);
    execute("gc()");
    expect([captured.deref(), object.size]).toEqual([undefined, 1]);
  });

  test.each([{}, { enumerable: true, resettable: true }])("Object.prototype may have any key, under %j", (options) => {
    const source = `let runs = 0;
      class Base {}
      class A extends Base { lazy x = ++runs; static lazy x = ++runs; lazy late; }
      const objects = [{ lazy x: ++runs }, { lazy x() { return ++runs; } }, Object.freeze({ lazy x: ++runs }), new A(), A];
      const late = new A();
      late.late = 6;
      [...objects.flatMap((object) => [object.x, object.x]), late.late].join();`;
    const script = new vm.Script(compile(source, { options: { ...options, cache } }));
    const results = POLLUTING_KEYS.map((key) => {
      const context = vm.createContext();
      vm.runInContext(`Object.defineProperty(Object.prototype, "${key}", { value() {}, writable: true })`, context);
      try {
        return [key, script.runInContext(context)];
      } catch (error) {
        return [key, error.message];
      }
    });
    expect(results).toEqual(POLLUTING_KEYS.map((key) => [key, "1,1,2,2,3,3,4,4,5,5,6"]));
  });

  test.each([
    ["a literal's cycle", "const o = {\n lazy x: 1 +\n this.x };\n o.x;", 3],
    ["an instance's cycle", "class A {\n lazy x = 1 +\n this.x; }\n new A().x;", 3],
    ["a private cycle", "class A {\n lazy #x = 1 +\n this.#x; y = this.#x; }\n new A();", 2],
    ["a late member", "class A {\n lazy x; }\n new A().x;", 3],
    ["a private late member", "class A {\n lazy #x;\n y = this.#x; }\n new A();", 2],
    ["a frozen object", "const o = Object.freeze({\n lazy x: 1 });\n o.x = 2;", 3],
  ])("the stack for %s starts in the user's code", (_, source, line) => {
    const code = compile(source, { options: { cache }, retainLines: true });
    const run = () => vm.runInNewContext(code, {}, { filename: "user.js", displayErrors: false });
    expect(run).toThrow(
      expect.objectContaining({
        stack: expect.stringMatching(new RegExp(`^.*Lazy property.*\\n.*user\\.js:${line}:`)),
      }),
    );
  });
});
