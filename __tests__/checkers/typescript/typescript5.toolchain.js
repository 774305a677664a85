const { testBuilding } = require("./building");
const { testChecking } = require("./checking");
const { testEmitting } = require("./emitting");
const { testEditing } = require("./editing");
const { compiler, createTypeScriptProject } = require("./project");

const latest = compiler("typescript5");

describe.each([compiler("typescript5", "typescript-5.0"), latest])(
  "lazy-tsc with TypeScript $version",
  (typescript) => {
    testChecking(typescript);
    testEmitting(typescript);
    testBuilding(typescript);
  },
);

test("for the default target, ES5, a decorated class is refused and any other is written", () => {
  const project = createTypeScriptProject(
    latest,
    {
      "plain.ts": "export class Plain { lazy size = 1; }",
      "decorated.ts": "const mark = (_: object) => {};\n@mark class A { lazy size = 1; static one = new A(); }",
    },
    { target: undefined, module: "commonjs", moduleResolution: "node10", experimentalDecorators: true, outDir: "out" },
  );
  expect(project.lazyTsc().output).toMatch(/^decorated\.ts\(2,2\): error TS990001: TypeScript cannot .* or later\.\n$/);
  expect(project.list("out")).toEqual(["plain.js"]);
  expect(project.node(["--print", 'new (require("./out/plain").Plain)().size']).output).toBe("1\n");
});

// Before 5.5, tsserver loads no plugin from a subpath of a package.
describe.each([compiler("typescript5", "typescript-5.5"), latest])("tsserver $version", testEditing);
