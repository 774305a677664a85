// A marked member is lowered wherever it stands, or the build stops.

const babel = require("@babel/core");
const { execute, plugin } = require("../support/compile");

const t = babel.types;
const config = { configFile: false, babelrc: false, plugins: [plugin] };
const SOURCE = `let runs = 0;
class A { lazy x = ++runs; static lazy #y() { return ++runs; } }
const o = { lazy x: ++runs, lazy y() { return ++runs; } };
done([runs, o.y, o.y, new A().x, o.x]);`;

function resultOf(code) {
  const done = jest.fn();
  execute(code, { done });
  return done.mock.calls[0][0];
}

const REBUILDS = {
  "a new Program around the body": (file) => t.program(file.program.body),
  "a clone of the file": (file) => t.cloneNode(file),
  "clones without locations": (file) => t.program(file.program.body.map((node) => t.cloneNode(node, true, true))),
  "a trip through JSON": (file) => JSON.parse(JSON.stringify(file)),
};

describe.each([true, false])("with cloneInputAst: %s", (cloneInputAst) => {
  test.each(Object.keys(REBUILDS))("members stay lazy after %s", (name) => {
    const tree = REBUILDS[name](babel.parseSync(SOURCE, config));
    expect(resultOf(babel.transformFromAstSync(tree, undefined, { ...config, cloneInputAst }).code)).toEqual([
      0, 1, 1, 2, 3,
    ]);
  });
});

test("a tool may remove members from the tree", () => {
  const tree = babel.parseSync("({ lazy gone: 1 }); done({ lazy x: 2 }.x);", config);
  tree.program.body.shift();
  expect(resultOf(babel.transformFromAstSync(tree, undefined, config).code)).toBe(2);
});

describe.each([
  ["the keyword", "done({ lazy x: [] });"],
  ["the directive", 'done({ get x() { "use lazy"; return []; } });'],
])("where the text has no member, %s in the tree is still compiled", (_, source) => {
  const tree = () => babel.parseSync(source, config);
  function expectLazy({ code }) {
    const object = resultOf(code);
    expect(Object.getOwnPropertyDescriptor(object, "x")).toHaveProperty("get");
    expect(object.x).toBe(object.x);
  }

  test("if a tool has added it since the text was parsed", () => {
    const changed = babel.parseSync("f;", config);
    changed.program.body = tree().program.body;
    expectLazy(babel.transformFromAstSync(changed, "f;", { ...config, cloneInputAst: false }));
  });

  test("if an earlier plugin has added it", () => {
    const adder = () => ({ pre: (file) => void (file.path.node.body = tree().program.body) });
    expectLazy(babel.transformSync("f;", { ...config, plugins: [adder, plugin] }));
  });

  test("if an earlier pass has added it", () => {
    const adder = () => ({ visitor: { Program: ({ node }) => void (node.body = tree().program.body) } });
    const presets = [{ plugins: [plugin] }];
    expectLazy(babel.transformSync("f;", { ...config, plugins: [adder], presets, passPerPreset: true }));
  });

  test("if another plugin has made the tree", () => {
    expectLazy(babel.transformSync("f;", { ...config, plugins: [plugin, () => ({ parserOverride: tree })] }));
  });
});

const late = () => babel.parseSync("({ lazy x: 1 })", config).program.body[0];
const ADDERS = {
  "on entering the program": { Program: (path) => void path.pushContainer("body", late()) },
  "on leaving it": { Program: { exit: ({ node }) => void node.body.push(late()) } },
  "to a literal": { ObjectExpression: ({ node }) => void node.properties.push(...late().expression.properties) },
};

test.each(Object.keys(ADDERS))("a member that another plugin adds %s stops the build", (name) => {
  const plugins = [plugin, () => ({ visitor: ADDERS[name] })];
  expect(() => babel.transformSync("({});", { ...config, plugins })).toThrow("added a `lazy` member");
});
