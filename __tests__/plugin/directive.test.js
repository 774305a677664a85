// `"use lazy"` marks the same member as the keyword. Its own rules are in __fixtures__/cases/directive.cases.

const runtime = require("babel-plugin-lazy-properties/runtime");
const { analyze, parserOptionsFor } = require("babel-plugin-lazy-properties/syntax");
const { readCases } = require("../support/cases");
const { CACHES, compile, evaluate } = require("../support/compile");

/** The source with each `lazy key() { … }` written as a getter with the directive. */
function withDirectives({ source, ext = "js" }) {
  const { members } = analyze(source, parserOptionsFor(`case.${ext}`));
  const getters = members.filter(({ form, node }) => form === "getter" && !node.async);
  const edits = getters.flatMap(({ keyword, node }) => [
    { start: keyword.start, removed: "lazy".length, text: "" },
    { start: node.computed ? source.lastIndexOf("[", node.key.start - 1) : node.key.start, removed: 0, text: "get " },
    { start: node.body.start + 1, removed: 0, text: '"use lazy";' },
  ]);
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((code, { start, removed, text }) => code.slice(0, start) + text + code.slice(start + removed), source);
}

test("each language case compiles to the same code with the directive as with the keyword", () => {
  const pairs = readCases()
    .filter(({ same, error }) => !same && !error)
    .map((item) => [item, withDirectives(item)])
    .filter(([{ source }, rewritten]) => rewritten !== source);
  expect(pairs.length).toBeGreaterThan(50);
  for (const [{ source, options, ext, syntax }, rewritten] of pairs) {
    const settings = { options: { ...options, helpers: "import" }, ext, syntax, compact: true };
    expect(compile(rewritten, settings)).toBe(compile(source, settings));
  }
});

test("the directive is gone from the output, so a second pass changes nothing", () => {
  const once = compile('class A { get a() { /* why */ "use lazy"; return { get b() { "use lazy"; } }; } }');
  expect(once).not.toContain("use lazy");
  expect(once).toContain("/* why */");
  expect(compile(once)).toBe(once);
});

describe.each(CACHES)("/runtime under cache: %s", (cache) => {
  const getter = 'get total() { "use lazy"; return next(); }';

  test.each([
    ["a literal", `{ ${getter} }`],
    ["an instance", `new (class { ${getter} })()`],
    ["a class", `class { static ${getter} }`],
  ])("can ask, force and reset the member of %s", (_, expression) => {
    let runs = 0;
    const object = evaluate(`return ${expression}`, {
      options: { cache, resettable: true },
      scope: { next: () => ++runs },
    });
    const state = () => [runtime.isInitialized(object, "total"), runs];
    expect(state()).toEqual([false, 0]);
    runtime.force(object);
    expect(state()).toEqual([true, 1]);
    runtime.reset(object, "total");
    expect(state()).toEqual([false, 1]);
    expect([object.total, object.total]).toEqual([2, 2]);
  });
});
