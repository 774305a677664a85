const { createProject } = require("../../support/project");
const { testBuilding } = require("./building");
const { testChecking } = require("./checking");
const { testEmitting } = require("./emitting");
const { compiler, createTypeScriptProject } = require("./project");

const typescript = compiler();

testChecking(typescript);
testEmitting(typescript);
testBuilding(typescript);

test("is plain tsc for a project without lazy members", () => {
  const project = createTypeScriptProject(typescript, { "a.ts": "export const lazy = { lazy: 1 };" });
  expect(project.lazyTsc("--outDir", "out")).toMatchObject({ output: "", status: 0 });
  expect(project.read("out/a.js")).toBe("export const lazy = { lazy: 1 };\n");
  for (const flag of ["--version", "--unknown"]) expect(project.lazyTsc(flag)).toEqual(project.tsc(flag));
});

test("says which TypeScript to install", () => {
  const project = createProject({ tools: [] });
  const run = () => project.node([project.binPath("babel-plugin-lazy-properties", "lazy-tsc")]);
  expect(run()).toMatchObject({
    stderr: "lazy-tsc: The package `typescript` is not installed. Run `npm install --save-dev typescript`.\n",
    status: 1,
  });
});
