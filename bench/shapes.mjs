// The competing ways to write a lazy member. Each shape gives the source of a `make(n)` function,
// from a list of [key, expression]. In a class the expression reads `this.n`, in an object `n`.

const each = (members, write) => members.map(([key, value]) => write(key, value)).join("\n");

const inClass = (write) => (members) => `(() => {
  class Shape { n = 0; ${each(members, write)} constructor(n) { this.n = n; } }
  return (n) => new Shape(n);
})()`;

const inObject = (write) => (members) => `((n) => ({ n, ${each(members, write)} }))`;

const define = (key, enumerable) =>
  `Object.defineProperty(this, "${key}", { value, writable: true, enumerable: ${enumerable}, configurable: true });`;
const getter = (key, value, enumerable) =>
  `get ${key}() { const value = ${value}; ${define(key, enumerable)} return value; }`;
const setter = (key) => `set ${key}(value) { ${define(key, true)} }`;

// What `cache: "getter"` does, by hand.
const LEAVE_GETTER = `function leave(object, key, value) {
  Object.defineProperty(object, key, { get: () => value, configurable: true });
  return value;
}`;
const leavingGetter = (key, value) => `get ${key}() { return leave(this, "${key}", ${value}); }`;

const lazyClass = inClass((key, value) => `lazy ${key} = ${value};`);
const lazyObject = inObject((key, value) => `lazy ${key}: ${value},`);

export const SHAPES = {
  class: {
    "eager field": { source: inClass((key, value) => `${key} = ${value};`) },
    "hand-written #x ??=": {
      source: inClass((key, value) => `#${key}; get ${key}() { return (this.#${key} ??= ${value}); }`),
    },
    "hand-written getter": { source: inClass((key, value) => getter(key, value, false)) },
    "hand-written, to a getter": { prelude: LEAVE_GETTER, source: inClass(leavingGetter) },
    "lazy-get-decorator": {
      // Node cannot load its ES module build.
      prelude: `import { createRequire } from "node:module";
        const { LazyGetter } = createRequire(import.meta.url)("lazy-get-decorator");`,
      source: inClass((key, value) => `@LazyGetter() get ${key}() { return ${value}; }`),
    },
    default: { source: lazyClass },
    getter: { source: lazyClass, options: { cache: "getter" } },
    slot: { source: lazyClass, options: { cache: "slot" } },
  },
  object: {
    "eager field": { source: inObject((key, value) => `${key}: ${value},`) },
    "hand-written getter": { source: inObject((key, value) => `${getter(key, value, true)}, ${setter(key)},`) },
    "hand-written, to a getter": {
      prelude: LEAVE_GETTER,
      source: inObject((key, value) => `${leavingGetter(key, value)},`),
    },
    "define-lazy-prop": {
      prelude: `import defineLazyProperty from "define-lazy-prop";`,
      source: (members) => `((n) => {
        const object = { n };
        ${each(members, (key, value) => `defineLazyProperty(object, "${key}", () => ${value});`)}
        return object;
      })`,
    },
    default: { source: lazyObject },
    getter: { source: lazyObject, options: { cache: "getter" } },
    slot: { source: lazyObject, options: { cache: "slot" } },
  },
};

/** The peer that each kind's ratios are taken against. */
export const BASELINES = { class: "hand-written getter", object: "define-lazy-prop" };
