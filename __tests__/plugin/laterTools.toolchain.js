// Tools that work on the plugin's output: minifiers that rename properties, and Fast Refresh.

const { minify_sync: terser } = require("terser");
const { lower } = require("babel-plugin-lazy-properties/lower");
const { APPS, BUNDLERS } = require("../builds/support/toolchains");
const { CACHES, compile, execute } = require("../support/compile");

const esbuild = require(`${BUNDLERS.toolchain}/node_modules/esbuild`);
const refresh = require.resolve(`${APPS.toolchain}/node_modules/react-refresh/babel`);

describe.each(CACHES)("cache: %s", (cache) => {
  test.each([
    ["_table", /^_/],
    ["table_", /_$/],
    ['"_table"', /^_/],
    ["mTable", /^m[A-Z]/],
  ])("a minifier may rename %s", (key, regex) => {
    const read = key.startsWith('"') ? `[${key}]` : `.${key}`;
    const source = `let runs = 0;
      class A { lazy ${key} = ++runs; static lazy ${key}() { return ++runs; } }
      for (const object of [{ lazy ${key}: ++runs }, { lazy ${key}() { return ++runs; } }, new A(), A])
        seen.push(object${read}, object${read});`;
    for (const code of [compile(source, { options: { cache } }), lower(source, "a.js", { cache }).code]) {
      const minified = [
        terser(code, { mangle: { properties: { regex } } }).code,
        esbuild.transformSync(code, { mangleProps: regex }).code,
      ];
      for (const each of minified) {
        const seen = [];
        execute(each, { seen });
        expect(seen).toEqual([1, 1, 2, 2, 3, 3, 4, 4]);
      }
    }
  });

  test("the Fast Refresh signature of a state follows edits to its literal", () => {
    const plugins = [[refresh, { skipEnvCheck: true, emitFullSignatures: true }]];
    const source = "export function List() { const [state] = useState({ page: 1, lazy rows: 1 }); return state; }";
    expect(compile(source, { options: { cache }, plugins })).toContain("useState{[state]({ page: 1, lazy rows: 1 })}");
  });
});
