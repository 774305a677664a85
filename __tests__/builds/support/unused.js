// Objects and classes that nothing uses, to see which of them a bundler drops.

const SHAPES = {
  objectValue: "{ a: 1, lazy b: $ }",
  objectGetter: "{ lazy b() { return $; }, c: 3, get d() { return 4; } }",
  objectNested: "{ lazy b: 1, inner: { lazy c: $ } }",
  objectDuplicate: "{ lazy b: 1, lazy b: $ }",
  objectSuper: "{ __proto__: null, lazy b() { return super.b + $; } }",
  objectWellKnownKey: "{ lazy [Symbol.toStringTag]: $ }",
  objectConstantKey: "{ lazy [KEY]: $ }",
  classValue: "class { lazy b = $; }",
  classGetter: "class Named { lazy b() { return $; } }",
  classPrivate: "class { lazy #b = $; }",
  classStatic: "class { static lazy b = $; }",
  classLate: "class { lazy b; method() { return $; } }",
  classDerived: "class extends Base { lazy b = $; }",
  classWellKnownKey: "class { lazy [Symbol.toStringTag] = $; }",
  classConstantKey: "class { lazy [KEY] = $; }",
  classStaticData: "class { lazy b = $; static data = { list: [KEY, Math.PI], choice: KEY ? 1 : 2 }; }",
  classStaticBuiltIns: 'class { lazy b = $; static symbol = Symbol("s"); static map = new Map([[1, 2]]); }',
};

/** Code whose result is unused, but which must run. Each has a module to itself, where a bundler knows the most. */
const EFFECTS = {
  method: "({ lazy a: 1, run() { $; } }).run();",
  optionalMethod: "({ lazy a: 1, run() { $; } })?.run();",
  tag: "({ lazy a: 1, run() { $; } }).run``;",
  methodOfValue: "({ lazy a: [1] }).a.forEach(() => $);",
  staticMethod: "(class { static lazy a = 1; static run() { $; } }).run();",
  read: "const object = { lazy a: $ }; object.a;",
  destructuring: "const { a } = { lazy a: $ };",
  spread: "({ ...{ lazy a: $ } });",
  readByStaticField: "class A { static lazy a = $; } class B { lazy b = 1; static copy = A.a; }",
  ownMap: "class Map { constructor() { $; } } class A { lazy a = 1; static map = new Map(); }",
};

/** A module that exports `used`, and each shape with a text of its own in it: `label:shape`. */
function moduleOf(label, rewrite) {
  const exports = Object.entries(SHAPES).map(
    ([name, shape]) => `export const ${name} = ${rewrite(shape).replace("$", `"${label}:${name}"`)};`,
  );
  const declaration = rewrite(`export class Declared { lazy b = "${label}:declared"; }`);
  return [
    'const KEY = "key";',
    "class Base {}",
    ...exports,
    declaration,
    `export const used = "${label} is used";`,
  ].join("\n");
}

const UNUSED_FILES = {
  "src/unused/lazy.js": moduleOf("lazy", (shape) => shape),
  "src/unused/eager.js": moduleOf("eager", (shape) => shape.replaceAll("lazy ", "")),
  ...Object.fromEntries(
    Object.entries(EFFECTS).map(([name, code]) => [
      `src/effects/${name}.js`,
      `${code.replace("$", `console.log("${name}")`)} export {};`,
    ]),
  ),
  "src/effects/index.js": Object.keys(EFFECTS)
    .map((name) => `import "./${name}.js";`)
    .join("\n"),
  "src/unused/index.js": `
    import { used as lazy } from "./lazy.js";
    import { used as eager } from "./eager.js";
    console.log(lazy, eager);
  `,
};

/** What a bundle of src/unused/index.js holds only because of `lazy`: shapes, or else helpers. */
function keptBecauseLazy(bundle) {
  if (!bundle.includes("lazy is used")) throw new Error(`Not the expected bundle:\n${bundle}`);
  const kept = (label) => Array.from(bundle.matchAll(new RegExp(`["'\`]${label}:(\\w+)`, "g")), ([, name]) => name);
  if (kept("lazy").length === 0) return bundle.includes("ReferenceError") ? ["helpers"] : [];
  return kept("lazy").filter((name) => !kept("eager").includes(name));
}

/** What a bundle of src/effects/index.js prints. */
const EFFECTS_OUTPUT = `${Object.keys(EFFECTS).join("\n")}\n`;

module.exports = { EFFECTS_OUTPUT, UNUSED_FILES, keptBecauseLazy };
