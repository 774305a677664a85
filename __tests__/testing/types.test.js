const { createProject } = require("../support/project");
const { fixture } = require("./runners");

test("types carry through, for getters and for lazy properties", () => {
  const getters = fixture("types.ts");
  const lazy = getters.replace(/get (\w+)\(\) \{ return (.*?); \},/g, "lazy $1: $2,");
  expect(lazy).toContain('lazy tags: [...super.tags, "b"],');
  const project = createProject({
    tools: ["@babel/core", "typescript"],
    files: {
      "getters.cts": getters,
      "getters.mts": getters,
      "lazy.mts": lazy,
      "tsconfig.json": {
        compilerOptions: { strict: true, noEmit: true, module: "node20", lib: ["es2022"], types: [] },
      },
    },
  });
  const { status, output } = project.node([project.binPath("babel-plugin-lazy-properties", "lazy-tsc")]);
  expect({ status, output }).toEqual({ status: 0, output: "" });
});
